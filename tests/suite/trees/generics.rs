//! Members and entries with parameters.

use std::collections::HashSet;
use std::marker::PhantomData;

use comparer_core::laws;
use comparer_core::prelude::*;
use comparer_core::rules::{AsList, Each, IgnoreCase, Unordered};
use indexmap::IndexMap;

use super::Span;

#[derive(Debug)]
struct Id<T>(u32, PhantomData<T>);

comparer! { ByNumber for<T> Id<T>(0 as u32), explain; }

#[derive(Debug, PartialEq, Eq, Hash)]
struct Atom<'a, T>(&'a T);

struct Meta<T>(T);

comparer! {
    Spanless {
        !Span,
        for<T> !Meta<T>,
        for<T> Id<T>: ByNumber,
        for<'a, T> Atom<'a, T>,
        for<K, V> IndexMap<K, V>: AsList<Unordered<Spanless>>,
    }, explain;
}

#[test]
fn generic_members_may_hold_each_other_with_no_bound() {
    #[derive(KeyComparer)]
    #[comparer(in Spanless(entries: Unordered<Spanless>, ..), impl(Eq, Hash))]
    struct Dir<'a, T, const N: usize> {
        entries: Vec<Entry<'a, T, N>>,
        span: Span,
    }

    #[derive(KeyComparer)]
    #[comparer(in Spanless)]
    enum Entry<'a, T, const N: usize> {
        File(&'a str, [T; N]),
        Dir(Box<Dir<'a, T, N>>),
    }

    let dir = |data, at| {
        let inner = Dir { entries: vec![Entry::File("a", [(data, Span(at))])], span: Span(at) };
        Dir { entries: vec![Entry::Dir(Box::new(inner))], span: Span(at) }
    };
    let dirs = [dir(1, 1), dir(1, 2), dir(2, 1)];
    assert_eq!(laws::check(&Spanless, &dirs), Ok(()));
    assert_eq!(HashSet::from(dirs).len(), 2);
}

#[test]
fn only_the_parameters_and_associated_types_in_keys_are_bounded() {
    trait Phase {
        type Name;
    }

    struct Parsed;

    impl Phase for Parsed {
        type Name = (char, Span);
    }

    #[derive(KeyComparer)]
    #[comparer(in Spanless(.., !cache))]
    struct Item<P: Phase, C> {
        names: Vec<P::Name>,
        phase: PhantomData<P>,
        cache: C,
    }

    let item = |name, cache: f32| Item::<Parsed, _> {
        names: vec![(name, Span(0))],
        phase: PhantomData,
        cache,
    };
    assert_same!(item('a', 1.0), item('a', 2.0), Spanless);
    assert_eq!(
        Spanless.explain(&item('a', 1.0), &item('b', 1.0)).to_string(),
        "names[0].0: 'a' -> 'b'"
    );
}

#[test]
fn a_generic_key_under_a_rule_is_bounded_by_that_rule() {
    #[derive(KeyComparer)]
    #[comparer(in Spanless(first: Each<IgnoreCase>, second: Each<IgnoreCase>))]
    struct Names<'a, 'b, T> {
        first: &'a [T],
        second: &'b [T],
    }

    assert_same!(
        Names { first: &["a"], second: &["b"] },
        Names { first: &["A"], second: &["B"] },
        Spanless
    );
    assert!(
        !Spanless
            .equals(&Names { first: &["a"], second: &[] }, &Names { first: &[], second: &["a"] })
    );
}

#[test]
fn a_bound_replaces_those_that_are_inferred() {
    #[derive(KeyComparer)]
    #[comparer(in Spanless, bound = "Spanless: Comparer<T>", impl(Eq))]
    struct Edge<T, Arena> {
        weight: T,
        meta: Meta<Arena>,
    }

    let edge = |weight, meta: f32| Edge { weight, meta: Meta(meta) };
    assert!(edge(1, 1.0) == edge(1, 2.0) && edge(1, 1.0) != edge(2, 1.0));
}

#[test]
fn a_generic_entry_covers_each_of_its_types() {
    let value = |id, atom, at| {
        let map = IndexMap::from([("a", Span(at))]);
        (Id::<f32>(id, PhantomData), Atom(atom), Meta(at), map)
    };
    assert_same!(value(1, &'a', 1), value(1, &'a', 2), Spanless);
    let explanation = Spanless.explain(&value(1, &'a', 1), &value(2, &'b', 1));
    assert_eq!(explanation.to_string(), "0.0: 1 -> 2\n1: Atom('a') -> Atom('b')");
}

#[test]
fn a_bound_names_an_associated_type_that_only_an_inner_member_holds() {
    #[derive(KeyComparer)]
    #[comparer(in Spanless)]
    struct Next<I: Iterator>(Option<I::Item>);

    #[derive(KeyComparer)]
    #[comparer(in Spanless, bound = "Spanless: Comparer<I::Item>")]
    struct Outer<I: Iterator>(Vec<Next<I>>);

    let outer = |next| Outer::<std::str::Chars<'_>>(vec![Next(next)]);
    assert!(
        Spanless.equals(&outer(Some('a')), &outer(Some('a')))
            && !Spanless.equals(&outer(Some('a')), &outer(None))
    );
}
