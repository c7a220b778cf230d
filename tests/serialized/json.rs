//! Properties on random JSON.

use comparer_core::prelude::*;
use comparer_core::{KeyBytes, Serialized, laws};
use fastrand::Rng;
use serde_json::Value;
use serde_json::value::RawValue;
use serde_json_path::JsonPath;

use crate::PLAIN;
use crate::random::{changed, options, path, value};

fn pair(rng: &mut Rng) -> [Value; 2] {
    let a = value(rng, 3);
    [changed(rng, &a), a]
}

#[test]
fn with_no_options_it_is_jsons_equality_even_of_raw_text() {
    for seed in 0..5000 {
        let [a, b] = pair(&mut Rng::with_seed(seed));
        assert_eq!(PLAIN.equals(&a, &b), a == b, "{a} and {b}");
        assert_same!(RawValue::from_string(format!("{a:#}")).unwrap(), a, PLAIN);
    }
}

/// The value without what the oracle finds. In a list, a marker takes its place.
fn without(value: &Value, paths: &[String]) -> Value {
    let found = paths.iter().flat_map(|path| {
        let nodes = JsonPath::parse(path).unwrap().query_located(value);
        nodes.locations().map(serde_json_path::NormalizedPath::to_json_pointer).collect::<Vec<_>>()
    });
    let mut rest = value.clone();
    for pointer in found {
        let (parent, last) = pointer.rsplit_once('/').unwrap();
        match rest.pointer_mut(parent) {
            Some(Value::Object(map)) => drop(map.remove(last)),
            Some(Value::Array(all)) => all[last.parse::<usize>().unwrap()] = "left out".into(),
            _ => {}
        }
    }
    rest
}

#[test]
fn ignore_leaves_out_what_a_jsonpath_crate_finds() {
    let mut joined = 0;
    for seed in 0..10_000 {
        let rng = &mut Rng::with_seed(seed);
        let paths: Vec<String> = (0..rng.usize(1..4)).map(|_| path(rng)).collect();
        let c = paths.iter().fold(Serialized::new(), |c, path| c.ignore(path));
        let [a, b] = pair(rng);
        assert_eq!(
            c.equals(&a, &b),
            without(&a, &paths) == without(&b, &paths),
            "{c:?}: {a} and {b}"
        );
        joined += usize::from(a != b && c.equals(&a, &b));
    }
    assert!(joined > 500, "{joined} pairs were joined");
}

#[test]
fn under_any_options_the_laws_hold_and_bytes_and_lines_agree_with_equality() {
    for seed in 0..3000 {
        let rng = &mut Rng::with_seed(seed);
        let (c, [a, b]) = (options(rng), pair(rng));
        let values = [changed(rng, &a), changed(rng, &b), a, b];
        assert_eq!(laws::check(&c, &values), Ok(()), "{c:?}");
        for [a, b] in itertools::Itertools::array_combinations(values.iter()) {
            let facts = [c.explain(a, b).is_empty(), c.key_bytes(a).starts_with(&c.key_bytes(b))];
            assert_eq!(facts, [c.equals(a, b); 2], "{c:?}: {a} and {b}");
        }
    }
}

#[test]
fn a_printed_value_is_json_and_a_printed_path_leads_to_it() {
    for seed in 0..3000 {
        let [a, b] = pair(&mut Rng::with_seed(seed));
        let whole = PLAIN.explain(&[&a], &[(); 0]).into_iter().next().unwrap();
        assert_eq!(serde_json::from_str::<Value>(whole.left().unwrap()).unwrap(), a);

        let (a, b) = (serde_json::json!({"all": a}), serde_json::json!({"all": b}));
        for line in PLAIN.explain(&a, &b).iter().filter(|line| line.left().is_some()) {
            let there = JsonPath::parse(&format!("$.{}", line.path()))
                .unwrap()
                .query(&a)
                .exactly_one()
                .unwrap();
            assert_eq!(serde_json::from_str::<Value>(line.left().unwrap()).unwrap(), *there);
            assert_ne!(PLAIN.ignore(line.path()).key_bytes(&a), PLAIN.key_bytes(&a), "{line}");
        }
    }
}
