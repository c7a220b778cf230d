//! The work and the length of an explanation, counted.

use std::cell::Cell;
use std::collections::BTreeMap;
use std::hash::Hasher;

use comparer_core::prelude::*;
use comparer_core::rules::{Each, Natural, Unhashed, Unordered};

thread_local!(static CALLS: Cell<usize> = const { Cell::new(0) });

#[derive(Default)]
struct Counting;

impl Rule for Counting {
    type Value = u32;

    fn same(&self, a: &u32, b: &u32) -> bool {
        CALLS.set(CALLS.get() + 1);
        a == b
    }

    fn hash_value<H: Hasher>(&self, value: &u32, state: &mut H) {
        CALLS.set(CALLS.get() + 1);
        state.write_u32(*value);
    }
}

#[test]
fn long_lists_take_linear_work_and_fit_a_screen() {
    let (a, b): (Vec<u32>, Vec<u32>) = ((0..100_000).collect(), (20_000..120_000).rev().collect());
    let explanation = Unordered(Counting).explain(&a, &b);
    assert!(CALLS.take() < 300_000 && explanation.len() == 40_000);
    let text = explanation.to_string();
    assert_eq!((text.lines().count(), text.lines().last()), (51, Some("... and 39950 more")));

    assert_eq!(Unordered(Counting).explain(&vec![7; 100_000], &vec![7; 99_999]).len(), 1);
    assert!(CALLS.take() <= 400_000);
}

#[test]
fn a_recursive_value_takes_size_times_depth_and_its_path_prints_whole() {
    const DEPTH: usize = 60;

    #[derive(Debug, KeyComparer)]
    #[comparer(Same(value: Counting, list: Each<Same>, map: Unordered<(Natural, Same)>), explain)]
    struct Node {
        value: u32,
        list: Vec<Node>,
        map: BTreeMap<u8, Node>,
    }

    let leaf = |value| Node { value, list: Vec::new(), map: BTreeMap::new() };
    let wrap =
        |inner, _| Node { value: 0, list: vec![leaf(0)], map: [(0, leaf(0)), (1, inner)].into() };
    let explanation =
        Same.explain(&(0..DEPTH).fold(leaf(1), wrap), &(0..DEPTH).fold(leaf(2), wrap));
    assert!(CALLS.get() < 2 * 3 * DEPTH * DEPTH, "{} calls", CALLS.get());
    assert!(
        explanation
            .iter()
            .map(comparer_core::Difference::path)
            .eq(["map[1].".repeat(DEPTH) + "value"])
    );
    assert_eq!(explanation.to_string(), "map[1].".repeat(DEPTH) + "value: 1 -> 2");
}

#[test]
fn lists_that_are_nearly_alike_take_linear_work_with_no_hash() {
    #[derive(Debug, Eq)]
    struct Counted(u32);

    impl PartialEq for Counted {
        fn eq(&self, other: &Self) -> bool {
            Counting.same(&self.0, &other.0)
        }
    }

    let list =
        |odd| (0..30_000).map(|n| Counted(if n == 9000 { odd } else { n })).collect::<Vec<_>>();
    assert!(Unordered(Unhashed).explain(&list(1), &list(1)).is_empty() && CALLS.take() == 30_000);
    let explanation = Unordered(Unhashed).explain(&list(1), &list(2));
    assert_eq!(explanation.to_string(), "Counted(1) -> (none)\n(none) -> Counted(2)");
    assert!(CALLS.take() < 5 * 30_000);
}
