//! `Self(...)`, `impl(PartialEq)` and `Unhashed`.

use std::borrow::{Borrow, Cow};
use std::collections::{BinaryHeap, HashSet};
use std::hash::Hash;
use std::marker::PhantomData;

use comparer_core::prelude::*;
use comparer_core::rules::{Desc, Each, Float, IgnoreCase, Natural, Unhashed, Unordered};
use comparer_core::{by_key, laws};

use crate::support::hashers::{Recorder, calls};

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
struct Cost(u8);

#[test]
fn a_heap_entry_needs_ord_and_no_hash() {
    #[derive(KeyComparer)]
    #[comparer(Self(guess: Desc, cost), impl(Eq, Ord))]
    struct Step<K> {
        guess: K,
        cost: K,
        node: usize,
    }

    fn order<K: Ord>(steps: [(K, K); 3]) -> Vec<usize> {
        let steps =
            steps.into_iter().enumerate().map(|(node, (guess, cost))| Step { guess, cost, node });
        let mut heap: BinaryHeap<_> = steps.collect();
        std::iter::from_fn(|| heap.pop()).map(|step| step.node).collect()
    }

    assert_eq!(order([(2, 9), (1, 1), (1, 2)].map(|(a, b)| (Cost(a), Cost(b)))), [2, 1, 0]);
}

#[test]
fn each_trait_asks_only_itself_of_a_generic_key() {
    #[derive(Debug, KeyComparer)]
    #[comparer(Self(0, 1), impl(PartialEq, Eq, Hash, PartialOrd, Ord))]
    struct Wrapper<T, U>(T, PhantomData<U>);

    assert!(Wrapper(Cost(1), PhantomData::<f64>) < Wrapper(Cost(2), PhantomData));
    assert_eq!(Wrapper(0.0, PhantomData::<f64>), Wrapper(-0.0, PhantomData));
}

