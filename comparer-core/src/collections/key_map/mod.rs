//! [`KeyMap`], its entries and its iterators.

mod entry;
mod iter;

use core::fmt;
use core::ops::Index;

use super::size_methods;
use super::store::{Bucket, Store};
use crate::{Comparer, CrossComparer, OrdComparer};

#[cfg(feature = "serde")]
pub use super::serde::serde_seq;
pub use entry::{Entry, OccupiedEntry, VacantEntry};
pub use iter::{Drain, IntoIter, IntoKeys, IntoValues, Iter, IterMut, Keys, Values, ValuesMut};

/// A map whose keys are the same when a comparer says so, in insertion order.
///
/// Look-ups take a key, a pointer to one, an `also` type or a [`Probe`](crate::Probe). They take
/// O(1) time on average and allocate nothing of their own. If the comparer or a closure panics, the
/// map stays usable.
///
/// ```
/// use comparer_core::{KeyMap, rules::IgnoreCase};
///
/// let mut headers = KeyMap::new(IgnoreCase);
/// headers.insert("Accept", 1);
/// headers.insert("ACCEPT", 2);
/// assert_eq!(headers.get_key_value("accept"), Some((&"Accept", &2)));
/// ```
#[derive(Clone)]
pub struct KeyMap<K, V, C> {
    pub(super) store: Store<K, V, C>,
}

impl<K, V, C> KeyMap<K, V, C> {
    size_methods!();

    /// Iterates over the entries in order.
    pub fn iter(&self) -> Iter<'_, K, V> {
        Iter(self.store.buckets.iter())
    }

    /// Iterates over the entries in order, with mutable values.
    pub fn iter_mut(&mut self) -> IterMut<'_, K, V> {
        IterMut(self.store.buckets.iter_mut())
    }

    /// Iterates over the keys in order.
    pub fn keys(&self) -> Keys<'_, K, V> {
        Keys(self.store.buckets.iter())
    }

    /// Iterates over the values in order.
    pub fn values(&self) -> Values<'_, K, V> {
        Values(self.store.buckets.iter())
    }

    /// Iterates over the values in order, mutably.
    pub fn values_mut(&mut self) -> ValuesMut<'_, K, V> {
        ValuesMut(self.store.buckets.iter_mut())
    }

    /// Yields the keys in order.
    pub fn into_keys(self) -> IntoKeys<K, V> {
        IntoKeys(self.store.buckets.into_iter())
    }

    /// Yields the values in order.
    pub fn into_values(self) -> IntoValues<K, V> {
        IntoValues(self.store.buckets.into_iter())
    }

    /// Removes all entries and yields them in order. Keeps the capacity.
    pub fn drain(&mut self) -> Drain<'_, K, V> {
        Drain(self.store.drain())
    }

    /// Returns the entry at a position. O(1).
    pub fn get_index(&self, index: usize) -> Option<(&K, &V)> {
        self.store.buckets.get(index).map(Bucket::pair)
    }

    /// Returns the entry at a position, with a mutable value. O(1).
    pub fn get_index_mut(&mut self, index: usize) -> Option<(&K, &mut V)> {
        self.iter_mut().nth(index)
    }

    /// Returns the first entry. O(1).
    pub fn first(&self) -> Option<(&K, &V)> {
        self.get_index(0)
    }

    /// Returns the last entry. O(1).
    pub fn last(&self) -> Option<(&K, &V)> {
        self.store.buckets.last().map(Bucket::pair)
    }

    /// Removes the last entry. O(1).
    pub fn pop(&mut self) -> Option<(K, V)> {
        self.store.pop().map(Bucket::into_pair)
    }

    /// Keeps the entries that `keep` accepts, in order. O(n).
    pub fn retain<F: FnMut(&K, &mut V) -> bool>(&mut self, mut keep: F) {
        self.store.rearrange(|buckets| buckets.retain_mut(|b| keep(&b.key, &mut b.value)));
    }

    /// Sorts by key, under any comparer with an order. Equal keys keep theirs. O(n log n).
    #[expect(clippy::needless_pass_by_value, reason = "comparers are passed by value everywhere")]
    pub fn sort_with<O: OrdComparer<K>>(&mut self, order: O) {
        self.store.sort_with(&order);
    }
}

impl<K, V, C: Comparer<K>> KeyMap<K, V, C> {
    /// Sets the value for a key, and returns the old one.
    ///
    /// A new key goes to the end. A known one keeps its place and its first spelling.
    #[inline]
    pub fn insert(&mut self, key: K, value: V) -> Option<V> {
        self.insert_full(key, value).1
    }

    /// As [`insert`](Self::insert), and also returns the position of the key.
    #[inline]
    pub fn insert_full(&mut self, key: K, value: V) -> (usize, Option<V>) {
        self.store.insert(key, value)
    }

