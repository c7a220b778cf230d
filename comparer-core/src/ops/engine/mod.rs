//! The private workings of the operators. Several operators share each engine.

pub(super) mod diff;
pub(super) mod filter;
pub(super) mod first_of_key;
mod indexed;
pub(super) mod join;
pub(super) mod merge;
pub(super) mod other_side;
#[cfg(feature = "rayon")]
pub(super) mod parallel;
pub(super) mod repeat;
