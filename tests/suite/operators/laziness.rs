//! What a lazy operator reads, and when.

use std::cell::Cell;
use std::sync::mpsc;

use comparer_core::prelude::*;
use comparer_core::rules::Natural;

use crate::support::hashers::SOUND;
use crate::support::sources::{counted, untouchable};

#[test]
fn building_reads_nothing() {
    macro_rules! build {
        ($left:expr; $($unary:ident)*; $($binary:ident)*) => {
            $(assert!(format!("{:?}", $left.$unary(Natural)).ends_with("{ .. }"));)*
            $(assert!(format!("{:?}", $left.$binary(untouchable::<u8>(), Natural)).ends_with("{ .. }"));)*
        };
    }
    build!(untouchable::<u8>(); distinct repeats distinct_adjacent;
        union except intersect semi_join anti_join except_all intersect_all
        inner_join left_join right_join full_join group_join
        merge_union merge_except merge_intersect);
    build!(untouchable::<Result<u8, ()>>(); distinct_ok; except_ok intersect_ok semi_join_ok anti_join_ok);
    drop(untouchable::<u8>().merge_diff(untouchable::<u8>(), Natural, Natural));
}

#[test]
fn the_first_next_reads_the_indexed_side_and_one_streamed_item() {
    macro_rules! first_step {
        ($right:expr; $($operator:ident)*) => {$(
            let (streamed, indexed) = (Cell::new(0), Cell::new(0));
            let mut items = counted(0_u32.., &streamed).$operator(counted($right, &indexed), Natural);
            assert!(items.next().is_some());
            assert_eq!((streamed.get(), indexed.get()), (1, 3), stringify!($operator));
        )*};
    }
    first_step!(0..3; intersect semi_join intersect_all inner_join left_join full_join group_join);
    first_step!(5..8; except anti_join except_all);
    assert_eq!((0..3).right_join(1_u32.., Natural).next(), Some((Some(1), 1)));
}

#[test]
fn union_reaches_its_right_side_only_after_the_left() {
    assert!([1, 2].into_iter().union(untouchable(), Natural).take(2).eq([1, 2]));
}

#[test]
fn next_and_for_each_never_read_ahead_even_in_a_large_table() {
    const ROWS: usize = 10_000;

    let (reads, c) = (Cell::new(0), Natural.with_hasher(SOUND));
    let source = || {
        reads.set(0);
        counted(1..=ROWS, &reads)
    };
    let just_read = |row| assert_eq!(reads.get(), row);
    for row in source().distinct(c) {
        just_read(row);
    }
    source().distinct(c).for_each(just_read);
    source().except(ROWS..2 * ROWS, c).for_each(just_read);
    source().intersect(0..ROWS, c).for_each(just_read);
    source().inner_join(0..ROWS, c).for_each(|(row, _)| just_read(row));
}

#[test]
fn a_channel_can_answer_each_item_before_the_next_is_sent() {
    let (sender, receiver) = mpsc::channel();
    let mut fresh = receiver.try_iter().distinct(Natural);
    for (sent, expected) in [(1, Some(1)), (1, None), (2, Some(2))] {
        sender.send(sent).unwrap();
        assert_eq!(fresh.next(), expected);
    }
}

#[test]
fn answers_stop_at_the_first_counterexample() {
    assert!(!(0..).is_subset_of(0..3, Natural));
    assert!(!(0..).set_eq(0..3, Natural));
    assert!(!(0..).multiset_eq(0..3, Natural));
    assert!(!(0..).sequence_eq(0..3, Natural));
}
