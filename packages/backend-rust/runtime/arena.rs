//! A bump allocator, whose loops give back their garbage. This is the only unsafe code in the crate.

use super::moving::{Movable, Mover};
use std::alloc::Layout;
use std::cell::{Cell, RefCell};
use std::mem::MaybeUninit;

const CHUNK: usize = 1 << 15;
/// How many chunks a loop may fill before it first looks for garbage.
const PATIENCE: usize = 16;

#[repr(align(8))]
struct Word(#[allow(dead_code)] MaybeUninit<u64>);

type Chunk = Vec<Word>;

/// What is allocated through it stays until the arena is dropped. Destructors never run.
pub struct Arena {
    chunks: RefCell<Vec<Chunk>>,
    spare: RefCell<Vec<Chunk>>,
    /// The free part of the last chunk is the `room` bytes from `start`.
    start: Cell<*mut u8>,
    room: Cell<usize>,
    /// How many chunks there are, and how many of them may be reachable from something mutable.
    count: Cell<usize>,
    pinned: Cell<usize>,
}

impl Default for Arena {
    fn default() -> Self {
        let (chunks, spare, room, count, pinned) = Default::default();
        Arena { chunks, spare, start: Cell::new(std::ptr::null_mut()), room, count, pinned }
    }
}

impl Arena {
    /// Moves `value` into the arena.
    #[inline]
    pub fn alloc<T>(&self, value: T) -> &T {
        let place = self.reserve(Layout::new::<T>()).cast::<T>();
        // SAFETY: the place is aligned, large enough and unshared. Only `Region` reuses it, once it is unreachable.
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

    /// The value in `cell`, which is computed the first time.
    #[inline]
    pub fn remember<T: Copy>(&self, cell: &Cell<Option<T>>, compute: impl FnOnce() -> T) -> T {
        cell.get().unwrap_or_else(|| {
            let value = compute();
            cell.set(Some(value));
            self.pin();
            value
        })
    }

    /// Keeps all that has been allocated so far, since something older may now refer to it.
    pub(super) fn pin(&self) {
        self.pinned.set(self.count.get());
    }

    /// Allocates downwards, in whole words.
    #[inline]
    fn reserve(&self, layout: Layout) -> *mut u8 {
        let size = (layout.size() + 7) & !7;
        let needed = if layout.align() > 8 { size + layout.align() } else { size };
        if self.room.get() <= needed {
            self.grow(needed);
        }
        self.room.set(self.room.get() - needed);
        let place = self.start.get().wrapping_add(self.room.get());
        if layout.align() > 8 {
            place.wrapping_add((place as usize).wrapping_neg() & (layout.align() - 1))
        } else {
            place
        }
    }

    #[cold]
    #[inline(never)]
    fn grow(&self, least: usize) {
        let spare = if least < CHUNK { self.spare.borrow_mut().pop() } else { None };
        let mut chunk = spare.unwrap_or_else(|| Vec::with_capacity(CHUNK.max(least + 8) / 8));
        self.start.set(chunk.as_mut_ptr().cast());
        self.room.set(8 * chunk.capacity());
        self.chunks.borrow_mut().push(chunk);
        self.count.set(self.count.get() + 1);
    }
}

/// The chunks that one run of a loop has begun. Between two rounds, only the loop's variables can refer to them: values
/// are immutable, constants and arrays pin, and Bantam gives no region to a loop that could call the user's closures.
#[allow(dead_code)]
pub(crate) struct Region<'a> {
    arena: &'a Arena,
    first: usize,
    due: usize,
}

#[allow(dead_code)]
impl<'a> Region<'a> {
    #[inline]
    pub(crate) fn new(arena: &'a Arena) -> Self {
        Region { arena, first: arena.count.get(), due: arena.count.get() + PATIENCE }
    }

    #[inline]
    pub(crate) fn is_due(&self) -> bool {
        self.arena.count.get() > self.due
    }

    /// Copies `variables` out of the region, and frees it. Gives up if they take more than a quarter of it.
    #[cold]
    #[inline(never)]
    pub(crate) fn collect<T: Movable<'a>>(&mut self, variables: T) -> T {
        let arena = self.arena;
        let (first, end) = (self.first.max(arena.pinned.get()), arena.count.get());
        let span = |chunk: &Chunk| chunk.as_ptr() as usize..chunk.as_ptr() as usize + 8 * chunk.capacity();
        let spans = arena.chunks.borrow()[first..].iter().map(span).collect();
        let before = (arena.start.get(), arena.room.replace(0));
        let moved = variables.moved(&mut Mover::new(arena, spans, (end - first) * CHUNK / 4));

        let mut chunks = arena.chunks.borrow_mut();
        let garbage = if moved.is_some() { first..end } else { end..chunks.len() };
        arena.spare.borrow_mut().extend(chunks.drain(garbage).filter(|chunk| 8 * chunk.capacity() == CHUNK));
        arena.count.set(chunks.len());
        if moved.is_none() {
            arena.start.set(before.0);
            arena.room.set(before.1);
        }
        let factor = if moved.is_some() { 8 } else { 4 };
        self.due = first + PATIENCE.max(factor * (chunks.len() - first));
        moved.unwrap_or(variables)
    }
}
