//! The entries of a set or map, in order, and their index.
//!
//! No user code runs while the two disagree, so a panic in it leaves the store whole.

use alloc::vec::{self, Vec};

use crate::plumbing::BoxedHashers;
use crate::table::{Code, Hash32, Index, Keyer, Vacancy, entries_for, known_len};
use crate::{AnyComparer, Comparer, CrossComparer, OrdComparer};

#[derive(Clone)]
pub(super) struct Bucket<K, V> {
    hash: Hash32,
    pub(super) key: K,
    pub(super) value: V,
}

impl<K, V> Bucket<K, V> {
    pub(super) fn pair(&self) -> (&K, &V) {
        (&self.key, &self.value)
    }

    pub(super) fn into_pair(self) -> (K, V) {
        (self.key, self.value)
    }
}

#[derive(Clone)]
pub(super) struct Store<K, V, C> {
    pub(super) keyer: Keyer<C, BoxedHashers>,
    pub(super) buckets: Vec<Bucket<K, V>>,
    index: Index,
}

impl<K, V, C> Store<K, V, C> {
    pub(super) fn new(comparer: C) -> Self {
        Self { keyer: Keyer::boxed(comparer), buckets: Vec::new(), index: Index::new() }
    }

    pub(super) fn capacity(&self) -> usize {
        self.buckets.capacity().min(self.index.capacity())
    }

    pub(super) fn reserve(&mut self, additional: usize) {
        self.buckets.reserve(additional);
        if additional > 0 {
            self.keyer.open();
        }
        self.index.reserve(self.buckets.len() + additional);
    }

    pub(super) fn shrink_to_fit(&mut self) {
        self.buckets.shrink_to_fit();
        self.index.shrink_to_fit();
    }

