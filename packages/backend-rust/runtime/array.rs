//! Coq's persistent `array`. The version that was used last holds the elements, and each other a difference.

use super::{int, Arena, List};
use std::cell::Cell;

const LONGEST: u64 = 4_194_303;

/// Coq's `array`.
#[derive(Clone, Copy)]
pub struct Array<'a, A>(&'a Version<'a, A>);

struct Version<'a, A> {
    elements: &'a [Cell<A>],
    default: A,
    /// This version is the other one, but for this element at this index.
    difference: Cell<Option<(Array<'a, A>, A, usize)>>,
}

impl<'a, A: Copy> Array<'a, A> {
    fn new(arena: &'a Arena, default: A, items: impl Iterator<Item = A>) -> Self {
        let elements = arena.alloc_slice(items.map(Cell::new).collect());
        Array(arena.alloc(Version { elements, default, difference: Cell::new(None) }))
    }

    /// Makes this the version that holds the elements.
    fn elements(self) -> &'a [Cell<A>] {
        let mut path = Vec::new();
        let mut version = self;
        while let Some(difference) = version.0.difference.take() {
            path.push((version, difference));
            version = difference.0;
        }
        for (version, (holder, element, index)) in path.into_iter().rev() {
            holder.0.difference.set(Some((version, self.0.elements[index].replace(element), index)));
        }
        self.0.elements
    }

    fn position(self, index: int::Borrowed<'a>) -> Option<usize> {
        usize::try_from(int::bits(index)).ok().filter(|&at| at < self.0.elements.len())
    }

    /// `length` copies of `default`.
    pub fn make(arena: &'a Arena, length: int::Borrowed<'a>, default: A) -> Self {
        Self::new(arena, default, (0..int::bits(length).min(LONGEST)).map(|_| default))
    }

    /// `[| items | default |]`
    pub fn of_list(arena: &'a Arena, default: A, items: &'a List<'a, A>) -> Self {
        Self::new(arena, default, items.iter())
    }

    /// The default, if `index` is out of bounds.
    pub fn get(self, index: int::Borrowed<'a>) -> A {
        self.position(index).map_or(self.0.default, |at| self.elements()[at].get())
    }

    /// The same array, if `index` is out of bounds.
    pub fn set(arena: &'a Arena, array: Self, index: int::Borrowed<'a>, element: A) -> Self {
        let at = match array.position(index) {
            Some(at) => at,
            None => return array,
        };
        let elements = array.elements();
        let next = Array(arena.alloc(Version { elements, default: array.0.default, difference: Cell::new(None) }));
        array.0.difference.set(Some((next, elements[at].replace(element), at)));
        arena.pin();
        next
    }

    /// The number of elements.
    pub fn length(self) -> int::Borrowed<'a> {
        int::of(self.0.elements.len() as i64)
    }

    /// What `get` gives out of bounds.
    pub fn default(self) -> A {
        self.0.default
    }

    /// An array that shares nothing with `array`.
    pub fn copy(arena: &'a Arena, array: Self) -> Self {
        Self::new(arena, array.0.default, array.elements().iter().map(Cell::get))
    }
}
