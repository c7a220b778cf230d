//! The common operators from 30 rows to a million, beside the best loop and beside `unique_by`.

use std::hash::Hash;
use std::hint::black_box;

use comparer_core::prelude::*;
use hashbrown::{HashMap, HashSet};
use itertools::Itertools;

use crate::input::{ByKey, ByNumber, Record, Shape, hashbrown_distinct};
use crate::race::{Race, mix};
use crate::sets::for_loop;

/// Short lists come many at a time. With fewer rows in all, the processor learns their branches.
const ROWS: usize = 200_000;

pub fn run() {
    let sizes = [("30", 30), ("1k", 1000), ("10k", 10_000), ("100k", 100_000), ("1M", 1_000_000)];
    for (name, rows) in sizes {
        let (shape, count) = (Shape { name, rows, keys: rows / 2 }, (ROWS / rows).max(1));
        let race = Race::new(Shape { rows: rows * count, ..shape });
        // A list shares half of its keys with the next one.
        let lists: Vec<_> = (0..).take(count + 1).map(|side| shape.records(side)).collect();
        compare(&race, "sizes, by name", &lists, (Record::key, ByKey));
        compare(&race, "sizes, by id", &lists, (|row| row.number, ByNumber));
    }
}

fn compare<'a, K: Hash + Eq>(
    race: &Race,
    kind: &str,
    lists: &'a [Vec<Record>],
    (key, c): (impl Fn(&'a Record) -> K + Copy, impl ComparerOf<Record> + Copy),
) {
    let each = |work: &dyn Fn(&'a [Record], &'a [Record]) -> u64| {
        let pairs = lists.iter().zip(&lists[1..]);
        pairs.map(|(list, next)| work(list, &next[..next.len() / 2])).fold(0, mix)
    };
    // The peer runs with its table grown, and presized.
    macro_rules! race {
        ($work:literal, |$a:ident, $b:pat_param, $room:pat_param| $ours:expr, $peer:expr) => {
            race.run(
                &format!("{kind}: {}", $work),
                &[
                    ("ours", &|()| each(&|$a, $b| $ours)),
                    ("grown", &|()| each(&|$a, $b| (|$room: usize| $peer)(0))),
                    ("presized", &|()| each(&|$a, $b| (|$room: usize| $peer)($a.len()))),
                ],
            )
        };
    }
    let len = |rows: Vec<&Record>| black_box(rows).len() as u64;
    let by_hand =
        |rows: &'a [Record], room| hashbrown_distinct(rows.iter(), move |row| key(row), room);
    let other = |rows: &'a [Record], room| {
        let mut keys = HashSet::with_capacity(room);
        keys.extend(rows.iter().map(key));
        keys
    };

    race!(
        "distinct",
        |a, _, room| len(a.iter().distinct(c).collect()),
        len(by_hand(a, room).collect())
    );
    race!(
        "distinct, against unique_by",
        |a, _, _| len(a.iter().distinct(c).collect()),
        len(a.iter().unique_by(|row| key(row)).collect())
    );
    race!(
        "distinct, `for`",
        |a, _, room| for_loop(a.iter().distinct(c)),
        for_loop(by_hand(a, room))
    );
    race!(
        "key_by, distinct",
        |a, _, room| len(a.iter().key_by(|row| key(row)).distinct().collect()),
        len(by_hand(a, room).collect())
    );
    race!("except", |a, b, room| len(a.iter().except(b, c).collect()), {
        let mut seen = other(b, room);
        len(a.iter().filter(|row| seen.insert(key(row))).collect())
    });
    race!("anti_join, `for`", |a, b, room| for_loop(a.iter().anti_join(b, c)), {
        let keys = other(b, room);
        for_loop(a.iter().filter(|row| !keys.contains(&key(row))))
    });
    race!("tally", |a, _, room| a.iter().tally(c).map(|(_, n)| (n * n) as u64).sum(), {
        let mut counts = HashMap::with_capacity(room);
        for row in a {
            counts.entry(key(row)).or_insert((row, 0_u64)).1 += 1;
        }
        counts.values().map(|(_, n)| n * n).sum()
    });
}
