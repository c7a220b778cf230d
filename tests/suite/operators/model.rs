//! What each operator means, with no hashing.

use std::collections::BTreeMap;

use comparer_core::{Change, Joined};

use crate::support::rows::Row;

/// The rows of each key.
pub struct Lookup(BTreeMap<u32, Vec<Row>>);

impl Lookup {
    pub fn new(rows: &[Row]) -> Self {
        let mut groups = BTreeMap::<u32, Vec<Row>>::new();
        for &row in rows {
            groups.entry(row.key).or_default().push(row);
        }
        Self(groups)
    }

    pub fn like(&self, row: &Row) -> &[Row] {
        self.0.get(&row.key).map_or(&[], Vec::as_slice)
    }
}

/// Keeps a left row by the number of earlier left rows with its key, and of right rows with it.
pub fn filter(left: &[Row], right: &[Row], keep: impl Fn(usize, usize) -> bool) -> Vec<Row> {
    let (right, mut seen) = (Lookup::new(right), BTreeMap::new());
    let mut kept = left.to_vec();
    kept.retain(|row| {
        let earlier = *seen.entry(row.key).and_modify(|count| *count += 1).or_insert(0);
        keep(earlier, right.like(row).len())
    });
    kept
}

pub fn distinct(rows: &[Row]) -> Vec<Row> {
    filter(rows, &[], |earlier, _| earlier == 0)
}

pub fn except(left: &[Row], right: &[Row]) -> Vec<Row> {
    filter(left, right, |earlier, others| earlier == 0 && others == 0)
}

pub fn intersect(left: &[Row], right: &[Row]) -> Vec<Row> {
    filter(left, right, |earlier, others| earlier == 0 && others > 0)
}

pub fn groups(rows: &[Row]) -> Vec<Vec<Row>> {
    let lookup = Lookup::new(rows);
    distinct(rows).iter().map(|first| lookup.like(first).to_vec()).collect()
}

pub fn left_join(left: &[Row], right: &[Row]) -> Vec<(Row, Option<Row>)> {
    let right = Lookup::new(right);
    let mut joined = Vec::new();
    for row in left {
        joined.extend(right.like(row).iter().map(|&other| (*row, Some(other))));
        joined.extend(right.like(row).is_empty().then_some((*row, None)));
    }
    joined
}

pub fn full_join(left: &[Row], right: &[Row]) -> Vec<Joined<Row>> {
    let pair = |(row, other): (Row, Option<Row>)| {
        other.map_or(Joined::Left(row), |other| Joined::Both(row, other))
    };
    let unmatched = filter(right, left, |_, others| others == 0);
    left_join(left, right)
        .into_iter()
        .map(pair)
        .chain(unmatched.into_iter().map(Joined::Right))
        .collect()
}

pub fn upsert(left: &[Row], changes: &[Row]) -> Vec<Row> {
    let lookup = Lookup::new(changes);
    let mut rows = [left, &except(changes, left)].concat();
    let mut seen = std::collections::BTreeSet::new();
    for row in rows.iter_mut().filter(|row| seen.insert(row.key)) {
        *row = *lookup.like(row).last().unwrap_or(row);
    }
    rows
}

pub fn diff(old: &[Row], new: &[Row]) -> Vec<Change<Row>> {
    let mut unpaired = BTreeMap::<u32, Vec<usize>>::new();
    for (at, row) in new.iter().enumerate() {
        unpaired.entry(row.key).or_default().push(at);
    }
    let mut take = |row: &Row, any_content: bool| {
        let candidates = unpaired.get_mut(&row.key)?;
        let found =
            candidates.iter().position(|&at| any_content || new[at].content == row.content)?;
        Some(new[candidates.remove(found)])
    };
    let twins: Vec<Option<Row>> = old.iter().map(|row| take(row, false)).collect();
    let mut changes: Vec<Change<Row>> = (old.iter().zip(twins))
        .map(|(&row, twin)| match twin {
            Some(twin) => Change::Unchanged(row, twin),
            None => take(&row, true).map_or(Change::Removed(row), |new| Change::Changed(row, new)),
        })
        .collect();
    let mut added: Vec<usize> = unpaired.into_values().flatten().collect();
    added.sort_unstable();
    changes.extend(added.into_iter().map(|at| Change::Added(new[at])));
    changes
}
