//! Elements that pair up by a key.

#![expect(clippy::duplicated_attributes, reason = "one option on several comparers")]

use std::collections::{HashMap, HashSet};

use comparer_core::prelude::*;
use comparer_core::rules::{
    Aligned, AsList, Ignore, IgnoreCase, Natural, NoneAsEmpty, Paired, Text, Unordered,
};
use comparer_core::{Difference, laws};
use fastrand::Rng;
use indexmap::IndexSet;

use crate::support::hashers::calls;

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, KeyComparer)]
#[comparer(ById(id), explain)]
#[comparer(SameLine(count), explain)]
struct Line {
    id: u8,
    count: u8,
}

fn list<L: FromIterator<Line>>(lines: &[(u8, u8)]) -> L {
    lines.iter().map(|&(id, count)| Line { id, count }).collect()
}

fn lines(old: &[(u8, u8)], new: &[(u8, u8)]) -> String {
    Paired(ById, SameLine).explain(&list::<Vec<_>>(old), &list::<Vec<_>>(new)).to_string()
}

#[test]
fn a_step_that_came_and_a_line_that_changed_are_one_line_each() {
    #[derive(KeyComparer)]
    #[comparer(SameOrder(steps: Aligned<IgnoreCase>, lines: Paired<ById, SameLine>), explain)]
    struct Order {
        steps: Vec<&'static str>,
        lines: Vec<Line>,
    }

    let old = Order {
        steps: vec!["pick", "check", "pack", "ship"],
        lines: list(&[(7, 2), (8, 1), (9, 1)]),
    };
    let new = Order {
        steps: vec!["PICK", "check", "pack", "wrap", "ship"],
        lines: list(&[(8, 1), (7, 3)]),
    };
    assert_eq!(
        SameOrder.explain(&old, &new).to_string(),
        "steps[3]: (none) -> \"wrap\"\nlines[id: 7].count: 2 -> 3\nlines[id: 9]: Line { id: 9, count: 1 } -> (none)"
    );
    assert_same!(old.lines, list::<Vec<_>>(&[(9, 1), (7, 2), (8, 1)]), Paired(ById, SameLine));
}

#[test]
fn the_lines_follow_the_left_list_and_then_the_right() {
    let explanation = lines(&[(5, 1), (3, 1), (4, 1)], &[(2, 1), (4, 2), (1, 1), (5, 2)]);
    let paths: Vec<&str> =
        explanation.lines().map(|line| line.split(']').next().unwrap()).collect();
    assert_eq!(paths, ["[id: 5", "[id: 3", "[id: 4", "[id: 2", "[id: 1"]);
}

#[test]
fn where_a_key_repeats_equal_elements_cancel_and_the_others_pair_in_order() {
    assert_eq!(
        lines(&[(1, 1), (1, 2), (1, 3)], &[(1, 9), (1, 1), (1, 8), (1, 7)]),
        "[id: 1].count: 2 -> 9\n[id: 1].count: 3 -> 8\n[id: 1]: (none) -> Line { id: 1, count: 7 }"
    );
}

#[test]
fn a_path_has_each_key_of_a_comparer_and_only_the_value_of_a_rule() {
    #[derive(Debug, KeyComparer)]
    #[comparer(BySku(sku: IgnoreCase), explain)]
    #[comparer(ByLot(lot), explain)]
    #[comparer(Both(sku, lot), explain)]
    #[comparer(All(..), explain)]
    struct Stock {
        sku: &'static str,
        lot: u8,
        count: u8,
    }

    #[derive(Debug, KeyComparer)]
    #[comparer(ByKind(), explain)]
    #[comparer(BySize(0), explain)]
    enum Shape {
        Circle(u8),
    }

    let [old, new] = [1, 2].map(|count| [Stock { sku: "a", lot: 2, count }]);
    let line = r#"[sku: "a", lot: 2].count: 1 -> 2"#;
    assert_eq!(Paired(Both, All).explain(&old, &new).to_string(), line);
    assert_eq!(Paired(BySku.then(ByLot), All).explain(&old, &new).to_string(), line);
    assert_eq!(
        Paired(All::select(["sku", "lot"]).unwrap(), All).explain(&old, &new).to_string(),
        line
    );
    assert_eq!(
        Paired(IgnoreCase, Text).explain(&["a", "b"], &["b", "A"]).to_string(),
        r#"["a"]: "a" -> "A""#
    );
    assert_eq!(
        Paired(ByKind, BySize).explain(&[Shape::Circle(1)], &[Shape::Circle(2)]).to_string(),
        "[Circle].0: 1 -> 2"
    );
}

