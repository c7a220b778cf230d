//! Which elements pair up, between two that are kept.

use comparer_core::Serialized;
use comparer_core::prelude::*;
use comparer_core::rules::{Aligned, Desc, Natural, Optional};

comparer! { Tree {}, explain; }

#[derive(Clone, Debug, KeyComparer, serde::Serialize)]
#[comparer(Same(..), explain)]
#[comparer(in Tree)]
enum Step {
    Wait { seconds: u8, why: char },
    Move { x: u8, y: u8, z: u8 },
}

fn paths(explanation: &comparer_core::Explanation) -> Vec<&str> {
    explanation.iter().map(comparer_core::Difference::path).collect()
}

#[test]
fn an_edit_pairs_with_the_same_variant_and_then_the_most_equal_keys() {
    let old = vec![Step::Move { x: 1, y: 1, z: 1 }];
    let new = vec![
        Step::Wait { seconds: 1, why: 'a' },
        Step::Move { x: 1, y: 7, z: 7 },
        Step::Move { x: 1, y: 1, z: 2 },
    ];
    assert_eq!(paths(&Aligned(Desc(Same)).explain(&old, &new)), ["[0]", "[1]", "[0].z"]);
    assert_eq!(paths(&Aligned(Same).explain(&new, &old)), ["[0]", "[1]", "[2].z"]);
    assert_eq!(paths(&Tree.explain(&old, &new)), ["[0]", "[1]", "[0].Move.z"]);
    assert_eq!(paths(&Serialized::new().explain(&old, &new)), ["[0]", "[1]", "[0].Move.z"]);

    let unlike = vec![new[0].clone(), Step::Move { x: 9, y: 9, z: 9 }];
    assert_eq!(paths(&Aligned(Same).explain(&old, &unlike)), ["[0]", "[0].x", "[0].y", "[0].z"]);
}

#[test]
fn it_looks_through_newtypes_and_options_and_no_deeper_than_the_keys() {
    #[derive(KeyComparer)]
    #[comparer(in Tree)]
    struct Wrapped(Option<Box<Keys>>);
    type Keys = (u8, [u8; 3], (u8, u8));

    let wrapped = |n, list, pair| Wrapped(Some(Box::new((n, list, pair))));
    let old = vec![wrapped(0, [0; 3], (0, 0))];
    let new = vec![Wrapped(None), wrapped(0, [0, 0, 1], (0, 1)), wrapped(0, [0; 3], (7, 7))];
    assert_eq!(paths(&Tree.explain(&old, &new)), ["[0]", "[1]", "[0].2.0", "[0].2.1"]);

    let c = Aligned(Optional((Natural, Natural)));
    assert_eq!(
        paths(&c.explain(&vec![Some((1, 1))], &vec![None, Some((2, 2)), Some((1, 2))])),
        ["[0]", "[1]", "[0].1"]
    );
}

#[test]
fn pairs_stay_in_order_and_ties_and_long_runs_pair_from_the_start() {
    let c = Aligned((Natural, Natural));
    let explanation = c.explain(&vec![(1, 'a'), (2, 'a')], &vec![(2, 'b'), (1, 'b'), (2, 'c')]);
    assert_eq!(
        explanation.to_string(),
        "[0]: (none) -> (2, 'b')\n[0].1: 'a' -> 'b'\n[1].1: 'a' -> 'c'"
    );
    assert_eq!(paths(&c.explain(&vec![(1, 'a')], &vec![(1, 'b'), (1, 'c')])), ["[0].1", "[1]"]);

    let long: Vec<_> = (0..2000).map(|n| (n, 'b')).collect();
    assert_eq!(paths(&c.explain(&vec![(7, 'a')], &long))[..2], ["[0].0", "[0].1"]);
}
