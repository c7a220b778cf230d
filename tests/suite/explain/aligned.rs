//! Lists that are lined up.

use std::cell::Cell;
use std::collections::VecDeque;

use comparer_core::prelude::*;
use comparer_core::rules::{Aligned, AsList, Each, IgnoreCase, Natural, NoneAsEmpty};
use comparer_core::{Difference, by_key, laws};
use fastrand::Rng;
use smallvec::SmallVec;

use crate::support::hashers::calls;
use crate::support::peak_bytes;

fn lines(a: &str, b: &str) -> String {
    let [a, b] = [a, b].map(|text| text.chars().collect::<Vec<_>>());
    Aligned(Natural).explain(&a, &b).to_string().replace('\n', "; ")
}

#[test]
fn an_index_is_the_lefts_unless_only_the_right_has_the_element() {
    assert_eq!(lines("abcd", "xabd"), "[0]: (none) -> 'x'; [2]: 'c' -> (none)");
    assert_eq!(
        lines("abcd", "bxyzd"),
        "[0]: 'a' -> (none); [2]: 'c' -> 'x'; [2]: (none) -> 'y'; [3]: (none) -> 'z'"
    );
    assert_eq!(
        (lines("", "a"), lines("a", "a"), lines("", "")),
        ("[0]: (none) -> 'a'".into(), String::new(), String::new())
    );
}

#[test]
fn it_goes_into_each_pair_and_into_wrappers() {
    let (old, new) = (vec![vec!["a"], vec!["b", "c"]], vec![vec!["A"], vec!["x", "B", "c"]]);
    assert_eq!(
        Aligned(Aligned(IgnoreCase)).explain(&old, &new).to_string(),
        r#"[1][0]: (none) -> "x""#
    );

    let (old, new) = (SmallVec::<[u8; 2]>::from([1, 2]), VecDeque::from([2]));
    assert_eq!(AsList(Aligned(Natural)).explain(&old, &new).to_string(), "[0]: 1 -> (none)");
    assert_eq!(
        NoneAsEmpty(Aligned(Natural)).explain(&Some(vec![1, 2]), &vec![2]).to_string(),
        "[0]: 1 -> (none)"
    );
    assert_same!(None::<Vec<u8>>, Some(Vec::<u8>::new()), NoneAsEmpty(Aligned(Natural)));
}

/// The length of a longest common subsequence, by the plain table.
fn longest(a: &[u8], b: &[u8]) -> usize {
    let mut table = vec![vec![0; b.len() + 1]; a.len() + 1];
    for (x, y) in (0..a.len()).flat_map(|x| (0..b.len()).map(move |y| (x, y))) {
        table[x + 1][y + 1] =
            if a[x] == b[y] { table[x][y] + 1 } else { table[x][y + 1].max(table[x + 1][y]) };
    }
    table[a.len()][b.len()]
}

/// The list that an explanation makes of `old`.
fn patched(old: &[u8], lines: &[Difference]) -> Vec<u8> {
    let (mut new, mut read) = (Vec::new(), 0);
    for line in lines {
        let index: usize = line.path().trim_matches(['[', ']']).parse().unwrap();
        let kept = index - if line.left().is_some() { read } else { new.len() };
        new.extend(&old[read..][..kept]);
        new.extend(line.right().map(|text| text.parse::<u8>().unwrap()));
        read += kept + usize::from(line.left().is_some());
    }
    [&new, &old[read..]].concat()
}

#[test]
fn it_keeps_as_many_as_the_plain_table_and_its_lines_make_the_other_list() {
    for seed in 0..3000 {
        let mut rng = Rng::with_seed(seed);
        let (most, kinds) = (if seed % 50 == 0 { 128 } else { 10 }, rng.u8(1..6));
        let [a, b] =
            [0, 1].map(|_| (0..rng.usize(..most)).map(|_| rng.u8(..kinds)).collect::<Vec<_>>());
        let lines: Vec<Difference> = Aligned(Natural).explain(&a, &b).into_iter().collect();
        assert_eq!(
            a.len() - lines.iter().filter_map(Difference::left).count(),
            longest(&a, &b),
            "seed {seed}"
        );
        assert_eq!((patched(&a, &lines), lines.is_empty()), (b.clone(), a == b), "seed {seed}");
    }
}

