//! The work and the length of an explanation, counted.

use std::cell::Cell;
use std::collections::BTreeMap;
use std::hash::Hasher;

use comparer_core::prelude::*;
use comparer_core::rules::{Aligned, Each, Natural, Unhashed, Unordered};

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

#[test]
fn unrelated_lists_are_hashed_once_and_not_compared_again_and_again() {
    let (a, b): (Vec<u32>, Vec<u32>) = ((0..20_000).collect(), (20_000..40_000).collect());
    assert_eq!(Aligned(Counting).explain(&a, &b).len(), 20_000);
    assert!(CALLS.get() < 4 * 20_000, "{} calls", CALLS.get());
}

#[test]
fn a_tree_explains_many_changed_maps_in_a_few_times_the_work_of_each() {
    comparer! { Tree { u32: Counting }, explain; }

    let maps = |odd| {
        (0..2000)
            .map(|n| (0..10_u8).map(|key| (key, n + odd * u32::from(key == 3))).collect())
            .collect()
    };
    let [a, b]: [Vec<BTreeMap<u8, u32>>; 2] = [0, 1].map(maps);
    let by_index = Each(Unordered((Natural, Counting))).explain(&a, &b);
    let calls = CALLS.take();
    assert_eq!(Tree.explain(&a, &b), by_index);
    assert!(CALLS.get() < 3 * calls, "{} calls against {calls}", CALLS.get());
}

#[test]
fn a_failed_assertion_on_large_elements_takes_little_more_than_their_explanation() {
    let lists = |start: u32| {
        (0..300).map(|list| (0..300).map(|n| start + list * 300 + n).collect()).collect()
    };
    let [a, b]: [Vec<Vec<u32>>; 2] = [0, 100_000].map(lists);
    let c = Unordered(Unordered(Counting));
    assert_eq!(c.explain(&a, &b).len(), 600);
    let calls = CALLS.take();
    assert!(super::failure(|| assert_same!(a, b, c)).contains("nearest pair"));
    assert!(CALLS.get() < 2 * calls, "{} calls against {calls}", CALLS.get());
}
