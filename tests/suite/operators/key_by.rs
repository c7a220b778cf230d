//! `key_by`, `key_by_some` and `diff_by`, against the model of their twins.

use std::cell::Cell;

use comparer_core::Change::{Added, Changed, Removed, Unchanged};
use comparer_core::prelude::*;
use comparer_core::rules::Natural;
use fastrand::Rng;

use super::model;
use super::protocol::keeps_the_protocol;
use super::semantics::yields;
use crate::support::hashers::{COLLIDING, NARROW};
use crate::support::rows::{ByKey, Row, rows, short_pairs};
use crate::support::sources::{counted, untouchable};

/// A key that cannot be cloned.
#[derive(PartialEq, Eq, Hash)]
struct Token(u32);

/// Rows with a key from here up count as having none. Each has its own, as the model needs.
const NONE: u32 = 1 << 20;

fn with_missing_keys((mut left, mut right): (Vec<Row>, Vec<Row>)) -> (Vec<Row>, Vec<Row>) {
    let all = left.iter_mut().chain(&mut right).zip(NONE..);
    all.filter(|(row, _)| row.id % 5 == 0).for_each(|(row, key)| row.key = key);
    (left, right)
}

fn against_the_model<K>(
    left: &[Row],
    right: &[Row],
    key: fn(u32) -> K,
    rule: impl CrossComparer<K, K> + Copy,
) {
    let key = move |row: &Row| (row.key < NONE).then(|| key(row.key));
    let l = || left.iter().copied().key_by_some(key).using(rule);
    let r = || right.iter().copied().key_by_some(key);
    let filter = |keep: fn(usize, usize) -> bool| model::filter(left, right, keep);
    let (only_left, only_right) = (model::except(left, right), model::except(right, left));

    yields(|| l().distinct(), &model::distinct(left));
    yields(|| l().union(r()), &model::distinct(&[left, right].concat()));
    yields(|| l().except(r()), &only_left);
    yields(|| l().intersect(r()), &model::intersect(left, right));
    yields(|| l().semi_join(r()), &filter(|_, others| others > 0));
    yields(|| l().anti_join(r()), &filter(|_, others| others == 0));
    assert!(l().except_all(r()).eq(filter(|earlier, others| earlier >= others)));
    assert!(l().intersect_all(r()).eq(filter(|earlier, others| earlier < others)));
    assert!(l().symmetric_difference(r()).eq([&only_left[..], &only_right].concat()));
    assert_eq!(l().is_subset_of(r()), only_left.is_empty());
    assert_eq!(l().set_eq(r()), only_left.is_empty() && only_right.is_empty());
    assert_eq!(l().multiset_eq(r()), left.iter().multiset_eq(right, ByKey));

    let (twin, groups) = (|| left.iter().copied(), model::groups(left));
    yields(|| l().repeats(), &model::filter(left, &[], |earlier, _| earlier > 0));
    assert!(l().tally().eq(groups.iter().map(|group| (group[0], group.len()))));
    assert_eq!(l().all_distinct(), groups.len() == left.len());
    assert!(l().groups().eq(groups));
    assert!(
        l().duplicated().eq(twin().duplicated(ByKey))
            && l().singletons().eq(twin().singletons(ByKey))
    );
    assert!(l().distinct_last().eq(twin().distinct_last(ByKey)));
    let score = |row: &Row| row.content;
    assert!(l().distinct_max_by_key(score).eq(twin().distinct_max_by_key(ByKey, score)));
    assert!(l().distinct_min_by_key(score).eq(twin().distinct_min_by_key(ByKey, score)));

    let outer = model::left_join(left, right);
    yields(|| l().left_join(r()), &outer);
    yields(|| l().full_join(r()), &model::full_join(left, right));
    assert!(
        l().inner_join(r()).eq(outer.into_iter().filter_map(|(row, other)| Some((row, other?))))
    );
    assert!(l().right_join(r()).eq(model::left_join(right, left).into_iter().map(|(a, b)| (b, a))));
    assert!(l().group_join(r()).eq(twin().group_join(right.to_vec(), ByKey)));
    assert!(l().upsert(r()).eq(model::upsert(left, right)));

    // With one content throughout, the model pairs in order too.
    let blank =
        |rows: &[Row]| rows.iter().map(|&row| Row { content: 0, ..row }).collect::<Vec<_>>();
    let (old, new) = (blank(left), blank(right));
    let changes = old.iter().copied().key_by_some(key).using(rule);
    assert!(
        changes.diff(new.iter().copied().key_by_some(key), |_, _| true).eq(model::diff(&old, &new))
    );
}

