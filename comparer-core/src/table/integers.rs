//! A set of keys that are each one integer.
//!
//! Such a key is no larger than an [`Index`](super::Index) slot, so it goes in the table itself. That
//! halves the memory of the set operators, and spares each look-up the visit to a stored item.

use core::hash::{BuildHasher, Hasher};

use foldhash::fast::RandomState;
use hashbrown::hash_table::{Entry, HashTable, OccupiedEntry};

use crate::Comparer;

/// Whether a type is one of those listed, or a reference to one. It folds to a constant.
macro_rules! is_any {
    ($ty:ty: $($listed:ty),*) => {{
        let id = typeid::of::<$ty>();
        $(id == typeid::of::<$listed>() || id == typeid::of::<&$listed>())||*
    }};
}
pub(crate) use is_any;

/// Whether `T` is a primitive integer of up to 64 bits, or a reference to one.
#[inline]
#[must_use]
pub fn is_integer<T: ?Sized>() -> bool {
    is_any!(T: u64, i64, usize, u32, i32, isize, u16, i16, u8, i8)
}

/// Only for items whose comparer [`has_integer_key`](Comparer::has_integer_key).
#[derive(Clone, Default)]
pub(crate) struct Integers {
    table: HashTable<u64>,
    seed: RandomState,
}

impl Integers {
    pub(crate) fn len(&self) -> usize {
        self.table.len()
    }

    pub(crate) fn clear(&mut self) {
        self.table.clear();
    }

    pub(crate) fn reserve(&mut self, additional: usize) {
        self.table.reserve(additional, |key| self.seed.hash_one(key));
    }

    pub(crate) fn extend<T>(
        &mut self,
        comparer: &impl Comparer<T>,
        items: impl Iterator<Item = T>,
    ) {
        items.for_each(|item| _ = self.insert(comparer, &item));
    }

    #[inline]
    pub(crate) fn insert<T: ?Sized>(&mut self, comparer: &impl Comparer<T>, item: &T) -> bool {
        let (key, hash) = (key(comparer, item), |key: &u64| self.seed.hash_one(key));
        match self.table.entry(hash(&key), |&other| other == key, hash) {
            Entry::Occupied(_) => false,
            Entry::Vacant(vacancy) => {
                vacancy.insert(key);
                true
            }
        }
    }

    #[inline]
    pub(crate) fn contains<T: ?Sized>(&self, comparer: &impl Comparer<T>, item: &T) -> bool {
        let key = key(comparer, item);
        self.table.find(self.seed.hash_one(key), |&other| other == key).is_some()
    }

    #[inline]
    pub(crate) fn remove<T: ?Sized>(&mut self, comparer: &impl Comparer<T>, item: &T) -> bool {
        let key = key(comparer, item);
        self.table
            .find_entry(self.seed.hash_one(key), |&other| other == key)
            .map(OccupiedEntry::remove)
            .is_ok()
    }
}

/// Catches the integer on its way to a hasher.
#[inline]
fn key<T: ?Sized>(comparer: &impl Comparer<T>, item: &T) -> u64 {
    struct Catch([u8; 8]);

    impl Hasher for Catch {
        #[inline]
        fn write(&mut self, bytes: &[u8]) {
            self.0[..bytes.len()].copy_from_slice(bytes);
        }

        #[inline]
        fn finish(&self) -> u64 {
            u64::from_ne_bytes(self.0)
        }
    }

    let mut catch = Catch([0; 8]);
    comparer.hash_key(item, &mut catch);
    catch.finish()
}
