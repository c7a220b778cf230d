//! Operations between two sets.

use core::fmt;
use core::iter::{Chain, FusedIterator};
use core::ops::{BitAnd, BitOr, BitXor, Sub};

use super::{Iter, KeySet};
use crate::Comparer;

/// The items of one set that another has, or lacks.
struct Sifted<'a, T, C> {
    items: Iter<'a, T>,
    other: &'a KeySet<T, C>,
    shared: bool,
}

impl<'a, T, C: Comparer<T>> Iterator for Sifted<'a, T, C> {
    type Item = &'a T;

    fn next(&mut self) -> Option<&'a T> {
        self.items.find(|item| self.other.store.locate(item).is_ok() == self.shared)
    }

    fn size_hint(&self) -> (usize, Option<usize>) {
        (0, Some(self.items.len()))
    }
}

impl<T, C> Clone for Sifted<'_, T, C> {
    fn clone(&self) -> Self {
        Self { items: self.items.clone(), ..*self }
    }
}

/// All of these are lazy, take linear time, and assume that both comparers have the same state.
///
/// ```
/// use comparer_core::{KeySet, rules::IgnoreCase};
///
/// let left: KeySet<&str, IgnoreCase> = ["a", "b"].into();
/// let right: KeySet<&str, IgnoreCase> = ["C", "B"].into();
/// assert!(left.union(&right).eq(&["a", "b", "C"]));
/// assert!(left.intersection(&right).eq(&["b"]));
/// assert!(left.difference(&right).eq(&["a"]));
/// assert!(left.symmetric_difference(&right).eq(&["a", "C"]));
/// ```
impl<T, C: Comparer<T>> KeySet<T, C> {
    fn sifted<'a>(&'a self, other: &'a Self, shared: bool) -> Sifted<'a, T, C> {
        Sifted { items: self.iter(), other, shared }
    }

    /// Yields this set's items in order, then those of `other` with new keys.
    pub fn union<'a>(&'a self, other: &'a Self) -> Union<'a, T, C> {
        Union(self.iter().chain(other.sifted(self, false)))
    }

    /// Yields this set's items whose key `other` has, in this set's order.
    pub fn intersection<'a>(&'a self, other: &'a Self) -> Intersection<'a, T, C> {
        Intersection(self.sifted(other, true))
    }

    /// Yields this set's items whose key `other` lacks, in this set's order.
    pub fn difference<'a>(&'a self, other: &'a Self) -> Difference<'a, T, C> {
        Difference(self.sifted(other, false))
    }

    /// Yields the items whose key only one set has: this set's in order, then those of `other`.
    pub fn symmetric_difference<'a>(&'a self, other: &'a Self) -> SymmetricDifference<'a, T, C> {
        SymmetricDifference(self.sifted(other, false).chain(other.sifted(self, false)))
    }

    /// Returns whether `other` has every key of this set.
    pub fn is_subset(&self, other: &Self) -> bool {
        self.len() <= other.len() && self.difference(other).next().is_none()
    }

    /// Returns whether this set has every key of `other`.
    pub fn is_superset(&self, other: &Self) -> bool {
        other.is_subset(self)
    }

    /// Returns whether the sets share no key.
    pub fn is_disjoint(&self, other: &Self) -> bool {
        let (few, many) = if self.len() <= other.len() { (self, other) } else { (other, self) };
        few.intersection(many).next().is_none()
    }
}

macro_rules! operation {
    ($method:ident -> $name:ident($inner:ty), $operator:ident::$call:ident) => {
        #[doc = concat!("The iterator of [`KeySet::", stringify!($method), "`].")]
        #[must_use = "iterators are lazy and do nothing unless consumed"]
        pub struct $name<'a, T, C>($inner);

        impl<'a, T, C: Comparer<T>> Iterator for $name<'a, T, C> {
            type Item = &'a T;

            fn next(&mut self) -> Option<&'a T> {
                self.0.next()
            }

            fn size_hint(&self) -> (usize, Option<usize>) {
                self.0.size_hint()
            }
        }

        impl<T, C: Comparer<T>> FusedIterator for $name<'_, T, C> {}

        impl<T, C> Clone for $name<'_, T, C> {
            fn clone(&self) -> Self {
                Self(self.0.clone())
            }
        }

        impl<T: fmt::Debug, C: Comparer<T>> fmt::Debug for $name<'_, T, C> {
            fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
                f.debug_list().entries(self.clone()).finish()
            }
        }

        #[doc = concat!("Clones the items of [`KeySet::", stringify!($method), "`] into a new set.")]
        impl<T: Clone, C: Comparer<T> + Clone> $operator for &KeySet<T, C> {
            type Output = KeySet<T, C>;

            fn $call(self, other: Self) -> KeySet<T, C> {
                let mut set = KeySet::new(self.comparer().clone());
                set.extend(self.$method(other).cloned());
                set
            }
        }
    };
}

operation!(union -> Union(Chain<Iter<'a, T>, Sifted<'a, T, C>>), BitOr::bitor);
operation!(intersection -> Intersection(Sifted<'a, T, C>), BitAnd::bitand);
operation!(difference -> Difference(Sifted<'a, T, C>), Sub::sub);
operation!(
    symmetric_difference -> SymmetricDifference(Chain<Sifted<'a, T, C>, Sifted<'a, T, C>>),
    BitXor::bitxor
);
