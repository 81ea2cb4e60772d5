//! What compiled Gallina needs at run time.

#[allow(unsafe_code)]
mod arena;
mod array;
pub mod float;
pub mod int;
mod list;
mod moving;

pub use arena::Arena;
pub use array::Array;
pub use int::Int;
pub use list::List;
#[allow(unused_imports)]
pub(crate) use {
    arena::Region,
    moving::{Movable, Mover},
};

/// A case that the program's proofs rule out.
#[cold]
#[track_caller]
pub fn absurd<T>() -> T {
    panic!("an impossible case was reached: a precondition or a lemma is false")
}
