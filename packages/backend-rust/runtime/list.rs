//! Coq's `list`. A `string` is a list of bytes.

use super::{int, Arena};
use std::fmt;

/// Coq's `list`.
#[derive(Clone, Copy)]
pub enum List<'a, A> {
    /// `[]`
    Nil,
    /// `head :: tail`
    Cons(A, &'a List<'a, A>),
}

impl<'a, A> List<'a, A> {
    /// The items, from the head.
    pub fn iter(&'a self) -> impl Iterator<Item = A> + 'a
    where
        A: Copy,
    {
        self.items().copied()
    }

    fn items(&'a self) -> impl Iterator<Item = &'a A> {
        let mut rest = self;
        std::iter::from_fn(move || match rest {
            List::Nil => None,
            List::Cons(head, tail) => {
                rest = tail;
                Some(head)
            }
        })
    }
}

impl<A: PartialEq> PartialEq for List<'_, A> {
    fn eq(&self, other: &Self) -> bool {
        self.items().eq(other.items())
    }
}

impl<A: fmt::Debug> fmt::Debug for List<'_, A> {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        out.debug_list().entries(self.items()).finish()
    }
}

impl Arena {
    /// The list of `items`.
    pub fn list<'a, A: Copy>(&'a self, items: &[A]) -> &'a List<'a, A> {
        self.prepend(items, &List::Nil)
    }

    /// `items ++ tail`
    pub fn prepend<'a, A: Copy>(&'a self, items: &[A], tail: &'a List<'a, A>) -> &'a List<'a, A> {
        items.iter().rfold(tail, |rest, &item| self.alloc(List::Cons(item, rest)))
    }

    /// A Coq `string`.
    pub fn string<'a>(&'a self, bytes: &[u8]) -> &'a List<'a, int::Borrowed<'a>> {
        bytes.iter().rfold(&List::Nil, |rest, &byte| self.alloc(List::Cons(int::of(byte.into()), rest)))
    }
}
