//! Copies the part of a value that lies in the chunks which are about to be freed.
#![allow(dead_code)]

use super::{Arena, List};
use std::mem::{size_of, size_of_val};
use std::ops::Range;

/// Copying gives up at this depth, rather than overflow the stack. The spine of a list does not count.
const DEEPEST: usize = 400;

pub(crate) trait Movable<'a>: Copy {
    /// An equal value that refers to none of the chunks, unless that takes too much.
    fn moved(self, mover: &mut Mover<'a>) -> Option<Self>;
}

pub(crate) struct Mover<'a> {
    pub(super) arena: &'a Arena,
    doomed: Vec<Range<usize>>,
    /// The bytes that may still be copied. This also bounds the cost of losing the sharing within a value.
    budget: usize,
    depth: usize,
}

impl<'a> Mover<'a> {
    pub(super) fn new(arena: &'a Arena, mut doomed: Vec<Range<usize>>, budget: usize) -> Self {
        doomed.sort_by_key(|span| span.start);
        Mover { arena, doomed, budget, depth: 0 }
    }

    pub(super) fn must_move<T>(&self, value: &T) -> bool {
        let address = value as *const T as usize;
        let after = self.doomed.partition_point(|span| span.start <= address);
        after > 0 && address < self.doomed[after - 1].end
    }

    pub(super) fn pay_for<T: ?Sized>(&mut self, value: &T) -> Option<()> {
        self.budget = self.budget.checked_sub(size_of_val(value).max(size_of::<usize>()))?;
        Some(())
    }

    fn inside<T: Movable<'a>>(&mut self, value: T) -> Option<T> {
        self.depth += 1;
        let moved = if self.depth > DEEPEST { None } else { value.moved(self) };
        self.depth -= 1;
        moved
    }
}

impl<'a, T: Movable<'a>> Movable<'a> for &'a T {
    fn moved(self, mover: &mut Mover<'a>) -> Option<Self> {
        if !mover.must_move(self) {
            return Some(self);
        }
        mover.pay_for(self)?;
        Some(mover.arena.alloc(mover.inside(*self)?))
    }
}

impl<'a, A: Movable<'a>> Movable<'a> for &'a List<'a, A> {
    fn moved(mut self, mover: &mut Mover<'a>) -> Option<Self> {
        let mut items = Vec::new();
        while let List::Cons(head, tail) = *self {
            if !mover.must_move(self) {
                return Some(mover.arena.prepend(&items, self));
            }
            mover.pay_for(self)?;
            items.push(mover.inside(head)?);
            self = tail;
        }
        Some(mover.arena.list(&items))
    }
}

impl<'a, A: Movable<'a>> Movable<'a> for Option<A> {
    fn moved(self, mover: &mut Mover<'a>) -> Option<Self> {
        self.map_or(Some(None), |item| item.moved(mover).map(Some))
    }
}

macro_rules! plain {
    ($($type:ty),*) => {$(
        impl<'a> Movable<'a> for $type {
            fn moved(self, _: &mut Mover<'a>) -> Option<Self> {
                Some(self)
            }
        }
    )*};
}

plain!((), bool, f64, i64, i128);

impl<'a, A: Movable<'a>, B: Movable<'a>> Movable<'a> for (A, B) {
    fn moved(self, mover: &mut Mover<'a>) -> Option<Self> {
        Some((self.0.moved(mover)?, self.1.moved(mover)?))
    }
}
