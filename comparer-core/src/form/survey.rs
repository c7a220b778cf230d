//! What kinds of part a key has, found without running any of the user's code.

use core::hash::Hash;

use super::{HashSink, NoHasher, Sink, Steps};
use crate::Comparer;

/// The most demanding part of a key.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) enum Survey {
    /// Fields that are compared as they stand, so that comparing costs less than hashing.
    Plain,
    /// Fields under this crate's rules.
    Ruled,
    /// A method, a closure or a hand-written rule may take part, and could tell when it runs.
    Foreign,
}

impl Survey {
    #[inline]
    pub(crate) fn of<T: ?Sized>(comparer: &impl Comparer<T>, item: &T) -> Self {
        let mut survey = if comparer.chosen_hasher().is_some() { Self::Ruled } else { Self::Plain };
        comparer.write_form(item, &mut survey);
        survey
    }

    #[inline]
    fn raise(&mut self, least: Self) {
        *self = least.max(*self);
    }
}

impl Sink for Survey {
    type Hasher = NoHasher;

    #[inline]
    fn natural<T: Hash + ?Sized>(&mut self, _: &T) {}

    #[inline]
    fn text(&mut self, _: &str, steps: Steps) {
        if steps != Steps::NONE {
            self.raise(Self::Ruled);
        }
    }

    #[inline]
    fn rank(&mut self, _: u64) {}

    #[inline]
    fn opaque(&mut self) -> Option<HashSink<'_, NoHasher>> {
        self.raise(Self::Foreign);
        None
    }

    #[inline]
    fn computed(&mut self) -> bool {
        self.raise(Self::Foreign);
        false
    }

    #[inline]
    fn named_hasher(&mut self) -> Option<HashSink<'_, NoHasher>> {
        self.raise(Self::Ruled);
        None
    }

    #[inline]
    fn missing(&mut self) {
        self.raise(Self::Foreign);
    }
}
