//! The private workings of the operators. Several operators share each engine.

pub(super) mod diff;
pub(super) mod filter;
pub(super) mod join;
pub(super) mod merge;
pub(super) mod novel;
#[cfg(feature = "rayon")]
pub(super) mod parts;
pub(super) mod quota;
pub(super) mod repeat;
