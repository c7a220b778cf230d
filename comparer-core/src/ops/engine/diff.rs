//! Pairs old rows with new ones.

use alloc::vec::{self, Vec};
use core::fmt;
use core::iter::FusedIterator;

use crate::CrossComparer;
use crate::table::{Ahead, Index, Keyer, RowsByKey};

/// What became of a row. The item of [`diff`](crate::ops::JoinOps::diff).
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Change<Old, New = Old> {
    /// An old row with no partner.
    Removed(Old),
    /// A new row with no partner.
    Added(New),
    /// Two rows with the same key and different content.
    Changed(Old, New),
    /// Two rows with the same key and the same content.
    Unchanged(Old, New),
}

/// What is known of an old row.
#[derive(Clone, Copy)]
enum Fate {
    Removed,
    /// Not paired yet; this is the last new row with its key.
    Open(usize),
    Changed(usize),
    Unchanged(usize),
}

/// The iterator of [`JoinOps::diff`](crate::ops::JoinOps::diff).
#[derive(Clone)]
#[must_use = "iterators are lazy and do nothing unless consumed"]
pub struct Diff<Old, New = Old> {
    old: vec::IntoIter<Old>,
    fates: vec::IntoIter<Fate>,
    /// Rows are taken out as they are paired; the rest are additions.
    new: vec::IntoIter<Option<New>>,
    additions: usize,
}

impl<Old, New> Diff<Old, New> {
    pub(crate) fn new<K, C>(old: Vec<Old>, new: Vec<New>, key: K, content: C) -> Self
    where
        K: CrossComparer<New, Old>,
        C: CrossComparer<New, Old>,
    {
        let (fates, by_key) = open_by_key(&old, &new, key);
        Self::pair(old, new, fates, by_key, &Keyer::new(content))
    }

    /// Pairs the rows of each key in order, and asks `same` about each pair. The rows are yielded as
    /// `parts` makes them.
    pub(crate) fn in_order<A, B>(
        (old, new): (Vec<A>, Vec<B>),
        comparer: impl CrossComparer<B, A>,
        mut same: impl FnMut(&Old, &New) -> bool,
        parts: (impl Fn(A) -> Old, impl Fn(B) -> New),
    ) -> Self {
        let (fates, by_key) = open_by_key(&old, &new, comparer);
        let old: Vec<Old> = old.into_iter().map(parts.0).collect();
        let new: Vec<New> = new.into_iter().map(parts.1).collect();
        let taken = alloc::vec![false; new.len()];
        Self::pair_rest((old, new), (fates, taken), by_key, &mut same)
    }

    /// The diff of rows that all have one key.
    pub(crate) fn of_one_key<C>(old: Vec<Old>, new: Vec<New>, content: &Keyer<C>) -> Self
    where
        C: CrossComparer<New, Old>,
    {
        let fate = new.len().checked_sub(1).map_or(Fate::Removed, Fate::Open);
        let (fates, by_key) = (alloc::vec![fate; old.len()], RowsByKey::single(new.len()));
        Self::pair(old, new, fates, by_key, content)
    }

    fn pair<C: CrossComparer<New, Old>>(
        old: Vec<Old>,
        new: Vec<New>,
        mut fates: Vec<Fate>,
        by_key: RowsByKey,
        content: &Keyer<C>,
    ) -> Self {
        /// How far into a key's rows a search for equal content goes before a table takes over.
        const SEARCH: usize = 16;

        let mut taken = alloc::vec![false; new.len()];
        let mut crowded = Vec::new();
        for (row, fate) in fates.iter_mut().enumerate() {
            let Fate::Open(key) = *fate else { continue };
            for (step, at) in by_key.rows(key).enumerate() {
                if step == SEARCH {
                    crowded.push((key, row));
                    break;
                }
                if !taken[at] && content.comparer.matches(&new[at], &old[row]) {
                    (taken[at], *fate) = (true, Fate::Unchanged(at));
                    break;
                }
            }
        }
        if !crowded.is_empty() {
            pair_crowded(&old, &new, &crowded, &by_key, content, &mut taken, &mut fates);
        }
        Self::pair_rest((old, new), (fates, taken), by_key, |_, _| false)
    }

