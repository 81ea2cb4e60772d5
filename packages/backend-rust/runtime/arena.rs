//! A bump allocator. This is the only unsafe code in the crate.

use std::alloc::Layout;
use std::cell::{Cell, RefCell};
use std::mem::MaybeUninit;

const SMALLEST_CHUNK: usize = 1 << 10;
const LARGEST_CHUNK: usize = 1 << 24;

/// Values stay until the arena is dropped, and their destructors never run.
#[derive(Default)]
pub struct Arena {
    chunks: RefCell<Vec<Vec<MaybeUninit<u8>>>>,
    /// The free part of the last chunk.
    free: Cell<Option<(*mut u8, usize)>>,
}

impl Arena {
    /// Moves `value` into the arena.
    #[inline]
    pub fn alloc<T>(&self, value: T) -> &T {
        let place = self.reserve(Layout::new::<T>()).cast::<T>();
        // SAFETY: the place is aligned, large enough and unshared, and its chunk lives as long as `self`.
        unsafe {
            place.write(value);
            &*place
        }
    }

    /// Moves `items` into the arena.
    pub fn alloc_slice<T>(&self, items: Vec<T>) -> &[T] {
        let length = items.len();
        let start = self.reserve(Layout::for_value(items.as_slice())).cast::<T>();
        // SAFETY: as in `alloc`; all `length` items are written before the slice is made.
        unsafe {
            for (at, item) in items.into_iter().enumerate() {
                start.add(at).write(item);
            }
            std::slice::from_raw_parts(start, length)
        }
    }

    /// A function value.
    #[inline]
    pub fn closure<'a, A, B>(&'a self, function: impl Fn(A) -> B + 'a) -> &'a dyn Fn(A) -> B {
        self.alloc(function)
    }

    #[inline]
    fn reserve(&self, layout: Layout) -> *mut u8 {
        loop {
            if let Some((next, room)) = self.free.get() {
                let padding = (next as usize).wrapping_neg() & (layout.align() - 1);
                let needed = padding + layout.size();
                if needed <= room {
                    self.free.set(Some((next.wrapping_add(needed), room - needed)));
                    return next.wrapping_add(padding);
                }
            }
            self.grow(layout.size() + layout.align());
        }
    }

    #[cold]
    fn grow(&self, least: usize) {
        let mut chunks = self.chunks.borrow_mut();
        let doubled = chunks.last().map_or(0, |last| last.capacity().saturating_mul(2));
        let size = doubled.clamp(SMALLEST_CHUNK, LARGEST_CHUNK).max(least);
        let mut chunk: Vec<MaybeUninit<u8>> = Vec::with_capacity(size);
        self.free.set(Some((chunk.as_mut_ptr().cast(), size)));
        chunks.push(chunk);
    }
}
