//! Every way to consume an operator gives the same rows, for each shape of comparer and kind of item.

use std::rc::Rc;
use std::sync::Arc;

use comparer_core::prelude::*;
use comparer_core::rules::{
    Desc, Each, Identity, IgnoreCase, Natural, Optional, PtrEq, Rounded, Unordered,
};
use comparer_core::{DynComparer, by_field, by_key};
use fastrand::Rng;

use crate::support::hashers::NARROW;

/// Each comparer has `key` as its meaning.
#[derive(Clone, KeyComparer)]
#[comparer(ByInteger(key))]
#[comparer(ByText(name: IgnoreCase, score: Rounded<1>))]
#[comparer(ByMethod(number() as u32))]
#[comparer(ByList(list: Unordered))]
#[comparer(ByPointer(shared: PtrEq))]
struct Item {
    id: usize,
    key: u32,
    name: String,
    score: f64,
    list: [u32; 2],
    shared: Arc<u32>,
}

impl Item {
    fn number(&self) -> u32 {
        self.key
    }
}

/// Items, and the ids of the first of each key.
fn items(len: usize, keys: u32) -> (Vec<Item>, Vec<usize>) {
    let (mut rng, shared) = (Rng::with_seed(1), (0..keys).map(Arc::new).collect::<Vec<_>>());
    let item = |id| {
        let (key, flip) = (rng.u32(..keys), rng.bool());
        let (name, list) =
            if flip { (format!("é{key}"), [key, 0]) } else { (format!("É{key}"), [0, key]) };
        Item {
            id,
            key,
            name,
            score: rng.f64() / 100.0,
            list,
            shared: Arc::clone(&shared[key as usize]),
        }
    };
    let items: Vec<Item> = (0..len).map(item).collect();
    let mut seen = std::collections::BTreeSet::new();
    let firsts = items.iter().filter(|item| seen.insert(item.key)).map(|item| item.id).collect();
    (items, firsts)
}

fn agree<I: Iterator<Item: std::borrow::Borrow<Item>>>(make: impl Fn() -> I, expected: &[usize]) {
    let id = |item: I::Item| std::borrow::Borrow::<Item>::borrow(&item).id;
    let (mut stepped, mut folded) = (make(), Vec::new());
    assert!(std::iter::from_fn(|| stepped.next()).map(id).eq(expected.iter().copied()), "next");
    make().for_each(|item| folded.push(id(item)));
    assert_eq!(folded, expected, "fold");
    assert!(make().collect::<Vec<_>>().into_iter().map(id).eq(expected.iter().copied()), "collect");
    assert_eq!(make().count(), expected.len(), "count");
}

#[expect(clippy::needless_pass_by_value, reason = "as users take a comparer")]
fn every_ending(c: impl ComparerOf<Item> + Remember<Item> + Remember<Rc<Item>> + Sync) {
    // One at a time, and in batches.
    for (len, keys) in [(12, 5), (200, 60), (21_000, 7000)] {
        let (mut rows, firsts) = items(len, keys);
        agree(|| rows.iter().distinct(c.clone()), &firsts);
        agree(|| rows.clone().into_iter().distinct(c.clone()), &firsts);
        agree(|| rows.iter().cloned().map(Rc::new).distinct(c.clone()).read_ahead(), &firsts);
        agree(|| rows.iter().intersect(&rows, c.clone()), &firsts);
        assert!(rows.par_distinct(c.clone()).iter().map(|item| item.id).eq(firsts.clone()));
        rows.retain_distinct(c.clone());
        assert!(rows.iter().map(|item| item.id).eq(firsts));
    }
}

macro_rules! shapes {
    ($($name:ident: $c:expr;)*) => {$(
        #[test]
        fn $name() {
            every_ending($c);
        }
    )*};
}

shapes! {
    one_integer: ByInteger;
    text_and_a_float: ByText;
    a_method: ByMethod;
    a_collection: ByList;
    a_pointer: ByPointer;
    chained_and_colliding: Desc(ByText::select(["name"]).unwrap()).then(ByInteger).with_hasher(NARROW);
    closures: by_key(|item: &Item| item.key).then(by_field(|item: &Item| &item.name).using(IgnoreCase));
    erased: DynComparer::<Item>::new(ByText);
}

#[test]
fn threads_agree_too() {
    let (rows, firsts) = items(66_000, 20_000);
    assert!(rows.par_distinct(ByText).iter().map(|item| item.id).eq(firsts.clone()));
    assert!(rows.par_groups(ByList).iter().map(|group| group[0].id).eq(firsts));
}

#[test]
fn integers_agree_in_batches() {
    let mut rng = Rng::with_seed(1);
    let numbers: Vec<i64> = (0..200_000).map(|_| rng.i64(-90_000..90_000)).collect();
    let (mut seen, right) = (std::collections::HashSet::new(), -160_000..10_000_i64);
    let firsts: Vec<i64> = numbers.iter().copied().filter(|&n| seen.insert(n)).collect();
    let (inside, outside): (Vec<i64>, Vec<i64>) = firsts.iter().partition(|n| right.contains(n));
    let left = || numbers.iter().copied();
    assert_eq!(left().distinct(Natural).collect::<Vec<_>>(), firsts);
    assert_eq!(left().except(right.clone(), Natural).collect::<Vec<_>>(), outside);
    assert_eq!(left().intersect(right.clone(), Natural).collect::<Vec<_>>(), inside);
    assert!(left().intersect(right.clone(), Natural).eq(inside.clone()));
    assert!(left().map(Box::new).intersect(right, Natural).read_ahead().map(|n| *n).eq(inside));
}

#[test]
fn a_key_of_another_type_keeps_its_address_when_it_is_remembered() {
    #[derive(KeyComparer)]
    #[comparer(BySymbol(text: Identity), also(Use<'_>))]
    #[comparer(ByAll(all: Each<Optional<Identity>>), also(Use<'_>))]
    struct Symbol {
        text: Rc<str>,
        all: Vec<Option<Rc<str>>>,
    }

    struct Use<'a> {
        text: &'a str,
        all: Vec<Option<&'a str>>,
    }

    let (one, other) = (Rc::<str>::from("a"), Rc::<str>::from("a"));
    let uses = || [&one, &one, &other].map(|text| Use { text, all: vec![Some(text)] }).into_iter();
    assert_eq!(
        (uses().distinct(BySymbol).map(drop).count(), uses().distinct(BySymbol).count()),
        (2, 2)
    );
    assert_eq!(uses().distinct(BySymbol).collect::<Vec<_>>().len(), 2);
    assert_eq!(uses().distinct(ByAll).map(drop).count(), 2);
    assert_eq!(uses().except([Symbol { text: Rc::clone(&one), all: vec![] }], BySymbol).count(), 1);
}