#[test]
fn past_its_limit_its_lines_still_make_the_other_list() {
    for seed in 0..20 {
        let mut rng = Rng::with_seed(seed);
        let kinds = rng.u8(2..);
        let [a, b] =
            [0, 1].map(|_| (0..rng.usize(..1500)).map(|_| rng.u8(..kinds)).collect::<Vec<_>>());
        let lines: Vec<Difference> = Aligned(Natural).explain(&a, &b).into_iter().collect();
        assert_eq!(patched(&a, &lines), b, "seed {seed}");
    }
}

#[test]
fn a_long_insertion_does_not_throw_off_the_rest() {
    let old: Vec<u32> = (0..3000).collect();
    let new: Vec<u32> = (1..100).chain(10_000..11_000).chain(100..2999).collect();
    assert_eq!(Aligned(Natural).explain(&old, &new).len(), 1002);
}

#[test]
fn it_has_the_equality_hash_and_order_of_each() {
    let lists = [vec![], vec!["a"], vec!["A"], vec!["a", "b"], vec!["b", "a"]];
    assert_eq!(laws::check_order(&Aligned(IgnoreCase), &lists), Ok(()));
    for (a, b) in lists.iter().flat_map(|a| lists.iter().map(move |b| (a, b))) {
        assert_eq!(Aligned(IgnoreCase).compare(a, b), Each(IgnoreCase).compare(a, b));
        assert_eq!(calls(&Aligned(IgnoreCase), a), calls(&Each(IgnoreCase), a));
    }
}

#[test]
fn work_and_memory_follow_the_length() {
    let cost = |len: u32, other: fn(u32, u32) -> u32| {
        let (a, b): (Vec<u32>, Vec<u32>) =
            ((0..len).collect(), (0..len).map(|at| other(len, at)).collect());
        let reads = Cell::new(0_u64);
        let rule = Aligned(by_key(|n: &u32| {
            reads.set(reads.get() + 1);
            *n
        }));
        let bytes = peak_bytes(|| assert!(!rule.explain(&a, &b).is_empty()));
        (reads.get() / 2 / u64::from(len), bytes / u64::from(len))
    };
    let few_edits = cost(8000, |_, at| at + at / 800);
    assert!(few_edits.0 <= 2 && few_edits.1 < 30, "{few_edits:?}");
    for other in [|len, at| len + at, |len, at| len - at] {
        let (work, bytes) = cost(8000, other);
        assert!(work < 270 && bytes < 300, "{work} comparisons and {bytes} bytes an element");
    }
}

#[test]
fn a_deep_tree_with_one_edit_takes_size_times_depth() {
    const DEPTH: usize = 200;
    thread_local!(static READS: Cell<usize> = const { Cell::new(0) });

    comparer! { Deep {}, explain; }

    #[derive(KeyComparer)]
    #[comparer(in Deep(counted(value), children))]
    struct Node {
        value: u8,
        children: Vec<Node>,
    }

    fn counted(value: &u8) -> &u8 {
        READS.set(READS.get() + 1);
        value
    }

    let leaf = |value| Node { value, children: Vec::new() };
    let tree = |value| {
        (0..DEPTH).fold(leaf(value), |inner, _| Node {
            value: 0,
            children: vec![leaf(1), inner, leaf(2)],
        })
    };
    let explanation = Deep.explain(&tree(3), &tree(4));
    assert!(
        explanation
            .iter()
            .map(Difference::path)
            .eq(["children[1].".repeat(DEPTH) + "counted(value)"])
    );
    assert!(READS.take() / 2 <= 3 * DEPTH * DEPTH);

    let list = |values: &[u8]| values.iter().copied().map(leaf).collect::<Vec<_>>();
    assert_eq!(Deep.explain(&list(&[1, 2, 3]), &list(&[1, 7, 2, 3])).len(), 1);
}

#[test]
fn past_its_limit_it_keeps_as_many_if_the_edits_are_of_elements_that_the_other_lacks() {
    for seed in 0..10 {
        let mut rng = Rng::with_seed(seed);
        let [a, b] = [100, 200].map(|own| {
            (0..500).map(|_| if rng.u8(..4) == 0 { rng.u8(..4) } else { own }).collect::<Vec<_>>()
        });
        let lines: Vec<Difference> = Aligned(Natural).explain(&a, &b).into_iter().collect();
        assert_eq!(
            a.len() - lines.iter().filter_map(Difference::left).count(),
            longest(&a, &b),
            "seed {seed}"
        );
    }
}