#[test]
fn partial_eq_stands_alone() {
    #[derive(Debug, KeyComparer)]
    #[comparer(Self(.., !cache), impl(PartialEq))]
    struct Reading {
        value: f64,
        cache: u8,
    }

    #[derive(Debug, KeyComparer)]
    #[comparer(ByName(0: IgnoreCase), impl(PartialEq))]
    struct Name(&'static str);

    // Neither has `Eq`, or these would conflict with it.
    impl Eq for Name {}
    impl Eq for Reading {}

    let reading = |value, cache| Reading { value, cache };
    assert_eq!(reading(1.0, 1), reading(1.0, reading(0.0, 2).cache));
    assert_ne!(reading(f64::NAN, 1), reading(f64::NAN, 1));
    assert_eq!(Name("a"), Name("A"));
}

#[test]
fn keys_with_no_rule_hash_as_stds_derive_does() {
    #[derive(Hash)]
    struct Std(&'static str, i16, Option<u8>, Vec<u8>);

    #[derive(KeyComparer)]
    #[comparer(Self(0, 1: Desc, ..), impl(Eq, Hash))]
    struct Light(&'static str, i16, Option<u8>, Vec<u8>);

    #[derive(KeyComparer)]
    #[comparer(ByAll(..), impl(Eq, Hash))]
    struct Named(&'static str, i16, Option<u8>, Vec<u8>);

    #[derive(KeyComparer)]
    #[comparer(Self(0), impl(Eq, Hash))]
    struct Entry(String, u8);

    impl Borrow<str> for Entry {
        fn borrow(&self) -> &str {
            &self.0
        }
    }

    let mut std = Recorder::default();
    Std("a", -1, Some(2), vec![3]).hash(&mut std);
    assert_eq!(calls(&Natural, &Light("a", -1, Some(2), vec![3])), std.0);
    assert_eq!(calls(&Natural, &Named("a", -1, Some(2), vec![3])), std.0);
    assert_eq!(HashSet::from([Entry("a".into(), 7)]).get("a").map(|entry| entry.1), Some(7));
}

#[test]
fn it_takes_every_kind_of_key_and_agrees_with_a_named_comparer() {
    #[derive(Clone, Debug, KeyComparer)]
    #[comparer(Self(name: IgnoreCase, size: Desc<Float>, str::len(note), pair.0, kind() as u8, ..: Desc), ord, impl(Eq, Hash, Ord))]
    #[comparer(Twin(name: IgnoreCase, size: Desc<Float>, str::len(note), pair.0, kind() as u8, ..: Desc), ord)]
    enum Item<'a, 'b, T, N> {
        Named { name: N, note: Cow<'a, str> },
        Sized { size: f64, pair: (u8, u8), left: &'a T, right: &'b T },
        Bare,
    }

    impl<T, N> Item<'_, '_, T, N> {
        fn kind(&self) -> u8 {
            matches!(self, Self::Bare).into()
        }
    }

    let named = |name, note: &'static str| Item::Named { name, note: note.into() };
    let sized = |size, pair, right| Item::Sized { size, pair, left: &0, right };
    let items = [
        named("a", "x"),
        named("A", "y"),
        named("a", "xx"),
        sized(0.0, (1, 1), &1),
        sized(-0.0, (1, 2), &1),
        sized(0.0, (1, 1), &2),
        sized(1.0, (0, 1), &1),
        Item::Bare,
    ];
    assert_eq!(laws::check_order(&Natural, &items), Ok(()));
    assert_eq!(items.iter().distinct(Natural).count(), 6);
    for a in &items {
        assert_eq!(calls(&Natural, a), calls(&Twin, a));
        assert!(items.iter().all(|b| a.cmp(b) == Twin.compare(a, b)));
    }
}

#[test]
fn it_takes_recursive_packed_and_empty_types_and_any_variant() {
    #[derive(Debug, KeyComparer)]
    #[comparer(Self(..), impl(Eq, Ord))]
    struct Tree<T>(T, Vec<Self>);

    #[derive(Debug, KeyComparer)]
    #[comparer(Self(0, 1: Unordered), impl(Eq, Hash))]
    struct Bag<T>(T, Vec<Bag<T>>);

    #[derive(KeyComparer)]
    #[comparer(Self(1), impl(Eq, Hash, Ord))]
    #[repr(C, packed)]
    struct Packed<T>(u8, T);

    #[derive(KeyComparer)]
    #[comparer(Self(), impl(Eq, Hash, Ord))]
    enum Never {}

    #[derive(Debug, KeyComparer)]
    #[comparer(Self(0), any_variant, impl(Eq, Hash))]
    enum Handle {
        Strong(u8),
        Weak(u8),
    }

    let tree = |leaf| Tree(Cost(0), vec![Tree(Cost(leaf), vec![])]);
    let bag = |leaves: [u8; 2]| Bag(0, leaves.map(|leaf| Bag(leaf, vec![])).into());
    assert!(tree(1) < tree(2) && Packed(9, 1_u32) < Packed(0, 2) && None::<Never> == None);
    assert_eq!((bag([1, 2]), Handle::Strong(1)), (bag([2, 1]), Handle::Weak(1)));
}

#[test]
fn unhashed_compares_and_orders_without_hash() {
    #[derive(Clone, Debug, KeyComparer)]
    #[comparer(ByAll(name, cost: Desc<Unhashed>, more: Each<Unhashed>, id), ord)]
    struct Row {
        name: &'static str,
        cost: Cost,
        more: [Cost; 1],
        id: u8,
    }

    // Enough rows to be sorted by their forms.
    let row = |n: u8| Row {
        name: ["a", "b"][usize::from(n % 2)],
        cost: Cost(n % 7),
        more: [Cost(n % 3)],
        id: n % 5,
    };
    let rows: Vec<Row> = (0..=255).map(row).collect();
    assert_eq!(laws::check_order(&ByAll, &rows[..30]), Ok(()));
    assert_eq!(rows.clone().into_iter().distinct(ByAll).count(), 210);
    assert!(rows.iter().sorted_with(ByAll).is_sorted_by(|a, b| ByAll.compare(a, b).is_le()));
    assert!(
        rows.iter()
            .sorted_with(by_key(|row: &Row| row.cost).using(Unhashed))
            .is_sorted_by_key(|row| row.cost)
    );
    assert!(calls(&Unhashed, &Cost(1)).is_empty());
}