    /// Returns the key's place in the map, to read, fill or empty with one look-up.
    ///
    /// ```
    /// use comparer_core::{KeyMap, rules::IgnoreCase};
    ///
    /// let mut counts = KeyMap::new(IgnoreCase);
    /// for word in ["to", "be", "TO"] {
    ///     *counts.entry(word).or_insert(0) += 1;
    /// }
    /// assert_eq!(counts["To"], 2);
    /// ```
    #[inline]
    pub fn entry(&mut self, key: K) -> Entry<'_, K, V, C> {
        Entry::new(&mut self.store, key)
    }

    /// Returns whether the map has the key.
    #[inline]
    pub fn contains_key<Q: ?Sized>(&self, key: &Q) -> bool
    where
        C: CrossComparer<K, Q>,
    {
        self.store.find(key).is_some()
    }

    /// Returns the key's value.
    #[inline]
    pub fn get<Q: ?Sized>(&self, key: &Q) -> Option<&V>
    where
        C: CrossComparer<K, Q>,
    {
        self.get_key_value(key).map(|(_, value)| value)
    }

    /// Returns the key's value, mutably.
    #[inline]
    pub fn get_mut<Q: ?Sized>(&mut self, key: &Q) -> Option<&mut V>
    where
        C: CrossComparer<K, Q>,
    {
        self.store.find(key).map(|at| &mut self.store.buckets[at].value)
    }

    /// Returns the key as stored, and its value.
    #[inline]
    pub fn get_key_value<Q: ?Sized>(&self, key: &Q) -> Option<(&K, &V)>
    where
        C: CrossComparer<K, Q>,
    {
        self.get_index(self.store.find(key)?)
    }

    /// Returns the position of the key.
    pub fn get_index_of<Q: ?Sized>(&self, key: &Q) -> Option<usize>
    where
        C: CrossComparer<K, Q>,
    {
        self.store.find(key)
    }

    /// Removes and returns the key's entry. The last entry takes its place. O(1) on average.
    pub fn swap_remove_entry<Q: ?Sized>(&mut self, key: &Q) -> Option<(K, V)>
    where
        C: CrossComparer<K, Q>,
    {
        self.store.find(key).map(|at| self.store.swap_remove(at).into_pair())
    }

    /// Removes and returns the key's entry. The others keep their order. O(n).
    pub fn shift_remove_entry<Q: ?Sized>(&mut self, key: &Q) -> Option<(K, V)>
    where
        C: CrossComparer<K, Q>,
    {
        self.store.find(key).map(|at| self.store.shift_remove(at).into_pair())
    }

    /// As [`swap_remove_entry`](Self::swap_remove_entry), but returns only the value.
    #[doc(alias = "remove")]
    pub fn swap_remove<Q: ?Sized>(&mut self, key: &Q) -> Option<V>
    where
        C: CrossComparer<K, Q>,
    {
        self.swap_remove_entry(key).map(|(_, value)| value)
    }

    /// As [`shift_remove_entry`](Self::shift_remove_entry), but returns only the value.
    #[doc(alias = "remove")]
    pub fn shift_remove<Q: ?Sized>(&mut self, key: &Q) -> Option<V>
    where
        C: CrossComparer<K, Q>,
    {
        self.shift_remove_entry(key).map(|(_, value)| value)
    }
}

impl<K, V, C: CrossComparer<K, Q>, Q: ?Sized> Index<&Q> for KeyMap<K, V, C> {
    type Output = V;

    /// Returns the key's value.
    ///
    /// # Panics
    ///
    /// If the map lacks the key.
    #[track_caller]
    fn index(&self, key: &Q) -> &V {
        self.get(key).expect("the key is not in the map")
    }
}

impl<K, V, C: Default> Default for KeyMap<K, V, C> {
    fn default() -> Self {
        Self::new(C::default())
    }
}

impl<K: fmt::Debug, V: fmt::Debug, C> fmt::Debug for KeyMap<K, V, C> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_map().entries(self).finish()
    }
}

/// Maps are equal if they have the same keys with equal values, in any order.
impl<K, V: PartialEq, C: Comparer<K>> PartialEq for KeyMap<K, V, C> {
    fn eq(&self, other: &Self) -> bool {
        let Store { buckets, .. } = &other.store;
        self.len() == other.len()
            && self
                .iter()
                .all(|(k, v)| other.store.locate(k).is_ok_and(|at| buckets[at].value == *v))
    }
}

impl<K, V: Eq, C: Comparer<K>> Eq for KeyMap<K, V, C> {}

/// Keeps the first spelling and the last value of each key.
impl<K, V, C: Comparer<K>> Extend<(K, V)> for KeyMap<K, V, C> {
    fn extend<I: IntoIterator<Item = (K, V)>>(&mut self, entries: I) {
        self.store.extend(entries.into_iter());
    }
}

impl<'a, K: Copy, V: Copy, C: Comparer<K>> Extend<(&'a K, &'a V)> for KeyMap<K, V, C> {
    fn extend<I: IntoIterator<Item = (&'a K, &'a V)>>(&mut self, entries: I) {
        self.extend(entries.into_iter().map(|(&key, &value)| (key, value)));
    }
}

impl<K, V, C: Comparer<K> + Default> FromIterator<(K, V)> for KeyMap<K, V, C> {
    fn from_iter<I: IntoIterator<Item = (K, V)>>(entries: I) -> Self {
        let mut map = Self::default();
        map.store.collect(entries.into_iter());
        map
    }
}

impl<K, V, C: Comparer<K> + Default, const N: usize> From<[(K, V); N]> for KeyMap<K, V, C> {
    fn from(entries: [(K, V); N]) -> Self {
        Self::from_iter(entries)
    }
}