    pub(super) fn drain(&mut self) -> vec::Drain<'_, Bucket<K, V>> {
        self.unindex();
        self.buckets.drain(..)
    }

    fn unindex(&mut self) {
        self.index.remove_all(self.buckets.iter().map(|bucket| bucket.hash));
    }

    #[inline]
    pub(super) fn find<Q: ?Sized>(&self, probe: &Q) -> Option<usize>
    where
        C: CrossComparer<K, Q>,
    {
        self.find_by(self.keyer.hash(probe), |key| self.keyer.comparer.matches(key, probe)).ok()
    }

    /// Comes before the hash of a key that may be filed. A plain comparer names no hasher in an attribute.
    #[inline]
    pub(super) fn open(&mut self)
    where
        C: AnyComparer,
    {
        if const { !C::NATURE.plain } {
            self.keyer.open();
        }
    }

    /// Returns the key's position, or else where to [`push`](Self::push) it.
    #[inline]
    pub(super) fn place(&mut self, key: &K) -> Result<usize, Vacancy>
    where
        C: Comparer<K>,
    {
        self.open();
        self.locate(key)
    }

    #[inline]
    pub(super) fn locate(&self, key: &K) -> Result<usize, Vacancy>
    where
        C: Comparer<K>,
    {
        self.find_by(self.keyer.hash(key), |other| self.keyer.comparer.equals(other, key))
    }

    #[inline]
    pub(super) fn find_by(&self, code: Code, same: impl Fn(&K) -> bool) -> Result<usize, Vacancy> {
        self.index.find(code, |at| same(&self.buckets[at].key))
    }

    #[inline]
    pub(super) fn push(&mut self, vacancy: Vacancy, key: K, value: V) -> usize {
        let at = self.buckets.len();
        self.buckets.push(Bucket { hash: vacancy.hash, key, value });
        self.index.fill(vacancy, at);
        at
    }

    /// Keeps the first key and the last value.
    #[inline]
    pub(super) fn insert(&mut self, key: K, value: V) -> (usize, Option<V>)
    where
        C: Comparer<K>,
    {
        match self.place(&key) {
            Ok(at) => (at, Some(core::mem::replace(&mut self.buckets[at].value, value))),
            Err(vacancy) => (self.push(vacancy, key, value), None),
        }
    }

    pub(super) fn extend(&mut self, entries: impl Iterator<Item = (K, V)>)
    where
        C: Comparer<K>,
    {
        self.index.expect(known_len(&entries));
        for (key, value) in entries {
            self.insert(key, value);
        }
        self.index.expect(None);
    }

    /// As `extend`, but it reads ahead. A panic may lose a batch, so this is for a new store.
    pub(super) fn collect(&mut self, entries: impl Iterator<Item = (K, V)>)
    where
        C: Comparer<K>,
    {
        self.index.expect(known_len(&entries));
        self.open();
        self.buckets = entries_for(known_len(&entries));
        self.keyer.gather_into(
            (&mut self.index, &mut self.buckets),
            entries,
            (|(key, _)| key, |bucket| &bucket.key),
            |(key, value), code| Bucket { hash: Hash32::of(code), key, value },
            |bucket, (_, value)| bucket.value = value,
        );
        self.index.expect(None);
    }

    pub(super) fn swap_remove(&mut self, at: usize) -> Bucket<K, V> {
        let removed = self.buckets.swap_remove(at);
        self.index.remove(removed.hash, at);
        if let Some(moved) = self.buckets.get(at) {
            self.index.remove(moved.hash, self.buckets.len());
            self.index.insert(moved.hash, at);
        }
        removed
    }

    pub(super) fn shift_remove(&mut self, at: usize) -> Bucket<K, V> {
        let removed = self.buckets.remove(at);
        self.index.remove(removed.hash, at);
        self.index.close_gap(at, self.buckets[at..].iter().map(|bucket| bucket.hash));
        removed
    }

    pub(super) fn pop(&mut self) -> Option<Bucket<K, V>> {
        Some(self.swap_remove(self.buckets.len().checked_sub(1)?))
    }

    /// Lets `change` drop or reorder buckets, then indexes what is left, even after a panic.
    pub(super) fn rearrange(&mut self, change: impl FnOnce(&mut Vec<Bucket<K, V>>)) {
        struct Reindex<'a, K, V, C>(&'a mut Store<K, V, C>);

        impl<K, V, C> Drop for Reindex<'_, K, V, C> {
            fn drop(&mut self) {
                for (at, bucket) in self.0.buckets.iter().enumerate() {
                    self.0.index.insert(bucket.hash, at);
                }
            }
        }

        self.unindex();
        let guard = Reindex(self);
        change(&mut guard.0.buckets);
    }

    pub(super) fn sort_with(&mut self, order: &impl OrdComparer<K>) {
        self.rearrange(|buckets| crate::sort::sort(buckets, |bucket| &bucket.key, order));
    }

    /// Lets `change` alter the key at a position. If that now collides, removes it and returns it.
    pub(super) fn modify(&mut self, at: usize, change: impl FnOnce(&mut K)) -> Option<Bucket<K, V>>
    where
        C: Comparer<K>,
    {
        /// After a panic the key's hash is unknown, so the bucket has to go.
        struct Evict<'a, K, V, C>(&'a mut Store<K, V, C>, Option<usize>);

        impl<K, V, C> Drop for Evict<'_, K, V, C> {
            fn drop(&mut self) {
                if let Some(at) = self.1 {
                    self.0.shift_remove(at);
                }
            }
        }

        let mut guard = Evict(self, Some(at));
        let Self { keyer, buckets, index } = &mut *guard.0;
        change(&mut buckets[at].key);
        let key = &buckets[at].key;
        let hash = Hash32::of(keyer.hash(key));
        let same = |other: usize| other != at && keyer.comparer.equals(&buckets[other].key, key);
        let twin = index.find(hash.code(), same);
        guard.1 = None;
        if twin.is_ok() {
            return Some(guard.0.shift_remove(at));
        }
        index.remove(core::mem::replace(&mut buckets[at].hash, hash), at);
        index.insert(hash, at);
        None
    }
}
