use core::fmt;

use crate::Comparer;
use crate::collections::store::Store;
use crate::table::Vacancy;

/// A key's place in a map. Made by [`KeyMap::entry`](super::KeyMap::entry).
pub enum Entry<'a, K, V, C> {
    /// The map has the key.
    Occupied(OccupiedEntry<'a, K, V, C>),
    /// The map lacks the key.
    Vacant(VacantEntry<'a, K, V, C>),
}

/// The place of a key that the map has.
pub struct OccupiedEntry<'a, K, V, C> {
    store: &'a mut Store<K, V, C>,
    at: usize,
}

/// The place of a key that the map lacks.
pub struct VacantEntry<'a, K, V, C> {
    store: &'a mut Store<K, V, C>,
    vacancy: Vacancy,
    key: K,
}

impl<'a, K, V, C> Entry<'a, K, V, C> {
    #[inline]
    pub(super) fn new(store: &'a mut Store<K, V, C>, key: K) -> Self
    where
        C: Comparer<K>,
    {
        match store.place(&key) {
            Ok(at) => Self::Occupied(OccupiedEntry { store, at }),
            Err(vacancy) => Self::Vacant(VacantEntry { store, vacancy, key }),
        }
    }

    /// Returns the stored key if there is one, or else the given one.
    pub fn key(&self) -> &K {
        match self {
            Self::Occupied(entry) => entry.key(),
            Self::Vacant(entry) => entry.key(),
        }
    }

    /// Returns the position that the key has, or would get.
    pub fn index(&self) -> usize {
        match self {
            Self::Occupied(entry) => entry.index(),
            Self::Vacant(entry) => entry.index(),
        }
    }

    /// Returns the value, after inserting `default` if there is none.
    pub fn or_insert(self, default: V) -> &'a mut V {
        self.or_insert_with(|| default)
    }

    /// Returns the value, after inserting the result of `default` if there is none.
    pub fn or_insert_with<F: FnOnce() -> V>(self, default: F) -> &'a mut V {
        self.or_insert_with_key(|_| default())
    }

    /// As [`or_insert_with`](Self::or_insert_with), but `default` sees the key.
    #[inline]
    pub fn or_insert_with_key<F: FnOnce(&K) -> V>(self, default: F) -> &'a mut V {
        match self {
            Self::Occupied(entry) => entry.into_mut(),
            Self::Vacant(entry) => {
                let value = default(entry.key());
                entry.insert(value)
            }
        }
    }

    /// Returns the value, after inserting `V::default()` if there is none.
    pub fn or_default(self) -> &'a mut V
    where
        V: Default,
    {
        self.or_insert_with(V::default)
    }

    /// Changes the value if there is one.
    #[expect(clippy::return_self_not_must_use, reason = "useful for its effect alone, as in std")]
    pub fn and_modify<F: FnOnce(&mut V)>(mut self, change: F) -> Self {
        if let Self::Occupied(entry) = &mut self {
            change(entry.get_mut());
        }
        self
    }
}

#[expect(clippy::must_use_candidate, reason = "a removal is useful for its effect alone")]
impl<'a, K, V, C> OccupiedEntry<'a, K, V, C> {
    /// Returns the key as stored.
    pub fn key(&self) -> &K {
        &self.store.buckets[self.at].key
    }

    /// Returns the entry's position.
    pub fn index(&self) -> usize {
        self.at
    }

    /// Returns the value.
    pub fn get(&self) -> &V {
        &self.store.buckets[self.at].value
    }

    /// Returns the value, mutably.
    pub fn get_mut(&mut self) -> &mut V {
        &mut self.store.buckets[self.at].value
    }

    /// Returns the value, mutably, for as long as the map is borrowed.
    pub fn into_mut(self) -> &'a mut V {
        &mut self.store.buckets[self.at].value
    }

    /// Sets the value, and returns the old one.
    pub fn insert(&mut self, value: V) -> V {
        core::mem::replace(self.get_mut(), value)
    }

    /// Removes and returns the entry. The last entry takes its place. O(1) on average.
    pub fn swap_remove_entry(self) -> (K, V) {
        self.store.swap_remove(self.at).into_pair()
    }

    /// Removes and returns the entry. The others keep their order. O(n).
    pub fn shift_remove_entry(self) -> (K, V) {
        self.store.shift_remove(self.at).into_pair()
    }

    /// As [`swap_remove_entry`](Self::swap_remove_entry), but returns only the value.
    pub fn swap_remove(self) -> V {
        self.swap_remove_entry().1
    }

    /// As [`shift_remove_entry`](Self::shift_remove_entry), but returns only the value.
    pub fn shift_remove(self) -> V {
        self.shift_remove_entry().1
    }
}

impl<'a, K, V, C> VacantEntry<'a, K, V, C> {
    /// Returns the given key.
    pub fn key(&self) -> &K {
        &self.key
    }

    /// Hands the given key back.
    pub fn into_key(self) -> K {
        self.key
    }

    /// Returns the position that the key would get.
    pub fn index(&self) -> usize {
        self.store.buckets.len()
    }

    /// Adds the entry at the end, and returns its value.
    #[inline]
    pub fn insert(self, value: V) -> &'a mut V {
        let at = self.store.push(self.vacancy, self.key, value);
        &mut self.store.buckets[at].value
    }
}

impl<K: fmt::Debug, V: fmt::Debug, C> fmt::Debug for Entry<'_, K, V, C> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Occupied(entry) => entry.fmt(f),
            Self::Vacant(entry) => entry.fmt(f),
        }
    }
}

impl<K: fmt::Debug, V: fmt::Debug, C> fmt::Debug for OccupiedEntry<'_, K, V, C> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_tuple("OccupiedEntry").field(self.key()).field(self.get()).finish()
    }
}

impl<K: fmt::Debug, V, C> fmt::Debug for VacantEntry<'_, K, V, C> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_tuple("VacantEntry").field(self.key()).finish()
    }
}