    /// Pairs the rows that are still open, in order.
    fn pair_rest(
        (old, new): (Vec<Old>, Vec<New>),
        (mut fates, mut taken): (Vec<Fate>, Vec<bool>),
        mut by_key: RowsByKey,
        mut same: impl FnMut(&Old, &New) -> bool,
    ) -> Self {
        for (row, fate) in old.iter().zip(&mut fates) {
            let Fate::Open(key) = *fate else { continue };
            *fate = by_key.first_unspent(key, |at| taken[at]).map_or(Fate::Removed, |at| {
                taken[at] = true;
                if same(row, &new[at]) { Fate::Unchanged(at) } else { Fate::Changed(at) }
            });
        }
        Self {
            old: old.into_iter(),
            fates: fates.into_iter(),
            new: new.into_iter().map(Some).collect::<Vec<_>>().into_iter(),
            additions: taken.iter().filter(|&&taken| !taken).count(),
        }
    }
}

/// Finds the new rows with each old row's key.
fn open_by_key<Old, New, K: CrossComparer<New, Old>>(
    old: &[Old],
    new: &[New],
    key: K,
) -> (Vec<Fate>, RowsByKey) {
    let keyer = Keyer::new(key);
    let (index, by_key) = RowsByKey::of(new, &keyer);
    let mut fates = Vec::with_capacity(old.len());
    let mut rows = Ahead::new(old.iter());
    while let Some((row, code)) = keyer.next((&mut rows, |row| *row), (&index, |at| &new[at])) {
        let key = index.find(code, |at| keyer.comparer.matches(&new[at], row));
        fates.push(key.map_or(Fate::Removed, Fate::Open));
    }
    (fates, by_key)
}

/// Pairs equal content within keys that have many rows. `crowded` holds `(key, old row)`.
fn pair_crowded<Old, New, C: CrossComparer<New, Old>>(
    old: &[Old],
    new: &[New],
    crowded: &[(usize, usize)],
    by_key: &RowsByKey,
    content: &Keyer<C>,
    taken: &mut [bool],
    fates: &mut [Fate],
) {
    let mut listed = alloc::vec![false; new.len()];
    let mut rows = Vec::new();
    for &(key, _) in crowded {
        if !core::mem::replace(&mut listed[key], true) {
            rows.extend(by_key.rows(key).map(|at| (key, at)));
        }
    }
    let (mut index, mut alike) = (Index::new(), RowsByKey::apart(rows.len()));
    for (i, &(key, at)) in rows.iter().enumerate().rev() {
        let code = content.hash_after(key, &new[at]);
        let same =
            |j: usize| rows[j].0 == key && content.comparer.equals(&new[rows[j].1], &new[at]);
        match index.find(code, same) {
            Ok(last) => alike.link(last, i),
            Err(vacancy) => index.fill(vacancy, i),
        }
    }
    for &(key, row) in crowded {
        let same =
            |i: usize| rows[i].0 == key && content.comparer.matches(&new[rows[i].1], &old[row]);
        let found = index.find(content.hash_after(key, &old[row]), same).ok();
        if let Some(i) = found.and_then(|last| alike.first_unspent(last, |i| taken[rows[i].1])) {
            let at = rows[i].1;
            (taken[at], fates[row]) = (true, Fate::Unchanged(at));
        }
    }
}

impl<Old, New> Iterator for Diff<Old, New> {
    type Item = Change<Old, New>;

    #[inline]
    fn next(&mut self) -> Option<Self::Item> {
        let Some(old) = self.old.next() else {
            let added = self.new.find_map(|row| row)?;
            self.additions -= 1;
            return Some(Change::Added(added));
        };
        let mut partner = |at: usize| self.new.as_mut_slice()[at].take();
        Some(match self.fates.next()? {
            Fate::Removed | Fate::Open(_) => Change::Removed(old),
            Fate::Changed(at) => Change::Changed(old, partner(at)?),
            Fate::Unchanged(at) => Change::Unchanged(old, partner(at)?),
        })
    }

    fn size_hint(&self) -> (usize, Option<usize>) {
        let len = self.old.len() + self.additions;
        (len, Some(len))
    }
}

impl<Old, New> ExactSizeIterator for Diff<Old, New> {}

impl<Old, New> FusedIterator for Diff<Old, New> {}

impl<Old, New> fmt::Debug for Diff<Old, New> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Diff").field("len", &self.len()).finish_non_exhaustive()
    }
}
