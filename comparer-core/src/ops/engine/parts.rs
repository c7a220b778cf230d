//! The parallel operators' work on each part of a [`Split`], and the way back to input order.

use alloc::vec::Vec;

use rayon::prelude::*;

use crate::table::{Hash32, Index, Keyer, Split, peek, push};
use crate::{Comparer, CrossComparer};

/// Files the first position of each key, and hands it to `first`.
fn file_firsts(
    index: &mut Index,
    rows: impl Iterator<Item = (Hash32, usize)>,
    peek: impl Fn(usize),
    same: impl Fn(usize, usize) -> bool,
    mut first: impl FnMut(usize),
) {
    index.file(
        rows,
        &mut (),
        (|(), row| row.0, |(), filed| peek(filed), |(), filed, row| same(filed, row.1)),
        |(), (_, at)| {
            first(at);
            at
        },
        |(), _, _| (),
    );
}

/// Merges the parts' positions, which are below `len`.
fn in_order(
    len: usize,
    parts: impl ParallelIterator<Item = Vec<usize>>,
) -> impl Iterator<Item = usize> {
    let mut words = alloc::vec![0_u64; len.div_ceil(64)];
    for at in parts.collect::<Vec<_>>().into_iter().flatten() {
        words[at / 64] |= 1 << (at % 64);
    }
    words.into_iter().enumerate().flat_map(|(number, mut word)| {
        (0..word.count_ones()).map(move |_| {
            let at = number * 64 + word.trailing_zeros() as usize;
            word &= word - 1;
            at
        })
    })
}

pub(crate) fn union<'a, T: Sync, C: Comparer<&'a T> + Sync>(
    left: &'a [T],
    right: &'a [T],
    keyer: &Keyer<C>,
) -> Vec<&'a T> {
    let len = left.len() + right.len();
    let row = |at: usize| left.get(at).unwrap_or_else(|| &right[at - left.len()]);
    let split = Split::new(len, row, keyer, false);
    let firsts = split.parts().map(|part| {
        let mut firsts = Vec::new();
        let same = |a, b| keyer.comparer.equals(&row(a), &row(b));
        let peek = |at| peek(&keyer.comparer, &row(at));
        file_firsts(&mut Index::new(), split.candidates(part), peek, same, |at| firsts.push(at));
        firsts
    });
    in_order(len, firsts).map(row).collect()
}

/// `intersect` if `SHARED`, or else `except`.
pub(crate) fn filter<
    'a,
    'b,
    T: Sync,
    U: Sync,
    C: CrossComparer<&'b U, &'a T> + Sync,
    const SHARED: bool,
>(
    left: &'a [T],
    right: &'b [U],
    keyer: &Keyer<C>,
) -> Vec<&'a T> {
    let (c, skip) = (&keyer.comparer, right.len());
    let lefts = Split::new(left.len(), |at| &left[at], keyer, false);
    let rights = Split::new(right.len(), |at| &right[at], keyer, false);
    let survivors = lefts.parts().map(|part| {
        let (mut index, mut survivors) = (Index::new(), Vec::new());
        file_firsts(
            &mut index,
            rights.candidates(part),
            |at| peek(c, &&right[at]),
            |a, b| c.equals(&&right[a], &&right[b]),
            |_| (),
        );
        if SHARED {
            let mut spent = alloc::vec![0_u64; right.len().div_ceil(64)];
            index.look_up(
                lefts.candidates(part),
                &mut survivors,
                (
                    |_, row| row.0,
                    |_, filed| peek(c, &&right[filed]),
                    |_, filed, row| c.matches(&&right[filed], &&left[row.1]),
                ),
                |survivors, (_, at), found| {
                    if let Some(key) = found.filter(|key| spent[key / 64] >> (key % 64) & 1 == 0) {
                        spent[key / 64] |= 1 << (key % 64);
                        survivors.push(at);
                    }
                },
            );
        } else {
            // In the index, left positions follow the right ones.
            let rows = lefts.candidates(part).map(|(hash, at)| (hash, skip + at));
            let same = |filed: usize, at: usize| match right.get(filed) {
                Some(filed) => c.matches(&filed, &&left[at - skip]),
                None => c.equals(&&left[filed - skip], &&left[at - skip]),
            };
            let peek = |filed: usize| match right.get(filed) {
                Some(filed) => peek(c, &filed),
                None => peek(c, &&left[filed - skip]),
            };
            file_firsts(&mut index, rows, peek, same, |at| survivors.push(at - skip));
        }
        survivors
    });
    in_order(left.len(), survivors).map(|at| &left[at]).collect()
}

pub(crate) fn groups<'a, T: Sync, C: Comparer<&'a T> + Sync>(
    rows: &'a [T],
    keyer: &Keyer<C>,
) -> Vec<Vec<&'a T>> {
    let split = Split::new(rows.len(), |at| &rows[at], keyer, true);
    let gather = |part| {
        let mut groups: Vec<(usize, Vec<&T>)> = Vec::new();
        Index::new().file(
            split.rows(part),
            &mut groups,
            (
                |_, row| row.hash,
                |groups, key| peek(&keyer.comparer, &&rows[groups[key].0]),
                |groups, key, row| keyer.comparer.equals(&&rows[groups[key].0], &&rows[row.twin]),
            ),
            |groups, row| push(groups, (row.at, alloc::vec![&rows[row.at]])),
            |groups, row, key| groups[key].1.push(&rows[row.at]),
        );
        groups
    };
    let mut groups: Vec<_> = split.parts().flat_map_iter(gather).collect();
    // Each part is in order already, so this only merges them.
    groups.par_sort_by_key(|&(first, _)| first);
    groups.into_iter().map(|(_, group)| group).collect()
}
