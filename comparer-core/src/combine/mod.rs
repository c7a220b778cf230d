//! Comparers made of other comparers.

#[cfg(target_has_atomic = "ptr")]
mod erased;
mod then;
mod with_hasher;

#[cfg(target_has_atomic = "ptr")]
pub use erased::{DynComparer, DynOrdComparer};
pub use then::Then;
pub use with_hasher::WithHasher;
