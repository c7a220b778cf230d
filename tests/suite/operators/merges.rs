//! The operators on sorted input.

use comparer_core::prelude::*;
use comparer_core::rules::Natural;
use comparer_core::{Change, OrderError, Side};

use crate::support::peak_bytes;
use crate::support::rows::{ByContent, ByKey, Foreign, Row, short_pairs};

fn sorted_pairs() -> impl Iterator<Item = (Vec<Row>, Vec<Row>)> {
    let sorted = |rows: Vec<Row>| rows.into_iter().sorted_with(ByKey).collect();
    short_pairs().map(move |(left, right)| (sorted(left), sorted(right)))
}

#[test]
fn merges_give_their_hashed_twins_rows_in_key_order() {
    for (left, right) in sorted_pairs() {
        let (l, foreign) = (|| left.iter(), || right.iter().copied().map(Foreign));
        assert!(
            l().merge_union(&right, ByKey).eq(l().union(&right, ByKey).sorted_with(ByKey).map(Ok))
        );
        assert!(l().merge_except(foreign(), ByKey).eq(l().except(&right, ByKey).map(Ok)));
        assert!(l().merge_intersect(foreign(), ByKey).eq(l().intersect(&right, ByKey).map(Ok)));

        let mut changes: Vec<_> = l().diff(foreign(), ByKey, ByContent).collect();
        changes.sort_by_key(|change| match change {
            Change::Added(Foreign(row)) => row.key,
            Change::Removed(row) | Change::Changed(row, _) | Change::Unchanged(row, _) => row.key,
        });
        assert!(l().merge_diff(foreign(), ByKey, ByContent).eq(changes.into_iter().map(Ok)));
    }
}

/// The error, which must be the last item and the only error.
fn ending<T>(items: impl Iterator<Item = Result<T, OrderError>>) -> Option<(Side, u64)> {
    let mut errors = items.map(Result::err).skip_while(Option::is_none);
    let error = errors.next()??;
    assert!(errors.next().is_none());
    Some((error.side(), error.position()))
}

#[test]
fn any_row_out_of_order_ends_the_stream_with_its_side_and_position() {
    for ((unsorted, _), (_, sorted)) in short_pairs().zip(sorted_pairs()) {
        let fault = (1..).zip(unsorted.windows(2)).find(|(_, pair)| pair[0].key > pair[1].key);
        for (left, right, side) in
            [(&unsorted, &sorted, Side::Left), (&sorted, &unsorted, Side::Right)]
        {
            let expected = fault.map(|(position, _)| (side, position));
            assert_eq!(ending(left.iter().merge_union(right, ByKey)), expected);
            assert_eq!(ending(left.iter().merge_except(right, ByKey)), expected);
            assert_eq!(ending(left.iter().merge_intersect(right, ByKey)), expected);
            assert_eq!(ending(left.iter().merge_diff(right, ByKey, ByContent)), expected);
        }
    }
}

#[test]
fn the_error_names_the_side_the_position_and_the_fix() {
    let error = [1].into_iter().merge_except([5, 6, 1], Natural).find_map(Result::err).unwrap();
    assert_eq!(
        error.to_string(),
        "the right input is out of order at position 2; sort it by the same comparer"
    );
}

#[test]
fn endless_inputs_work() {
    let (evens, thirds) = ((0..).step_by(2), (0..).step_by(3));
    assert!(evens.merge_intersect(thirds, Natural).take(3).eq([Ok(0), Ok(6), Ok(12)]));
}

#[test]
fn memory_does_not_grow_with_the_input() {
    let peak = |len: u32| {
        let side = |step: u32| (0..len).map(move |n| Box::new(n / 3 * step));
        peak_bytes(|| {
            assert!(side(1).merge_union(side(2), Natural).all(|row| row.is_ok()));
            assert!(side(1).merge_diff(side(2), Natural, Natural).all(|row| row.is_ok()));
        })
    };
    assert_eq!(peak(30_000), peak(300));
}
