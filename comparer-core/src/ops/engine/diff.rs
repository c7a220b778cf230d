//! Pairs old rows with new ones.

use alloc::vec::{self, Vec};
use core::fmt;
use core::iter::FusedIterator;

use crate::CrossComparer;
use crate::table::{Keyer, Rings, peek};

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
    /// Not paired yet; its key's new rows are in this ring.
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
        let keyer = Keyer::new(key);
        let (mut index, rings) = Rings::of(&new, &keyer);
        let mut fates = Vec::with_capacity(old.len());
        index.look_up(
            old.iter(),
            &mut fates,
            (
                |_, &row| keyer.hash(row),
                |_, at| peek(&keyer.comparer, &new[at]),
                |_, at, &row| keyer.comparer.matches(&new[at], row),
            ),
            |fates, _, ring| fates.push(ring.map_or(Fate::Removed, Fate::Open)),
        );
        Self::pair(old, new, fates, rings, &Keyer::new(content))
    }

    /// The diff of rows that all have one key.
    pub(crate) fn of_one_key<C>(old: Vec<Old>, new: Vec<New>, content: &Keyer<C>) -> Self
    where
        C: CrossComparer<New, Old>,
    {
        let fate = new.len().checked_sub(1).map_or(Fate::Removed, Fate::Open);
        let (fates, rings) = (alloc::vec![fate; old.len()], Rings::single(new.len()));
        Self::pair(old, new, fates, rings, content)
    }

    fn pair<C: CrossComparer<New, Old>>(
        old: Vec<Old>,
        new: Vec<New>,
        mut fates: Vec<Fate>,
        mut rings: Rings,
        content: &Keyer<C>,
    ) -> Self {
        /// How far into a key's rows a search for equal content goes before a table takes over.
        const SEARCH: usize = 16;

        let mut taken = alloc::vec![false; new.len()];
        let mut crowded = Vec::new();
        for (row, fate) in fates.iter_mut().enumerate() {
            let Fate::Open(ring) = *fate else { continue };
            for (step, at) in rings.rows(ring).enumerate() {
                if step == SEARCH {
                    crowded.push((ring, row));
                    break;
                }
                if !taken[at] && content.comparer.matches(&new[at], &old[row]) {
                    (taken[at], *fate) = (true, Fate::Unchanged(at));
                    break;
                }
            }
        }
        if !crowded.is_empty() {
            pair_crowded(&old, &new, &crowded, &rings, content, &mut taken, &mut fates);
        }
        for fate in &mut fates {
            let Fate::Open(ring) = *fate else { continue };
            *fate = rings.first_unspent(ring, |at| taken[at]).map_or(Fate::Removed, |at| {
                taken[at] = true;
                Fate::Changed(at)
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

/// Pairs equal content within keys that have many rows. `crowded` holds `(ring, old row)`.
fn pair_crowded<Old, New, C: CrossComparer<New, Old>>(
    old: &[Old],
    new: &[New],
    crowded: &[(usize, usize)],
    rings: &Rings,
    content: &Keyer<C>,
    taken: &mut [bool],
    fates: &mut [Fate],
) {
    let mut listed = alloc::vec![false; new.len()];
    let mut rows = Vec::new();
    for &(ring, _) in crowded {
        if !core::mem::replace(&mut listed[ring], true) {
            rows.extend(rings.rows(ring).map(|at| (ring, at)));
        }
    }
    let (index, mut alike) = Rings::by(
        rows.len(),
        (
            |i: usize| content.hash_after(rows[i].0, &new[rows[i].1]),
            |_| (),
            |i: usize, j: usize| {
                rows[i].0 == rows[j].0 && content.comparer.equals(&new[rows[i].1], &new[rows[j].1])
            },
        ),
    );
    for &(ring, row) in crowded {
        let same =
            |i: usize| rows[i].0 == ring && content.comparer.matches(&new[rows[i].1], &old[row]);
        let found = index.find(content.hash_after(ring, &old[row]), same);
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
