//! Groups, counts, joins and diffs, on borrowed records.

use comparer_core::Change;
use comparer_core::prelude::*;
use hashbrown::HashMap;

use crate::input::{ByKey, ByPayload, Key, Record};
use crate::race::{Digest, Race, mix};

/// One entry a key, in order of first sight.
fn gather<'a, E>(
    rows: &'a [Record],
    capacity: usize,
    open: impl Fn(&'a Record) -> E,
    again: impl Fn(&mut E, &'a Record),
) -> Vec<E> {
    let mut positions = HashMap::with_capacity(capacity);
    let mut entries = Vec::new();
    for row in rows {
        let at = *positions.entry(row.key()).or_insert(entries.len());
        match entries.get_mut(at) {
            Some(entry) => again(entry, row),
            None => entries.push(open(row)),
        }
    }
    entries
}

const END: usize = usize::MAX;

/// Each key's first row, and each row's next with that key: no allocation a key.
fn chains(rows: &[Record], capacity: usize) -> (HashMap<Key<'_>, usize>, Vec<usize>) {
    let mut firsts = HashMap::with_capacity(capacity);
    let mut next = vec![END; rows.len()];
    for (at, row) in rows.iter().enumerate().rev() {
        next[at] = firsts.insert(row.key(), at).unwrap_or(END);
    }
    (firsts, next)
}

fn walk(first: usize, next: &[usize]) -> impl Iterator<Item = usize> {
    let link = |at: usize| (at != END).then_some(at);
    std::iter::successors(link(first), move |&at| link(next[at]))
}

fn join<'a>(
    left: &'a [Record],
    right: &'a [Record],
    capacity: usize,
) -> Vec<(&'a Record, &'a Record)> {
    let (firsts, next) = chains(right, capacity);
    let mut pairs = Vec::new();
    for row in left {
        if let Some(&first) = firsts.get(&row.key()) {
            pairs.extend(walk(first, &next).map(|at| (row, &right[at])));
        }
    }
    pairs
}

/// Pairs as `diff` does, but searches a key's rows one by one.
fn diff<'a>(old: &'a [Record], new: &'a [Record], capacity: usize) -> Vec<Change<&'a Record>> {
    let (firsts, next) = chains(new, capacity);
    let mut taken = vec![false; new.len()];
    let mut take = |first: usize, wanted: &dyn Fn(&Record) -> bool| {
        let at = walk(first, &next).find(|&at| !taken[at] && wanted(&new[at]))?;
        taken[at] = true;
        Some(&new[at])
    };
    let twins: Vec<(usize, Option<&Record>)> = (old.iter())
        .map(|row| {
            let first = firsts.get(&row.key()).copied().unwrap_or(END);
            (first, take(first, &|other| other.payload == row.payload))
        })
        .collect();
    let mut changes: Vec<_> = (old.iter().zip(twins))
        .map(|(row, (first, twin))| match twin {
            Some(twin) => Change::Unchanged(row, twin),
            None => {
                take(first, &|_| true).map_or(Change::Removed(row), |new| Change::Changed(row, new))
            }
        })
        .collect();
    changes.extend(
        new.iter().zip(taken).filter(|(_, taken)| !taken).map(|(row, _)| Change::Added(row)),
    );
    changes
}

impl Digest for Change<&Record> {
    fn digest(&self) -> u64 {
        match *self {
            Change::Removed(old) => mix(1, old.id),
            Change::Added(new) => mix(2, new.id),
            Change::Changed(old, new) => mix(3, (old, new).digest()),
            Change::Unchanged(old, new) => mix(4, (old, new).digest()),
        }
    }
}

pub fn run(race: &Race, left: &[Record], right: &[Record]) {
    let n = left.len();
    let groups = |capacity| gather(left, capacity, |row| vec![row], Vec::push);
    race.run(
        "groups",
        &[
            ("ours", &|()| left.iter().groups(ByKey).collect()),
            ("hashbrown, grown", &|()| groups(0)),
            ("hashbrown, presized", &|()| groups(n)),
        ],
    );
    let tally = |capacity| gather(left, capacity, |row| (row, 1), |(_, count), _| *count += 1);
    race.run(
        "tally",
        &[
            ("ours", &|()| left.iter().tally(ByKey).collect()),
            ("hashbrown, grown", &|()| tally(0)),
            ("hashbrown, presized", &|()| tally(n)),
        ],
    );

    // With a thousand rows a key on both sides, a join's output would be all that is measured.
    let right = &right[..n.min(2 * race.shape.keys)];
    race.run(
        "inner_join",
        &[
            ("ours", &|()| left.iter().inner_join(right, ByKey).collect()),
            ("hashbrown, grown", &|()| join(left, right, 0)),
            ("hashbrown, presized", &|()| join(left, right, right.len())),
        ],
    );
    race.run(
        "diff",
        &[
            ("ours", &|()| left.iter().diff(right, ByKey, ByPayload).collect()),
            ("hashbrown, grown", &|()| diff(left, right, 0)),
            ("hashbrown, presized", &|()| diff(left, right, right.len())),
        ],
    );
}
