//! The parallel operators' work on each part of a [`Split`], and the way back to input order.

use alloc::vec::Vec;

use rayon::prelude::*;

use crate::table::{Code, Depth, Index, Keyer, Lookup, Mode, Row, Split, prefetch_key, push};
use crate::{Comparer, CrossComparer};

/// Looks up rows that are hashed already. The closures take a filed position, and a row's own.
struct Hashed<Stored, Own, Same> {
    prefetch_stored: Stored,
    prefetch_own: Own,
    same: Same,
}

impl<S, Stored, Own, Same> Lookup<S, Row> for Hashed<Stored, Own, Same>
where
    Stored: Fn(&S, usize, Depth),
    Own: Fn(usize, Depth),
    Same: Fn(&S, usize, usize) -> bool,
{
    #[cfg_attr(not(debug_assertions), inline(always))]
    fn code(&self, _: &S, row: &Row, _: Mode) -> Code {
        Code::Hash(row.hash)
    }

    // Only a row that is compared is read again.
    #[cfg_attr(not(debug_assertions), inline(always))]
    fn prefetch_item(&self, _: &S, _: &Row, _: Depth) {}

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn prefetch_stored(&self, state: &S, at: usize, depth: Depth) {
        (self.prefetch_stored)(state, at, depth);
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn prefetch_suspect(&self, row: &Row, depth: Depth) {
        (self.prefetch_own)(row.twin, depth);
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn holds(&self, state: &S, at: usize, row: &Row) -> bool {
        (self.same)(state, at, row.twin)
    }
}

/// Positions below some length, as bits.
struct Marks(Vec<u64>);

impl Marks {
    fn new(len: usize) -> Self {
        Self(alloc::vec![0; len.div_ceil(64)])
    }

    /// Returns whether the position is newly marked.
    #[inline]
    fn mark(&mut self, at: usize) -> bool {
        let (word, bit) = (&mut self.0[at / 64], 1 << (at % 64));
        core::mem::replace(word, *word | bit) & bit == 0
    }

    /// The rows that any part has marked, in order.
    fn rows<T>(parts: impl ParallelIterator<Item = Self>, row: impl Fn(usize) -> T) -> Vec<T> {
        let all = parts.reduce_with(|mut all, part| {
            all.0.iter_mut().zip(part.0).for_each(|(word, more)| *word |= more);
            all
        });
        let words = all.map_or_else(Vec::new, |all| all.0);
        let mut rows =
            Vec::with_capacity(words.iter().map(|word| word.count_ones() as usize).sum());
        for (number, mut word) in words.into_iter().enumerate() {
            while word != 0 {
                rows.push(row(number * 64 + word.trailing_zeros() as usize));
                word &= word - 1;
            }
        }
        rows
    }
}

/// Files the first position of each key among `rows`, and hands it to `first`.
fn file_firsts<T, C: Comparer<T>>(
    index: &mut Index,
    rows: impl Iterator<Item = Row>,
    (comparer, row): (&C, impl Fn(usize) -> T),
    mut first: impl FnMut(usize),
) {
    let lookup = Hashed {
        prefetch_stored: |(): &(), at, depth| prefetch_key(comparer, &row(at), depth),
        prefetch_own: |at, depth| prefetch_key(comparer, &row(at), depth),
        same: |(): &(), filed, at| comparer.equals(&row(filed), &row(at)),
    };
    let open = |(): &mut (), row: Row, _| {
        first(row.at);
        row.at
    };
    index.file(rows, &mut (), &lookup, open, |(), _, _| ());
}

pub(crate) fn union<'a, T: Sync, C: Comparer<&'a T> + Sync>(
    left: &'a [T],
    right: &'a [T],
    keyer: &Keyer<C>,
) -> Vec<&'a T> {
    let len = left.len() + right.len();
    let row = |at: usize| left.get(at).unwrap_or_else(|| &right[at - left.len()]);
    let split = Split::new(len, row, keyer, false);
    let firsts = split.threads().map(|parts| {
        let (mut index, mut firsts) = (Index::new(), Marks::new(len));
        for part in parts {
            index.clear();
            file_firsts(&mut index, split.rows(part), (&keyer.comparer, row), |at| {
                _ = firsts.mark(at);
            });
        }
        firsts
    });
    Marks::rows(firsts, row)
}

/// `intersect` if `SHARED`, or else `except`.
pub(crate) fn filter<'a, 'b, T: Sync, U: Sync, C, const SHARED: bool>(
    left: &'a [T],
    right: &'b [U],
    keyer: &Keyer<C>,
) -> Vec<&'a T>
where
    C: CrossComparer<&'b U, &'a T> + Sync,
{
    // In the index, left positions follow the right ones.
    let (c, skip) = (&keyer.comparer, right.len());
    let lefts = Split::new(left.len(), |at| &left[at], keyer, false);
    let rights = Split::new(right.len(), |at| &right[at], keyer, false);
    let survivors = lefts.threads().map(|parts| {
        let (mut index, mut survivors) = (Index::new(), Marks::new(left.len()));
        let mut spent = Marks::new(if SHARED { skip } else { 0 });
        let lookup = Hashed {
            prefetch_stored: |(): &(), filed: usize, depth| match right.get(filed) {
                Some(filed) => prefetch_key(c, &filed, depth),
                None => prefetch_key(c, &&left[filed - skip], depth),
            },
            prefetch_own: |at: usize, depth| prefetch_key(c, &&left[at], depth),
            same: |(): &(), filed: usize, at: usize| match right.get(filed) {
                Some(filed) => c.matches(&filed, &&left[at]),
                None => c.equals(&&left[filed - skip], &&left[at]),
            },
        };
        for part in parts {
            index.clear();
            file_firsts(&mut index, rights.rows(part), (c, |at| &right[at]), |_| ());
            if SHARED {
                index.look_up(lefts.rows(part), &mut (), &lookup, |_, (), row, _, found| {
                    if found.is_some_and(|key| spent.mark(key)) {
                        survivors.mark(row.at);
                    }
                });
            } else {
                let open = |(): &mut (), row: Row, _| {
                    survivors.mark(row.at);
                    skip + row.at
                };
                index.file(lefts.rows(part), &mut (), &lookup, open, |(), _, _| ());
            }
        }
        survivors
    });
    Marks::rows(survivors, |at| &left[at])
}

pub(crate) fn groups<'a, T: Sync, C: Comparer<&'a T> + Sync>(
    rows: &'a [T],
    keyer: &Keyer<C>,
) -> Vec<Vec<&'a T>> {
    let (c, split) = (&keyer.comparer, Split::new(rows.len(), |at| &rows[at], keyer, true));
    let gather = |part| {
        // The groups are counted first, so that each is allocated once.
        let (mut firsts, mut counts) = (Vec::<usize>::new(), Vec::<usize>::new());
        let keys = core::cell::RefCell::new(Vec::new());
        let lookup = Hashed {
            prefetch_stored: |firsts: &Vec<usize>, key: usize, depth| match depth {
                Depth::Item => prefetch_key(&crate::rules::Natural, &firsts[key], depth),
                _ => prefetch_key(c, &&rows[firsts[key]], depth),
            },
            prefetch_own: |at: usize, depth| prefetch_key(c, &&rows[at], depth),
            same: |firsts: &Vec<usize>, key: usize, at: usize| {
                c.equals(&&rows[firsts[key]], &&rows[at])
            },
        };
        Index::new().file(
            split.rows(part),
            &mut firsts,
            &lookup,
            |firsts, row, _| {
                keys.borrow_mut().push(firsts.len());
                push(firsts, row.at)
            },
            |_, _, key| keys.borrow_mut().push(key),
        );
        let keys = keys.into_inner();
        counts.resize(firsts.len(), 0);
        for &key in &keys {
            counts[key] += 1;
        }
        let mut groups: Vec<Vec<&T>> = counts.into_iter().map(Vec::with_capacity).collect();
        split.rows(part).zip(keys).for_each(|(row, key)| groups[key].push(&rows[row.at]));
        (firsts, groups)
    };
    let parts: Vec<_> = split.threads().flat_map_iter(|parts| parts.map(gather)).collect();

    // Each part is in order already, so it is enough to know whose turn it is.
    let mut turns = alloc::vec![u16::MAX; rows.len()];
    let mut all = Vec::with_capacity(parts.iter().map(|(firsts, _)| firsts.len()).sum());
    let mut unread = Vec::new();
    for ((firsts, groups), part) in parts.into_iter().zip(0..) {
        for at in firsts {
            turns[at] = part;
        }
        unread.push(groups.into_iter());
    }
    all.extend(turns.into_iter().filter_map(|part| unread.get_mut(usize::from(part))?.next()));
    all
}
