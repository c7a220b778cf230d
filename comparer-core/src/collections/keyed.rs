use core::cmp::Ordering;
use core::fmt;
use core::hash::{Hash, Hasher};
use core::ops::Deref;

use crate::{Comparer, OrdComparer};

/// An item whose `Eq`, `Hash` and `Ord` are a comparer's, for std's collections and other crates'.
///
/// It derefs to the item, and with a derived comparer it is no larger. If the comparer has state,
/// give the same state to all items that meet.
///
/// ```
/// use comparer_core::{Keyed, rules::IgnoreCase};
/// use std::collections::BTreeSet;
///
/// let mut names = BTreeSet::new();
/// for name in ["b", "a", "B"] {
///     names.insert(Keyed::new(name, IgnoreCase));
/// }
/// assert!(names.into_iter().map(Keyed::into_inner).eq(["a", "b"]));
/// ```
#[derive(Clone, Copy, Default)]
pub struct Keyed<T, C> {
    item: T,
    comparer: C,
}

impl<T, C> Keyed<T, C> {
    /// Wraps an item.
    pub const fn new(item: T, comparer: C) -> Self {
        Self { item, comparer }
    }

    /// Returns the item.
    pub fn into_inner(self) -> T {
        self.item
    }
}

impl<T, C: Default> From<T> for Keyed<T, C> {
    fn from(item: T) -> Self {
        Self::new(item, C::default())
    }
}

impl<T, C> Deref for Keyed<T, C> {
    type Target = T;

    fn deref(&self) -> &T {
        &self.item
    }
}

impl<T, C> AsRef<T> for Keyed<T, C> {
    fn as_ref(&self) -> &T {
        &self.item
    }
}

impl<T, C: Comparer<T>> PartialEq for Keyed<T, C> {
    fn eq(&self, other: &Self) -> bool {
        self.comparer.equals(&self.item, &other.item)
    }
}

impl<T, C: Comparer<T>> Eq for Keyed<T, C> {}

impl<T, C: Comparer<T>> Hash for Keyed<T, C> {
    fn hash<H: Hasher>(&self, state: &mut H) {
        self.comparer.hash_key(&self.item, state);
    }
}

impl<T, C: OrdComparer<T>> PartialOrd for Keyed<T, C> {
    fn partial_cmp(&self, other: &Self) -> Option<Ordering> {
        Some(self.cmp(other))
    }
}

impl<T, C: OrdComparer<T>> Ord for Keyed<T, C> {
    fn cmp(&self, other: &Self) -> Ordering {
        self.comparer.compare(&self.item, &other.item)
    }
}

impl<T: fmt::Debug, C> fmt::Debug for Keyed<T, C> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.item.fmt(f)
    }
}

impl<T: fmt::Display, C> fmt::Display for Keyed<T, C> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.item.fmt(f)
    }
}
