//! Enums, generic and recursive types, selections and other types.

use std::path::PathBuf;

use comparer_core::prelude::*;
use comparer_core::rules::{
    AsUtf8, Desc, Each, Float, IgnoreCase, NoneAsEmpty, Optional, Unordered,
};
use comparer_core::{Explanation, by_key};

fn lines(explanation: Explanation) -> Vec<String> {
    explanation.into_iter().map(|difference| difference.to_string()).collect()
}

#[test]
fn a_change_of_variant_is_one_leaf() {
    #[derive(Debug, KeyComparer)]
    #[comparer(SameShape(..: Float), explain)]
    enum Shape {
        Circle(f32),
        Box { width: f32, height: f32 },
    }

    #[derive(KeyComparer)]
    #[comparer(SameSecret(..), explain)]
    enum Secret {
        Pin(u8),
        Missing,
    }

    let boxed = |width| Shape::Box { width, height: 1.0 };
    let change = ["Circle(1.0) -> Box { width: 2.0, height: 1.0 }"];
    assert_eq!(lines(SameShape.explain(&boxed(1.0), &boxed(2.0))), ["width: 1.0 -> 2.0"]);
    assert_eq!(lines(SameShape.explain(&Shape::Circle(1.0), &boxed(2.0))), change);
    let some = SameShape::select(["-width", "0"]).unwrap();
    assert_eq!(lines(some.explain(&Shape::Circle(1.0), &boxed(2.0))), change);
    assert_eq!(lines(SameSecret.explain(&Secret::Pin(1), &Secret::Missing)), ["Pin -> Missing"]);
}

#[test]
fn it_works_for_selections_pointers_and_other_types_both_ways() {
    #[derive(KeyComparer)]
    #[comparer(Same(name: IgnoreCase, size, str::len(note)), explain, also(Row<'_, T>(title, size, note.len())))]
    struct Item<T> {
        name: String,
        size: T,
        note: &'static str,
    }

    struct Row<'a, T> {
        title: &'a str,
        size: T,
        note: String,
    }

    let item = Item { name: "a".into(), size: 1, note: "x" };
    let row = |title| Row { title, size: 2, note: "y".into() };
    assert_eq!(lines(Same.explain(&item, &row("b"))), [r#"name: "a" -> "b""#, "size: 1 -> 2"]);
    assert_eq!(lines(Same.explain(&Box::new(row("A")), &&item)), ["size: 2 -> 1"]);
    assert_eq!(lines(Same.explain(&row("a"), &row("b"))), [r#"name: "a" -> "b""#]);
    assert_eq!(
        lines(Desc(Same::select(["size"]).unwrap()).explain(&item, &row("b"))),
        ["size: 1 -> 2"]
    );
}

#[test]
fn a_generic_type_may_hold_itself_and_needs_debug_only_to_explain() {
    #[derive(Debug, KeyComparer)]
    #[comparer(SameTree(value, label: IgnoreCase, next: Optional<SameTree>, children: Each<SameTree>), explain)]
    struct Tree<'a, 'b, T> {
        value: &'a T,
        label: &'b str,
        next: Option<Box<Self>>,
        children: Vec<Self>,
    }

    #[derive(PartialEq, Eq, Hash)]
    struct Quiet;

    fn tree<T>(value: &T, depth: u8) -> Tree<'_, 'static, T> {
        let children = (depth == 1).then(|| tree(value, 0)).into_iter().collect();
        Tree { value, label: "", next: (depth == 2).then(|| Box::new(tree(value, 1))), children }
    }

    let paths: Vec<_> =
        SameTree.explain(&tree(&1, 2), &tree(&2, 2)).iter().map(|d| d.path().to_owned()).collect();
    assert_eq!(paths, ["value", "next.value", "next.children[0].value"]);
    assert!(SameTree.equals(&tree(&Quiet, 2), &tree(&Quiet, 2)));
}

#[test]
fn a_leaf_shows_the_value_as_it_is_declared() {
    let path = |name| PathBuf::from(name);
    assert_eq!(lines(AsUtf8(IgnoreCase).explain(&path("a"), &path("b"))), [r#""a" -> "b""#]);
    assert_eq!(
        lines(NoneAsEmpty(IgnoreCase).explain(&None::<&str>, &Some("b"))),
        [r#"None -> Some("b")"#]
    );
    assert_eq!(lines(Optional(Float).explain(&Some(1.0), &None::<f64>)), ["Some(1.0) -> None"]);
    let c = NoneAsEmpty(Unordered(IgnoreCase));
    assert_eq!(lines(c.explain(&Some(vec!["a", "b"]), &Some(vec!["B"]))), [r#""a" -> (none)"#]);
    let c = by_key(|n: &u8| n % 2).then(by_key(|n: &u8| n / 2));
    assert_eq!(lines(c.explain(&1, &2)), ["1 -> 2"]);
}

#[test]
fn generic_code_can_wrap_a_comparer_that_explains() {
    use comparer_core::rules::{
        Aligned, Desc, Each, Natural, NoneAsEmpty, Optional, Paired, Unordered,
    };

    fn lines<T: std::fmt::Debug, R: Explain<T> + Copy>(
        rule: R,
        a: [T; 1],
        b: [T; 1],
    ) -> [usize; 6] {
        assert_same!(a, a, Unordered(rule));
        let explanations = [
            Explain::explain(&Each(rule), &a, &b),
            Explain::explain(&Aligned(rule), &a, &b),
            Explain::explain(&Unordered(Desc(rule)), &a, &b),
            Explain::explain(&Paired(rule, rule), &a, &b),
            Explain::<[T; 1]>::explain(&NoneAsEmpty(Each(rule)), &a, &b),
            Optional(rule).explain(&a.into_iter().next(), &b.into_iter().next()),
        ];
        explanations.map(|lines| lines.len())
    }

    assert_eq!(lines(Natural, [1], [2]), [1, 1, 2, 2, 1, 1]);
}
