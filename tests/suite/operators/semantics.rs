//! Each hashed operator against the model, on both sides of each switch in the table.

use std::fmt::Debug;

use comparer_core::prelude::*;
use fastrand::Rng;

use super::model::{self, Lookup};
use crate::support::hashers::{NARROW, SOUND};
use crate::support::rows::{
    ByContent, ByKey, Foreign, Keys, Row, RowComparer, rows, short_pairs, under_each_hash,
};

/// `next`, `collect` and `count` each take a path of their own.
#[track_caller]
pub fn yields<I: Iterator<Item: PartialEq + Debug>>(make: impl Fn() -> I, expected: &[I::Item]) {
    let mut stepped = make();
    assert_eq!(std::iter::from_fn(|| stepped.next()).collect::<Vec<_>>(), expected);
    assert_eq!(make().collect::<Vec<_>>(), expected);
    assert_eq!(make().count(), expected.len());
}

fn sets(left: &[Row], right: &[Row], c: impl RowComparer) {
    let (l, r) = (|| left.iter().copied(), || right.iter().copied());
    let filter = |keep: fn(usize, usize) -> bool| model::filter(left, right, keep);
    let (only_left, only_right) = (model::except(left, right), model::except(right, left));

    yields(|| l().distinct(c), &model::distinct(left));
    yields(|| l().union(r(), c), &model::distinct(&[left, right].concat()));
    yields(|| l().except(r(), c), &only_left);
    yields(|| l().intersect(r(), c), &model::intersect(left, right));
    yields(|| l().semi_join(r(), c), &filter(|_, others| others > 0));
    yields(|| l().anti_join(r(), c), &filter(|_, others| others == 0));
    yields(|| l().except_all(r(), c), &filter(|earlier, others| earlier >= others));
    yields(|| l().intersect_all(r(), c), &filter(|earlier, others| earlier < others));
    assert!(l().symmetric_difference(r(), c).eq([&only_left[..], &only_right].concat()));

    let keys = |rows: &[Row]| rows.iter().map(|row| row.key).collect::<Vec<_>>();
    let (mut left_keys, mut right_keys) = (keys(left), keys(right));
    assert_eq!(l().sequence_eq(r(), c), left_keys == right_keys);
    left_keys.sort_unstable();
    right_keys.sort_unstable();
    assert_eq!(l().multiset_eq(r(), c), left_keys == right_keys);
    assert!(l().multiset_eq(l().rev(), c));
    assert_eq!(l().is_subset_of(r(), c), only_left.is_empty());
    assert_eq!(l().set_eq(r(), c), only_left.is_empty() && only_right.is_empty());
}

fn duplicates(rows: &[Row], _: &[Row], c: impl RowComparer) {
    let l = || rows.iter().copied();
    let groups = model::groups(rows);
    let each = |pick: fn(&Vec<Row>) -> Option<&Row>| groups.iter().filter_map(pick).copied();
    let runs = rows.chunk_by(|a, b| a.key == b.key).map(|run| run[0]);

    yields(|| l().repeats(c), &model::filter(rows, &[], |earlier, _| earlier > 0));
    yields(|| l().distinct_adjacent(c), &runs.collect::<Vec<_>>());
    assert!(l().duplicated(c).eq(model::filter(rows, rows, |_, count| count > 1)));
    assert!(l().singletons(c).eq(model::filter(rows, rows, |_, count| count == 1)));
    assert!(l().groups(c).eq(groups.clone()));
    assert!(l().tally(c).eq(groups.iter().map(|group| (group[0], group.len()))));
    assert_eq!(l().all_distinct(c), groups.len() == rows.len());
    assert!(l().distinct_last(c).eq(each(|group| group.last())));
    // Of equal items, std's `min_by_key` picks the first, and its `max_by_key` the last.
    let least = each(|group| group.iter().min_by_key(|row| row.content));
    let greatest = each(|group| group.iter().rev().max_by_key(|row| row.content));
    assert!(l().distinct_min_by_key(c, |row| row.content).eq(least));
    assert!(l().distinct_max_by_key(c, |row| row.content).eq(greatest));
    let mix = |kept: Row, later: Row| Row { id: kept.id.rotate_left(1) ^ later.id, ..kept };
    let merged = groups.iter().filter_map(|group| group.iter().copied().reduce(mix));
    assert!(l().distinct_merge(c, |kept, later| *kept = mix(*kept, later)).eq(merged));
}

