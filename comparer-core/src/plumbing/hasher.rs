//! The hasher that a user chose in place of the default.

use core::fmt;
use core::hash::{BuildHasher, Hasher};

/// The hasher in force, or `None` for the default.
///
/// Equality takes it too, since `Unordered` and `AsSet` hash the elements that they compare.
pub type Chosen<'a> = Option<&'a dyn ChosenHasher>;

/// A `BuildHasher` without its type, so that it can pass through derived and erased comparers.
pub trait ChosenHasher {
    /// The hash of what `write` feeds to a new hasher.
    fn hash_with(&self, write: &mut dyn FnMut(&mut dyn Hasher)) -> u64;
}

impl<S: BuildHasher> ChosenHasher for S {
    #[inline]
    fn hash_with(&self, write: &mut dyn FnMut(&mut dyn Hasher)) -> u64 {
        let mut state = self.build_hasher();
        write(&mut state);
        state.finish()
    }
}

// The hasher's keys stay out of logs.
impl fmt::Debug for dyn ChosenHasher + '_ {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str("ChosenHasher")
    }
}