#[test]
fn every_operator_matches_the_model_with_and_without_missing_keys() {
    let mut rng = Rng::with_seed(1);
    let long = (rows(&mut rng, 22_000, 30_000), rows(&mut rng, 21_000, 30_000));
    for (left, right) in short_pairs().chain(short_pairs().map(with_missing_keys)) {
        against_the_model(&left, &right, |key| key, Natural);
        against_the_model(&left, &right, Token, Natural.with_hasher(COLLIDING));
    }
    let (left, right) = with_missing_keys(long);
    against_the_model(&left, &right, |key| key, Natural);
    against_the_model(&left, &right, Token, Natural.with_hasher(NARROW));
}

#[test]
fn hints_folds_and_clones_agree_with_next_after_partial_use() {
    for (left, right) in short_pairs().filter(|(a, b)| a.len() + b.len() < 18).take(30) {
        let (l, r) = (|| left.iter().key_by(|row| row.key), || right.iter().key_by(|row| row.key));
        macro_rules! check {
            ($($operator:ident($($other:expr)?))*) => {$(keeps_the_protocol(l().$operator($($other)?));)*};
        }
        check! {
            distinct() repeats() union(r()) except(r()) intersect([1, 2]) anti_join(&[1, 2])
            inner_join(r()) right_join(r()) full_join(r()) group_join(r())
        }
        keeps_the_protocol(l().left_join(r()).read_ahead());
    }
}

#[test]
fn the_closure_runs_once_an_item() {
    let (calls, rows) = (Cell::new(0), rows(&mut Rng::with_seed(1), 9000, 8000));
    let side = || {
        rows.iter().key_by(|row| {
            calls.set(calls.get() + 1);
            row.key.to_string()
        })
    };
    macro_rules! check {
        ($($operator:ident($($other:expr),*) $sides:literal)*) => {$(
            side().$operator($($other),*).for_each(drop);
            drop(side().$operator($($other),*).collect::<Vec<_>>());
            assert_eq!(calls.take(), 2 * $sides * rows.len(), stringify!($operator));
        )*};
    }
    check! {
        distinct() 1 groups() 1 duplicated() 1 except(side()) 2 full_join(side()) 2 upsert(side()) 2
        diff(side(), |a, b| a == b) 2
    }
}

#[test]
fn it_is_as_lazy_as_its_twins() {
    let side = || untouchable::<u8>().key_by(|&n| n);
    drop((
        side().distinct(),
        side().union(side()),
        side().except(side()),
        side().full_join(side()),
    ));

    let (streamed, indexed) = (Cell::new(0), Cell::new(0));
    let mut rows = counted(0_u32.., &streamed).key_by(|n| n / 2).anti_join(counted(0..3, &indexed));
    assert_eq!((rows.next(), streamed.get(), indexed.get()), (Some(6), 7, 3));
}

#[test]
fn diff_by_pairs_a_repeated_key_in_order_and_asks_once_a_pair() {
    let (old, new) = (
        [('a', 1.0), ('a', 2.0), ('b', 7.004_999), ('c', 0.0)],
        [('b', 7.005_001), ('a', 2.0), ('d', 0.0)],
    );
    let (by_name, mut asked) = (comparer_core::by_key(|row: &(char, f64)| row.0), 0);
    let changes = old.into_iter().diff_by(new, by_name, |old, new| {
        asked += 1;
        (old.1 - new.1).abs() < 1e-3
    });
    assert!(changes.eq([
        Changed(old[0], new[1]),
        Removed(old[1]),
        Unchanged(old[2], new[0]),
        Removed(old[3]),
        Added(new[2])
    ]));
    assert_eq!(asked, 2);
}