fn joins(left: &[Row], right: &[Row], c: impl RowComparer) {
    let (l, r) = (|| left.iter().copied(), || right.iter().copied());
    let outer = model::left_join(left, right);
    let inner: Vec<_> = outer.iter().filter_map(|&(row, other)| Some((row, other?))).collect();
    let flipped: Vec<_> = model::left_join(right, left).into_iter().map(|(a, b)| (b, a)).collect();
    let lookup = Lookup::new(right);

    yields(|| l().inner_join(r(), c), &inner);
    yields(|| l().left_join(r(), c), &outer);
    yields(|| l().right_join(r(), c), &flipped);
    assert!(l().full_join(r(), c).eq(model::full_join(left, right)));
    assert!(l().group_join(r(), c).eq(l().map(|row| (row, lookup.like(&row).to_vec()))));
    assert!(l().upsert(r(), c).eq(model::upsert(left, right)));
    assert!(l().diff(r(), c, ByContent).eq(model::diff(left, right)));
}

fn in_place(left: &[Row], right: &[Row], c: impl RowComparer) {
    let after = |change: &dyn Fn(&mut Vec<Row>)| {
        let mut rows = left.to_vec();
        change(&mut rows);
        rows
    };
    let r = || right.iter().copied();
    assert_eq!(after(&|rows| rows.retain_distinct(c)), model::distinct(left));
    assert_eq!(after(&|rows| rows.retain_in(r(), c)), model::filter(left, right, |_, n| n > 0));
    assert_eq!(
        after(&|rows| rows.retain_not_in(r(), c)),
        model::filter(left, right, |_, n| n == 0)
    );
}

/// Up to 1,536 rows, the table is sized at once. Past 20,480 it is large from its 1,793rd key, and the rest
/// go in batches of 256.
fn long_pairs() -> impl Iterator<Item = (Vec<Row>, Vec<Row>)> {
    let mut rng = Rng::with_seed(1);
    let sizes = [(1536, 0), (1537, 0), (20_480, 0), (20_481, 0), (20_482, 0), (16_000, 5000)];
    sizes.into_iter().map(move |(keys, more)| {
        let mut side = |first: u32| {
            let once = (first..first + keys).map(|key| Row { key, content: 0, id: key });
            let mut side: Vec<Row> = once.chain(rows(&mut rng, more, 2 * keys)).collect();
            // New keys that repeat within one batch.
            side.extend_from_within(side.len() - more as usize / 300..);
            side
        };
        (side(0), side(keys / 2))
    })
}

macro_rules! against_the_model {
    ($($family:ident)*) => {$(
        mod $family {
            use super::*;

            #[test]
            fn match_the_model_whatever_the_hashes() {
                for (left, right) in short_pairs() {
                    under_each_hash!(|c| $family(&left, &right, c));
                    $family(&left, &right, Keys);
                }
            }

            #[test]
            fn match_the_model_around_each_size_switch() {
                for (left, right) in long_pairs() {
                    $family(&left, &right, ByKey.with_hasher(NARROW));
                }
                let (left, right) = long_pairs().last().unwrap();
                $family(&left, &right, ByKey.with_hasher(SOUND));
                $family(&left, &right, ByKey);
            }
        }
    )*};
}

against_the_model!(sets duplicates joins in_place);

#[test]
fn diff_pairs_equal_content_in_crowded_keys_whatever_its_hashes() {
    for seed in 0..30 {
        let mut rng = Rng::with_seed(seed);
        let mut side = || {
            let len = rng.u32(20..90);
            let rows = rows(&mut rng, len, 2).into_iter();
            rows.map(|row| Row { content: row.id.to_le_bytes()[0] % 24, ..row }).collect::<Vec<_>>()
        };
        let (old, new) = (side(), side());
        for hasher in [SOUND, crate::support::hashers::COLLIDING] {
            let changes =
                old.iter().copied().diff(new.clone(), ByKey, ByContent.with_hasher(hasher));
            assert!(changes.eq(model::diff(&old, &new)));
        }
    }
}

#[test]
fn the_other_side_may_have_another_type() {
    for (left, right) in short_pairs() {
        let foreign: Vec<Foreign> = right.iter().copied().map(Foreign).collect();
        let l = || left.iter().copied();
        under_each_hash!(|c| {
            assert!(l().except(&foreign, c).eq(model::except(&left, &right)));
            assert!(l().intersect(&foreign, c).eq(model::intersect(&left, &right)));
            let reversed = foreign.iter().copied().except(&left, c).map(|row| row.0);
            assert!(reversed.eq(model::except(&right, &left)));
            let joined = l().left_join(&foreign, c).map(|(row, other)| (row, other.map(|o| o.0)));
            assert!(joined.eq(model::left_join(&left, &right)));
            assert_eq!(l().diff(&foreign, c, ByContent).len(), model::diff(&left, &right).len());
        });
    }
}

#[test]
fn sorting_is_stable() {
    for (mut rows, _) in short_pairs() {
        let mut expected = rows.clone();
        expected.sort_by_key(|row| row.key);
        assert!(rows.iter().sorted_with(ByKey).eq(&expected));
        rows.sort_with(ByKey);
        assert_eq!(rows, expected);
    }
}
