//! Generic types, and the bounds that the derive infers.

use std::hash::Hash;
use std::marker::PhantomData;

use comparer_core::prelude::*;
use comparer_core::rules::{Each, IgnoreCase, Optional};

use super::assert_keys;

struct NoTraits;

#[test]
fn a_generic_field_outside_the_key_needs_no_traits() {
    #[derive(KeyComparer)]
    #[comparer(ById(0), ord)]
    struct Tagged<K, V>(K, V);

    assert_keys!(ById, 2, [1, 1, 2].map(|id| Tagged(id, NoTraits)));
    assert!(ById.compare(&Tagged("a", NoTraits), &Tagged("b", NoTraits)).is_lt());
    assert!(ById.matches(&Tagged('a', NoTraits), &ById::key(&'a')));
}

#[test]
fn bounds_fall_on_the_key_types_and_not_on_the_parameters() {
    trait Entity {
        type Id;
    }

    impl Entity for NoTraits {
        type Id = u8;
    }

    #[derive(KeyComparer)]
    #[comparer(ByAll(..))]
    struct Link<T: Entity, U> {
        id: T::Id,
        parent: Option<<T as Entity>::Id>,
        pair: (U, [U; 1]),
        kind: PhantomData<T>,
    }

    let link =
        |id| Link::<NoTraits, char> { id, parent: None, pair: ('a', ['b']), kind: PhantomData };
    assert_keys!(ByAll, 2, [1, 2, 1].map(link));
}

#[test]
fn a_generic_key_takes_a_rule() {
    #[derive(KeyComparer)]
    #[comparer(ByName(0: Optional<IgnoreCase>))]
    struct Named<S>(Option<S>);

    assert_keys!(ByName, 1, [Named(Some("a")), Named(Some("A"))]);
    assert_keys!(ByName, 2, [Named(Some(String::new())), Named(None)]);
}

#[test]
fn a_generic_type_may_be_recursive() {
    #[derive(Clone, KeyComparer)]
    #[comparer(ByShape(value, children: Each<ByShape>), ord)]
    struct Tree<T> {
        value: T,
        children: Vec<Tree<T>>,
    }

    let tree = |value| Tree { value: 0, children: vec![Tree { value, children: Vec::new() }] };
    assert_keys!(ByShape, 2, [1, 2, 1].map(tree));
}

#[test]
fn every_kind_of_parameter_works_under_any_name() {
    #[derive(KeyComparer)]
    #[comparer(ByKey(first, second, list, other), ord)]
    struct Everything<'a, 'x: 'a, H, T: ?Sized, S = u8, const N: usize = 2>
    where
        H: Copy,
    {
        first: &'a T,
        second: &'x T,
        list: [H; N],
        other: S,
    }

    let local = String::from("b");
    let item = |first| -> Everything<'_, '_, char, str> {
        Everything { first, second: "s", list: ['a'; 2], other: 1 }
    };
    assert_keys!(ByKey, 2, ["a", local.as_str(), "b"].map(item));
}

#[test]
fn a_generic_enum_bounds_only_its_keys() {
    #[derive(KeyComparer)]
    #[comparer(ByValue(value))]
    enum Outcome<T, E> {
        Good { value: T },
        Bad(E),
    }

    let outcomes = [Outcome::Good { value: 1 }, Outcome::Bad(NoTraits), Outcome::Bad(NoTraits)];
    assert!(matches!(outcomes[1], Outcome::Bad(NoTraits)));
    assert_keys!(ByValue, 2, outcomes);
}

#[test]
fn a_stated_bound_or_type_covers_what_the_macro_cannot_see() {
    #[derive(Clone)]
    struct Inner<T> {
        id: T,
    }

    #[derive(KeyComparer)]
    #[comparer(ByBound(0.id), bound = "T: Eq + Hash")]
    #[comparer(ByType(0.id as T))]
    struct Outer<T>(Inner<T>);

    assert_keys!(ByBound, 2, [1, 2, 1].map(|id| Outer(Inner { id })));
    assert_keys!(ByType, 2, [1, 2, 1].map(|id| Outer(Inner { id })));
}

#[test]
fn the_rule_may_be_a_parameter() {
    #[derive(KeyComparer)]
    #[comparer(ByRule(0: R))]
    struct Ruled<R>(&'static str, PhantomData<R>);

    assert_keys!(ByRule, 1, ["a", "A"].map(|text| Ruled::<IgnoreCase>(text, PhantomData)));
}

#[test]
fn an_associated_type_with_the_records_name_is_no_recursion() {
    #[derive(KeyComparer)]
    #[comparer(Self(value), impl(Eq, Ord))]
    struct Item<I: Iterator> {
        value: I::Item,
        rest: I,
    }

    let item = |value| Item { value, rest: std::iter::from_fn(|| Some(0)) };
    assert!(item(1) < item(2) && item(1) == item(1));
    assert_eq!(item(1).rest.next(), Some(0));
}

#[test]
fn a_borrowed_associated_type_is_bounded_in_place_of_its_parameter() {
    trait Column {
        type Value;
    }

    impl Column for NoTraits {
        type Value = u8;
    }

    #[derive(KeyComparer)]
    #[comparer(Self(..), impl(Eq, Hash, Ord))]
    struct Change<'a, 'b, T: Column> {
        old: Option<&'a T::Value>,
        new: Option<&'b <T as Column>::Value>,
    }

    let change = |new| Change::<NoTraits> { old: Some(&1), new };
    assert!(change(None) < change(Some(&1)) && change(Some(&2)) == change(Some(&2)));
}

#[test]
fn a_type_whose_traits_are_a_comparer_nests_deeply() {
    #[derive(KeyComparer)]
    #[comparer(ByInner(inner), ord, impl(Eq, Hash, Ord))]
    struct W<T> {
        inner: T,
    }

    #[derive(KeyComparer)]
    #[comparer(ByPart(0), impl(Eq, Hash))]
    struct V<T>(T);

    fn four<T>(inner: T) -> W<W<W<W<T>>>> {
        W { inner: W { inner: W { inner: W { inner } } } }
    }
    fn four_more<T>(part: T) -> V<V<V<V<T>>>> {
        V(V(V(V(part))))
    }

    let deep = |n: u8| four(four(four(four(n))));
    assert_eq!(std::collections::HashSet::from([1, 2, 1].map(deep)).len(), 2);
    assert!(deep(1) < deep(2));
    let deep = |n: u8| four_more(four_more(four_more(four_more(n))));
    assert_eq!(std::collections::HashSet::from([1, 2, 1].map(deep)).len(), 2);
}

#[test]
fn a_foreign_type_may_leave_its_lifetimes_unnamed() {
    struct Word<'a, 'b> {
        text: &'a str,
        _file: &'b str,
    }

    struct Wrap<T> {
        text: T,
    }

    comparer! {
        ByText for Word<'_, '_>(text), ord, also(Wrap<&str>);
        ByWrapped for Wrap<&str>(text);
    }

    let text = String::from("a");
    let word = |text| Word { text, _file: "" };
    assert!(ByText.compare(&word(&text), &word("b")).is_lt());
    assert!(ByText.matches(&word("a"), &Wrap { text: &*text }));
    assert!(ByWrapped.equals(&Wrap { text: "a" }, &Wrap { text: &*text }));
}
