//! `laws` finds each kind of fault.

use std::cmp::Ordering;
use std::hash::{Hash, Hasher};

use comparer_core::laws::{self, Law};
use comparer_core::prelude::*;

/// A rule on text, from parts.
#[derive(Clone, Copy)]
struct Parts {
    same: fn(&str, &str) -> bool,
    hashed: fn(&str) -> &str,
    order: fn(&str, &str) -> Ordering,
}

const SOUND: Parts = Parts { same: |a, b| a == b, hashed: |_| "", order: Ord::cmp };

impl Rule for Parts {
    type Value = str;

    fn same(&self, a: &str, b: &str) -> bool {
        (self.same)(a, b)
    }

    fn hash_value<H: Hasher>(&self, value: &str, state: &mut H) {
        (self.hashed)(value).hash(state);
    }
}

impl OrdRule for Parts {
    fn order(&self, a: &str, b: &str) -> Ordering {
        (self.order)(a, b)
    }
}

#[track_caller]
fn breaks(rule: Parts, samples: &[&str], law: Law, positions: &[usize]) {
    assert_eq!(laws::check_order(&SOUND, samples), Ok(()));
    let error = laws::check_order(&rule, samples).unwrap_err();
    assert_eq!((error.law(), error.positions()), (law, positions));
}

#[test]
fn equal_by_name_but_hashed_by_id_breaks_the_hash_law() {
    let rule = Parts { same: |a, b| a[1..] == b[1..], hashed: |text| &text[..1], ..SOUND };
    breaks(rule, &["1Ann", "2Bo", "3Ann"], Law::Hash, &[0, 2]);
    let message = laws::check(&rule, &["1Ann", "2Ann"]).unwrap_err().to_string();
    assert_eq!(message, "equal values must hash alike, but the samples at [0, 1] break that law");
}

#[test]
fn equal_if_one_contains_the_other_is_not_transitive() {
    let rule = Parts { same: |a, b| a.contains(b) || b.contains(a), ..SOUND };
    breaks(rule, &["a", "b", "ab"], Law::Transitive, &[0, 2, 1]);
}

#[test]
fn each_other_law_is_named() {
    breaks(Parts { same: |a, b| a == b && a != "b", ..SOUND }, &["a", "b"], Law::Reflexive, &[1]);
    breaks(Parts { same: |a, b| a.starts_with(b), ..SOUND }, &["a", "ab"], Law::Symmetric, &[1, 0]);
    breaks(
        Parts { order: |a, b| a.len().cmp(&b.len()), ..SOUND },
        &["a", "b"],
        Law::OrderAgrees,
        &[0, 1],
    );
    let always_less = |a: &str, b: &str| if a == b { Ordering::Equal } else { Ordering::Less };
    breaks(Parts { order: always_less, ..SOUND }, &["a", "b"], Law::OrderAntisymmetric, &[0, 1]);
    let circular = |a: &str, b: &str| if a != "b" && b != "b" { b.cmp(a) } else { a.cmp(b) };
    breaks(Parts { order: circular, ..SOUND }, &["a", "b", "c"], Law::OrderTransitive, &[0, 1, 2]);
}

#[test]
fn the_same_bytes_in_other_calls_break_the_hash_law() {
    struct Chunked;

    impl Rule for Chunked {
        type Value = usize;

        fn same(&self, _: &usize, _: &usize) -> bool {
            true
        }

        fn hash_value<H: Hasher>(&self, size: &usize, state: &mut H) {
            b"abcd".chunks(*size).for_each(|chunk| state.write(chunk));
        }
    }

    assert_eq!(laws::check(&Chunked, &[2, 4]).map_err(|error| error.law()), Err(Law::Hash));
}
