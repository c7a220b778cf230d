//! From an item to its code, and the passes that most operators make over their items.

use alloc::vec::Vec;
use core::hash::BuildHasher;

use foldhash::fast::RandomState;

use super::{Code, Depth, Hash32, Index, Lookup, Mode, Plan, prefetch_key, push};
use crate::Comparer;
use crate::form::natural::IntegerReader;
use crate::form::{Shape, Sink, Survey, hash_for_table};

/// A comparer with the seed of one table. A seed each keeps one table's order harmless to the next.
#[derive(Clone)]
pub(crate) struct Keyer<C> {
    pub(crate) comparer: C,
    seed: RandomState,
    /// Odd, so that multiplying by it loses nothing.
    factor: u64,
}

impl<C> Keyer<C> {
    #[inline]
    pub(crate) fn new(comparer: C) -> Self {
        let seed = RandomState::default();
        Self { comparer, factor: seed.hash_one(0_u8) | 1, seed }
    }

    /// The hash of a key that cannot be missing.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub(crate) fn hash<T: ?Sized>(&self, item: &T) -> Hash32
    where
        C: Comparer<T>,
    {
        Hash32::new(self.hash_and_shape(item).0)
    }

    /// Hashes `prefix` and the item's key as one.
    pub(crate) fn hash_after<T: ?Sized>(&self, prefix: usize, item: &T) -> Hash32
    where
        C: Comparer<T>,
    {
        let (hash, _) = hash_for_table!(self.comparer.chosen_hasher(), &self.seed, |sink| {
            sink.rank(prefix as u64);
            self.comparer.write_form(item, sink);
        });
        Hash32::new(hash)
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn hash_and_shape<T: ?Sized>(&self, item: &T) -> (u64, Shape)
    where
        C: Comparer<T>,
    {
        let c = &self.comparer;
        hash_for_table!(c.chosen_hasher(), &self.seed, |sink| c.write_form(item, sink))
    }

    /// The item's code for an index in this mode.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub(crate) fn code<T: ?Sized>(&self, item: &T, mode: Mode) -> Code
    where
        C: Comparer<T>,
    {
        let unhashed = match mode {
            Mode::Hashes | Mode::Exact => false,
            Mode::Unhashed => true,
            Mode::Open { unhashed, .. } => {
                unhashed && Survey::of(&self.comparer, item) == Survey::Plain
            }
        };
        if unhashed {
            return Code::Unhashed;
        }
        match (self.hash_and_shape(item), mode) {
            ((_, Shape::Missing), _) => Code::Missing,
            ((_, Shape::Integer(key)), Mode::Exact | Mode::Open { exact: true, .. }) => {
                self.exact(key)
            }
            (_, Mode::Exact) => self.exact(self.integer_behind_pointers(item)),
            ((hash, _), _) => Code::Hash(Hash32::new(hash)),
        }
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn exact(&self, key: u64) -> Code {
        let mixed = key.wrapping_mul(self.factor);
        Code::Exact((mixed ^ mixed >> 32).wrapping_mul(0x9e37_79b9_7f4a_7c15))
    }

    /// For the `Box<u64>` that meets a `u64`: whatever matches an integer points to one, and hashes as it.
    #[cold]
    fn integer_behind_pointers<T: ?Sized>(&self, item: &T) -> u64
    where
        C: Comparer<T>,
    {
        let mut reader = IntegerReader(0);
        self.comparer.hash_key(item, &mut reader);
        reader.0
    }

    /// A look-up in which `stored` finds the key at a position, `probe` that of an item, and `same`
    /// compares the two.
    #[inline]
    pub(crate) fn lookup<S, X, A: ?Sized, B: ?Sized>(
        &self,
        stored: impl Fn(&S, usize) -> &A,
        probe: impl for<'a> Fn(&'a S, &'a X) -> Option<&'a B>,
        same: impl Fn(&C, &A, &B) -> bool,
    ) -> impl Lookup<S, X>
    where
        C: Comparer<A> + Comparer<B>,
    {
        Closures(self, stored, probe, same)
    }

    /// Reads items into `entries`, one entry a key, in order of first sight.
    ///
    /// `probe` and `stored` find the key in an item and in an entry. `open` makes an entry of a key's
    /// first item, and `again` takes each later one. An exact code gets no entry.
    #[inline]
    pub(crate) fn gather_into<X, E, T>(
        &self,
        (index, entries): (&mut Index, &mut Vec<E>),
        items: impl Iterator<Item = X>,
        (probe, stored): (impl Fn(&X) -> &T, impl Fn(&E) -> &T),
        mut open: impl FnMut(X, Code) -> E,
        mut again: impl FnMut(&mut E, X),
    ) where
        C: Comparer<T>,
    {
        index.file(
            items,
            entries,
            &self.lookup(
                |entries: &Vec<E>, at| stored(&entries[at]),
                |_, item| Some(probe(item)),
                C::equals,
            ),
            |entries, item, code| match code {
                Code::Exact(_) => 0,
                _ => push(entries, open(item, code)),
            },
            |entries, item, at| _ = entries.get_mut(at).map(|entry| again(entry, item)),
        );
    }

    /// As [`gather_into`](Self::gather_into), from scratch.
    #[inline]
    pub(crate) fn gather<X, E, T>(
        &self,
        items: impl Iterator<Item = X>,
        keys: (impl Fn(&X) -> &T, impl Fn(&E) -> &T),
        mut open: impl FnMut(X) -> E,
        again: impl FnMut(&mut E, X),
    ) -> Vec<E>
    where
        C: Comparer<T>,
    {
        let (mut index, mut entries) =
            (Index::planned(Plan::filing(items.size_hint().1)), Vec::new());
        self.gather_into((&mut index, &mut entries), items, keys, |item, _| open(item), again);
        entries
    }

    /// Files the first of `positions` with each key, and calls `again` with it and each later one.
    #[inline]
    pub(crate) fn classify<T>(
        &self,
        index: &mut Index,
        mut rows: &[T],
        positions: impl Iterator<Item = usize>,
        mut again: impl FnMut(usize, usize),
    ) where
        C: Comparer<T>,
    {
        let lookup =
            self.lookup(|rows: &&[T], at| &rows[at], |rows, &at| Some(&rows[at]), C::equals);
        index.file(positions, &mut rows, &lookup, |_, at, _| at, |_, at, first| again(first, at));
    }
}

struct Closures<'k, C, Stored, Probe, Same>(&'k Keyer<C>, Stored, Probe, Same);

impl<S, X, A: ?Sized, B: ?Sized, C, Stored, Probe, Same> Lookup<S, X>
    for Closures<'_, C, Stored, Probe, Same>
where
    C: Comparer<A> + Comparer<B>,
    Stored: Fn(&S, usize) -> &A,
    Probe: for<'a> Fn(&'a S, &'a X) -> Option<&'a B>,
    Same: Fn(&C, &A, &B) -> bool,
{
    #[cfg_attr(not(debug_assertions), inline(always))]
    fn code(&self, state: &S, item: &X, mode: Mode) -> Code {
        match (self.2)(state, item) {
            Some(key) => self.0.code(key, mode),
            None => Code::Missing,
        }
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn prefetch_item(&self, state: &S, item: &X, depth: Depth) {
        if let Some(key) = (self.2)(state, item) {
            prefetch_key(&self.0.comparer, key, depth);
        }
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn prefetch_stored(&self, state: &S, at: usize, depth: Depth) {
        prefetch_key(&self.0.comparer, (self.1)(state, at), depth);
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn holds(&self, state: &S, at: usize, item: &X) -> bool {
        (self.2)(state, item)
            .is_some_and(|key| (self.3)(&self.0.comparer, (self.1)(state, at), key))
    }
}