#[test]
fn it_takes_maps_and_works_inside_wrappers() {
    let (old, new) = (HashMap::from([("a", 1), ("b", 1)]), HashMap::from([("b", 1), ("A", 2)]));
    let by_key = Paired((IgnoreCase, Ignore), (Ignore, Natural));
    assert_eq!(by_key.explain(&old, &new).to_string(), r#"[("a", ..)].1: 1 -> 2"#);

    let (c, line) = (Paired(ById, SameLine), "[id: 1].count: 1 -> 2");
    let (old, new): (IndexSet<Line>, Vec<Line>) = (list(&[(1, 1)]), list(&[(1, 2)]));
    assert_eq!(AsList(c).explain(&old, &new).to_string(), line);
    assert_eq!(NoneAsEmpty(c).explain(&Some(Vec::from_iter(old)), &new).to_string(), line);
    assert_same!(None::<Vec<Line>>, Vec::<Line>::new(), NoneAsEmpty(c));
}

#[test]
fn it_nests_in_generic_types_and_in_trees() {
    #[derive(Debug, KeyComparer)]
    #[comparer(ByName(name), explain)]
    #[comparer(Same(size, entries: Paired<ByName, Same>), explain)]
    struct Dir<T> {
        name: char,
        size: T,
        entries: Vec<Dir<T>>,
    }

    comparer! { Sizes { !u64 }, explain; }

    #[derive(KeyComparer)]
    #[comparer(ByTitle(title), explain)]
    #[comparer(in Sizes(pages: Paired<ByTitle, Sizes>, ..))]
    struct Page {
        title: char,
        read: u64,
        pages: Vec<Page>,
    }

    let dir = |name, size, entries| Dir { name, size, entries };
    let root = |size| dir('/', 0, vec![dir('a', 0, vec![dir('b', size, vec![])])]);
    assert_eq!(
        Same.explain(&root(1), &root(2)).to_string(),
        "entries[name: 'a'].entries[name: 'b'].size: 1 -> 2"
    );

    let page = |title, pages| Page { title, read: 7, pages };
    let (old, new) = ([page('a', vec![page('b', vec![])])], [page('a', vec![])]);
    assert_eq!(
        Paired(ByTitle, Sizes).explain(&old, &new).to_string(),
        "[title: 'a'].pages[title: 'b']: Page { pages: {}, title: 'b', .. } -> (none)"
    );
}

fn random(seed: u64) -> [Vec<(u8, u8)>; 2] {
    let mut rng = Rng::with_seed(seed);
    [0, 1].map(|_| (0..rng.usize(..7)).map(|_| (rng.u8(..3), rng.u8(..3))).collect())
}

/// The element that one side of a line stands for.
fn element(line: &Difference, side: &str) -> (u8, u8) {
    let digit = |text: &str| text.bytes().rfind(u8::is_ascii_digit).unwrap() - b'0';
    (digit(line.path()), digit(side))
}

#[test]
fn every_element_is_matched_or_listed_exactly_once() {
    let c = Paired(ById, SameLine);
    for seed in 0..2000 {
        let mut sides = random(seed);
        let [a, b] = [0, 1].map(|side| list::<Vec<_>>(&sides[side]));
        let explanation = c.explain(&a, &b);
        assert_eq!(explanation.is_empty(), c.equals(&a, &b), "seed {seed}");
        assert_eq!(calls(&c, &a), calls(&Unordered(ById.then(SameLine)), &a));
        assert_eq!(laws::check(&c, &[a, b]), Ok(()));

        let mut listed = [Vec::new(), Vec::new()];
        for line in &explanation {
            for (side, text) in [line.left(), line.right()].into_iter().enumerate() {
                let Some(element) = text.map(|text| element(line, text)) else { continue };
                let at = sides[side].iter().position(|other| *other == element).unwrap();
                sides[side].swap_remove(at);
                listed[side].push((element, line.left().is_some() == line.right().is_some()));
            }
        }
        for side in &mut sides {
            side.sort_unstable();
        }
        assert_eq!(sides[0], sides[1], "seed {seed}");
        for ((a, is_paired), (b, also_paired)) in
            listed[0].iter().flat_map(|a| listed[1].iter().map(move |b| (a, b)))
        {
            assert!(a != b && (a.0 != b.0 || *is_paired || *also_paired), "seed {seed}");
        }
    }
}

#[test]
fn no_order_depends_on_a_hash_seed() {
    for seed in 0..200 {
        let [a, b] = random(seed);
        let explain =
            || Paired(ById, SameLine).explain(&list::<HashSet<_>>(&a), &list::<HashSet<_>>(&b));
        assert_eq!((explain(), lines(&a, &b)), (explain(), lines(&a, &b)), "seed {seed}");
    }
}

#[test]
fn a_list_keeps_its_order_whatever_its_name() {
    struct Hashtags(Vec<u8>);

    impl<'a> IntoIterator for &'a Hashtags {
        type Item = &'a u8;
        type IntoIter = std::slice::Iter<'a, u8>;

        fn into_iter(self) -> Self::IntoIter {
            self.0.iter()
        }
    }

    let rule = comparer_core::rules::AsList(Paired(comparer_core::rules::Ignore, Natural));
    let explanation = rule.explain(&Hashtags(vec![2, 1]), &Hashtags(vec![3, 4]));
    assert!(
        explanation
            .iter()
            .map(|d| (d.left(), d.right()))
            .eq([(Some("2"), Some("3")), (Some("1"), Some("4"))])
    );
}
