//! The parallel operators' work on each part of a [`Split`], and the way back to input order.

use alloc::vec::Vec;

use rayon::prelude::*;

use crate::table::{Ahead, Code, Index, Keyer, Row, Split, prefetch_key};
use crate::{Comparer, CrossComparer};

/// The next row, which is hashed already. `stored` and `own` prefetch a filed position and a row's own,
/// and only a row that will be compared is read again.
#[inline]
fn next_row(
    rows: &mut Ahead<impl Iterator<Item = Row>>,
    index: &Index,
    stored: impl Fn(usize),
    own: impl Fn(usize),
) -> Option<(Row, Code)> {
    let warm = |codes: &[Code], rows: &[Option<Row>]| {
        index.warm(codes, &mut |number, at| {
            stored(at);
            rows[number].inspect(|row| own(row.twin));
        });
    };
    rows.next(index.is_large(), |row| row.hash.code(), |_| (), warm)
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
    let (mut rows, prefetch) = (Ahead::new(rows), |at| prefetch_key(comparer, &row(at)));
    while let Some((Row { at, twin, .. }, code)) = next_row(&mut rows, index, prefetch, prefetch) {
        if let Err(vacancy) = index.find(code, |filed| comparer.equals(&row(filed), &row(twin))) {
            index.fill(vacancy, at);
            first(at);
        }
    }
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
            index.expect(Some(split.len(part)));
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
        let own = |at: usize| prefetch_key(c, &&left[at]);
        let stored = |filed: usize| match right.get(filed) {
            Some(filed) => prefetch_key(c, &filed),
            None => own(filed - skip),
        };
        for part in parts {
            index.clear();
            index.expect(Some(rights.len(part) + if SHARED { 0 } else { lefts.len(part) }));
            file_firsts(&mut index, rights.rows(part), (c, |at| &right[at]), |_| ());
            let mut rows = Ahead::new(lefts.rows(part));
            while let Some((row, code)) = next_row(&mut rows, &index, stored, own) {
                let found = index.find(code, |filed| match right.get(filed) {
                    Some(filed) => c.matches(&filed, &&left[row.twin]),
                    None => c.equals(&&left[filed - skip], &&left[row.twin]),
                });
                match found {
                    Ok(key) if SHARED && spent.mark(key) => {}
                    Err(vacancy) if !SHARED => index.fill(vacancy, skip + row.at),
                    _ => continue,
                }
                survivors.mark(row.at);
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
        let (mut firsts, mut keys) = (Vec::<usize>::new(), Vec::with_capacity(split.len(part)));
        let (mut index, mut unread) = (Index::new(), Ahead::new(split.rows(part)));
        index.expect(Some(split.len(part)));
        let own = |at: usize| prefetch_key(c, &&rows[at]);
        while let Some((row, code)) = next_row(&mut unread, &index, |key| own(firsts[key]), own) {
            let found = index.find(code, |key| c.equals(&&rows[firsts[key]], &&rows[row.twin]));
            keys.push(found.unwrap_or_else(|vacancy| {
                index.fill(vacancy, firsts.len());
                firsts.push(row.at);
                firsts.len() - 1
            }));
        }
        let mut counts = alloc::vec![0; firsts.len()];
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
