//! Writes a result as JSON, for `bantam run`. A constructor is an array of its index and its fields.

use crate::runtime::{Array, Int, List};

pub trait Show {
    fn show(&self, out: &mut String);
}

pub fn constructor(out: &mut String, index: usize, fields: &[&dyn Show]) {
    *out += &format!("[{index}");
    for field in fields {
        out.push(',');
        field.show(out);
    }
    out.push(']');
}

impl<T: Show + ?Sized> Show for &T {
    fn show(&self, out: &mut String) {
        (**self).show(out)
    }
}

impl<A, B> Show for dyn Fn(A) -> B + '_ {
    fn show(&self, out: &mut String) {
        *out += "null"
    }
}

impl<A> Show for Array<'_, A> {
    fn show(&self, out: &mut String) {
        *out += "null"
    }
}

impl Show for Int<'_> {
    fn show(&self, out: &mut String) {
        *out += &format!("\"{self}\"")
    }
}

impl Show for f64 {
    fn show(&self, out: &mut String) {
        *out += &format!("\"{}\"", self.to_bits())
    }
}

impl Show for () {
    fn show(&self, out: &mut String) {
        constructor(out, 0, &[])
    }
}

impl Show for bool {
    fn show(&self, out: &mut String) {
        constructor(out, usize::from(!self), &[])
    }
}

impl<A: Show> Show for Option<A> {
    fn show(&self, out: &mut String) {
        match self {
            Some(value) => constructor(out, 0, &[value]),
            None => constructor(out, 1, &[]),
        }
    }
}

impl<A: Show, B: Show> Show for (A, B) {
    fn show(&self, out: &mut String) {
        constructor(out, 0, &[&self.0, &self.1])
    }
}

/// The index, which is not read, is followed by all the items.
impl<A: Show + Copy> Show for List<'_, A> {
    fn show(&self, out: &mut String) {
        let items: Vec<A> = self.iter().collect();
        constructor(out, 0, &items.iter().map(|item| item as &dyn Show).collect::<Vec<_>>())
    }
}
