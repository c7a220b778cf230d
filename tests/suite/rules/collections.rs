use std::cell::Cell;
use std::collections::{BTreeMap, BTreeSet, HashMap, HashSet, VecDeque};
use std::hash::{DefaultHasher, Hasher};

use comparer_core::laws;
use comparer_core::prelude::*;
use comparer_core::rules::{AsSet, Each, Float, IgnoreCase, Natural, Unordered};
use fastrand::Rng;

/// Shuffles and near misses of one list. Past 32 elements, a table takes over from searching.
fn lists(seed: u64) -> Vec<Vec<u8>> {
    let mut rng = Rng::with_seed(seed);
    let (len, values) = ([0_usize, 1, 3, 31, 32, 33, 70][rng.usize(..7)], rng.u8(1..60));
    let base: Vec<u8> = (0..len).map(|_| rng.u8(..values)).collect();
    let vary = |_| {
        let mut list = base.clone();
        rng.shuffle(&mut list);
        list.truncate(len.saturating_sub(rng.usize(..2)));
        list.extend(rng.bool().then(|| rng.u8(..values)));
        list
    };
    (0..8).map(vary).collect()
}

#[test]
fn collection_rules_keep_the_laws_and_agree_with_sorting() {
    for lists in (0..60).map(lists) {
        assert_eq!(laws::check_order(&Each(Natural), &lists), Ok(()));
        assert_eq!(laws::check(&Unordered(Natural), &lists), Ok(()));
        assert_eq!(laws::check(&AsSet(Natural), &lists), Ok(()));
        let sorted = |list: &[u8]| list.iter().copied().sorted_with(Natural).collect::<Vec<_>>();
        for (a, b) in lists.iter().flat_map(|a| lists.iter().map(move |b| (a, b))) {
            assert_eq!(Each(Natural).compare(a, b), a.cmp(b));
            assert_eq!(Unordered(Natural).equals(a, b), sorted(a) == sorted(b));
            assert_eq!(
                AsSet(Natural).equals(a, b),
                BTreeSet::from_iter(a) == BTreeSet::from_iter(b)
            );
        }
    }
}

#[test]
fn repeated_elements_do_not_cancel_in_the_hash() {
    fn hash(c: &impl Comparer<[u32]>, list: &[u32]) -> u64 {
        let mut state = DefaultHasher::new();
        c.hash_key(list, &mut state);
        state.finish()
    }
    let lists = || (0..100).flat_map(|n| [vec![n, n], vec![n + 1000, n + 1000, 500, 500]]);
    assert!(lists().map(|list| hash(&Unordered(Natural), &list)).all_distinct(Natural));
    assert!(lists().map(|list| hash(&AsSet(Natural), &list)).all_distinct(Natural));
    assert!((0..50).map(|n| hash(&Unordered(Natural), &[n, 100 - n])).all_distinct(Natural));
}

#[test]
fn comparing_without_order_is_not_quadratic() {
    struct Counting(Cell<usize>);

    impl Rule for Counting {
        type Value = usize;

        fn same(&self, a: &usize, b: &usize) -> bool {
            self.0.set(self.0.get() + 1);
            a == b
        }

        fn hash_value<H: Hasher>(&self, value: &usize, state: &mut H) {
            state.write_usize(*value);
        }
    }

    let rule = Counting(Cell::new(0));
    let forward: Vec<usize> = (0..10_000).map(|n| n / 2).collect();
    let backward: Vec<usize> = forward.iter().rev().copied().collect();
    assert!(
        Unordered(&rule).equals(&forward, &backward) && AsSet(&rule).equals(&forward, &backward)
    );
    assert!(rule.0.get() < 100_000, "{} comparisons", rule.0.get());
}

#[test]
fn maps_sets_and_nested_lists_are_collections() {
    let map = |key: &str, value: f64| HashMap::from([(key.to_owned(), value), ("z".into(), 1.0)]);
    let c = Unordered((IgnoreCase, Float));
    assert_eq!([map("a", 0.0), map("A", -0.0), map("a", 2.0)].into_iter().distinct(c).count(), 2);
    assert!(
        Unordered(Natural)
            .equals(&HashMap::from([(1, 2), (3, 4)]), &HashMap::from([(3, 4), (1, 2)]))
    );
    assert!(
        Each((IgnoreCase, Natural))
            .equals(&BTreeMap::from([("a", 1)]), &BTreeMap::from([("A", 1)]))
    );
    assert_eq!(
        [HashSet::from(["a", "A"])].iter().except([vec!["a"]], AsSet(IgnoreCase)).count(),
        0
    );
    assert_eq!([VecDeque::from([1, 2])].iter().except([[1, 2]], Each(Natural)).count(), 0);

    let nested = [vec![vec!["a"], vec![]], vec![vec![], vec!["A"]], vec![vec!["A"], vec![]]];
    assert_eq!(nested.iter().distinct(Each(Each(IgnoreCase))).count(), 2);
    assert_eq!(nested.iter().distinct(Unordered(AsSet(IgnoreCase))).count(), 1);
    assert_eq!(laws::check(&Unordered(Unordered(IgnoreCase)), &nested), Ok(()));
}

#[test]
fn none_is_the_empty_collection_under_none_as_empty() {
    use comparer_core::rules::NoneAsEmpty;

    let lists = [None, Some(vec![]), Some(vec!["a", "b"]), Some(vec!["B", "A"]), Some(vec![""])];
    assert_eq!(laws::check_order(&NoneAsEmpty(Each(IgnoreCase)), &lists), Ok(()));
    assert_eq!(laws::check(&NoneAsEmpty(AsSet(IgnoreCase)), &lists), Ok(()));
    assert_eq!(lists.iter().distinct(NoneAsEmpty(Each(IgnoreCase))).count(), 4);
    assert_eq!(lists.into_iter().distinct(NoneAsEmpty(Unordered(IgnoreCase))).map(drop).count(), 3);

    let c = NoneAsEmpty(Unordered(Natural));
    assert!(c.equals(&None, &Some(std::collections::HashMap::<u8, u8>::new())));
    assert_eq!([vec![], vec![1, 2]].iter().anti_join([None, Some(&[2, 1][..])], c).count(), 0);
}
