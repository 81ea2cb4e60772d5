//! What compiled Gallina needs at run time.

#[allow(unsafe_code)]
mod arena;
mod array;
pub mod float;
pub mod int;
mod list;

pub use arena::Arena;
pub use array::Array;
pub use int::Int;
pub use list::List;

/// A case that the program's proofs rule out.
#[cold]
#[track_caller]
pub fn absurd<T>() -> T {
    panic!("an impossible case was reached: a precondition or a lemma is false")
}
