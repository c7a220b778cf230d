//! `comparer! { Name: Type = expression }`.

use std::collections::BTreeMap;
use std::hash::{Hash, Hasher, RandomState};
use std::marker::PhantomData;
use std::panic::catch_unwind;
use std::sync::MutexGuard;
use std::sync::atomic::{AtomicUsize, Ordering::Relaxed};

use comparer_core::rules::{Desc, Each, IgnoreCase, Natural, Trim, Unordered};
use comparer_core::{ByKey, KeyBytes, KeySet, Serialized, WithHasher, by_key, laws, prelude::*};
use serde_json::{Value, json};

use super::assert_keys;
use crate::support::hashers::calls;

/// Has no `Default`, is not `Clone`, and is `Sync` but not `Send`.
struct Modulo(u32, PhantomData<MutexGuard<'static, ()>>);

impl Rule for Modulo {
    type Value = u32;

    fn same(&self, a: &u32, b: &u32) -> bool {
        self.order(a, b).is_eq()
    }

    fn hash_value<H: Hasher>(&self, value: &u32, state: &mut H) {
        (value % self.0).hash(state);
    }
}

impl OrdRule for Modulo {
    fn order(&self, a: &u32, b: &u32) -> std::cmp::Ordering {
        (a % self.0).cmp(&(b % self.0))
    }
}

comparer! {
    /// Responses that differ only in their ids.
    pub NoIds: Serialized = Serialized::new().ignore("$..id");
    LastDigit: Modulo = Modulo(10, PhantomData)
}

#[test]
fn the_name_is_a_unit_comparer_with_the_order_of_its_value() {
    assert_keys!(LastDigit, 2, [1, 11, 2]);
    assert_eq!(laws::check_order(&LastDigit, &[19, 21, 1]), Ok(()));
    assert!([19, 21].into_iter().sorted_with(LastDigit).eq([21, 19]));
    assert!(Desc(LastDigit).compare(&19, &21).is_lt());
    assert_eq!(KeySet::<u32, LastDigit>::from([1, 11, 2]).len(), 2);
    assert_eq!((size_of::<LastDigit>(), format!("{LastDigit:?}")), (0, "LastDigit".into()));
}

#[test]
fn it_explains_and_stores_as_its_value_does() {
    let own = Serialized::new().ignore("$..id");
    let (a, b) = (json!({"id": 1, "n": [{"id": 2}]}), json!({"id": 3, "n": [{"to": 4}]}));
    assert_eq!(NoIds.explain(&a, &b).to_string(), "n[0].to: (none) -> 4");
    assert_eq!(NoIds.key_bytes(&a), own.key_bytes(&a));
    assert_eq!(calls(&NoIds, &a), calls(&own, &a));
    assert_same!(BTreeMap::from([("id", 1)]), json!({}), NoIds);
}

#[test]
fn an_attribute_takes_it_as_a_rule() {
    #[derive(KeyComparer)]
    #[comparer(Same(body: NoIds, ..), explain, bytes)]
    #[comparer(ByStatus(status: LastDigit), ord)]
    struct Response {
        status: u32,
        body: Value,
    }

    let response = |status, id, to| Response { status, body: json!({"id": id, "to": to}) };
    let all = || [response(200, 1, "a"), response(200, 2, "a"), response(410, 3, "b")];
    assert_keys!(Same, 2, all());
    assert_keys!(ByStatus, 1, all());
    let [a, b, c] = all();
    assert_eq!(Same.key_bytes(&a), Same.key_bytes(&b));
    assert_eq!(Same.explain(&a, &c).to_string(), "body.to: \"a\" -> \"b\"\nstatus: 200 -> 410");
    assert!(ByStatus.compare(&a, &ByStatus::key(&1)).is_lt());
}

#[test]
fn a_trees_list_takes_it_and_prints_nothing_that_it_leaves_out() {
    comparer! { Whole { Value: NoIds, u32: LastDigit }, explain; }

    #[derive(KeyComparer)]
    #[comparer(in Whole)]
    struct Log(u32, Vec<Value>);

    let (a, b) = (Log(1, vec![]), Log(11, vec![json!({"id": "secret", "n": 1})]));
    assert_eq!(Whole.explain(&a, &b).to_string(), r#"1[0]: (none) -> {"n":1}"#);
    assert_eq!(Each(NoIds).explain(&a.1, &b.1).to_string(), r#"[0]: (none) -> {"n":1}"#);
}

#[test]
fn a_pair_of_rules_still_explains_a_map() {
    comparer! { Entry: (IgnoreCase, Modulo) = (IgnoreCase, Modulo(3, PhantomData)); }

    let (a, b) = (BTreeMap::from([("a", 1), ("b", 1)]), BTreeMap::from([("A", 4), ("B", 2)]));
    assert_eq!(Unordered(Entry).explain(&a, &b).to_string(), r#"["b"]: 1 -> 2"#);
}

#[test]
fn the_expression_runs_once_at_the_first_use() {
    static RUNS: AtomicUsize = AtomicUsize::new(0);
    comparer! {
        Counted: Trim<IgnoreCase> = {
            RUNS.fetch_add(1, Relaxed);
            Trim(IgnoreCase)
        };
    }

    let set = KeySet::<&str, Counted>::default();
    assert_eq!(RUNS.load(Relaxed), 0);
    std::thread::scope(|threads| {
        for _ in 0..4 {
            threads.spawn(|| assert!(Counted.equals("a", " A") && !set.contains("a")));
        }
    });
    assert_eq!(RUNS.load(Relaxed), 1);
}

#[test]
fn an_expression_that_panics_says_why_at_each_use() {
    comparer! { Faulty: Serialized = Serialized::new().ignore("/id"); }

    let message =
        || *catch_unwind(|| Faulty.equals(&1, &1)).unwrap_err().downcast::<String>().unwrap();
    let expected = Serialized::check_path("/id").unwrap_err().to_string();
    assert_eq!([message(), message()], [expected.as_str(); 2]);
}

#[test]
fn a_closure_and_a_hasher_have_names_too() {
    comparer! {
        Parity: ByKey<u32, fn(&u32) -> u32> = by_key(|n| n % 2);
        Guarded: WithHasher<Natural, RandomState> = Natural.with_hasher(RandomState::new());
    }

    #[derive(KeyComparer)]
    #[comparer(ByBoth(0: Parity, 1: Guarded))]
    struct Pair(u32, String);

    assert_keys!(Guarded, 100, (0..200).map(|n| n % 100).collect::<Vec<_>>());
    assert_keys!(ByBoth, 2, [1, 2, 3].map(|n| Pair(n, "a".into())));
}
