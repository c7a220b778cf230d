//! Each option, and the comparer among the others.

use std::collections::BTreeMap;
use std::rc::Rc;

use comparer_core::prelude::*;
use comparer_core::rules::{Each, Ignore, IgnoreCase, Rounded, Text, Trim, Unordered};
use comparer_core::{KeyBytes, KeySet, Serialized};
use serde::Serialize;
use serde_json::json;

use crate::PLAIN;

/// It must never be serialized.
struct Span;

impl Serialize for Span {
    fn serialize<S: serde::Serializer>(&self, _: S) -> Result<S::Ok, S::Error> {
        unreachable!("a span is left out")
    }
}

#[derive(Serialize)]
enum Token {
    Open(Span),
    Close(Span),
    Word { text: char, span: Span },
    Pair(Span, u8),
}

#[test]
fn what_is_left_out_is_never_serialized_and_a_list_keeps_its_length() {
    let word = Token::Word { text: 'a', span: Span };
    assert_same!(word, json!({"Word": {"text": "a"}}), PLAIN.ignore("$..span"));
    assert_same!(word, json!({"Word": {"text": "a", "more": 1}}), PLAIN.only("Word.text"));
    assert_same!(
        [word, Token::Pair(Span, 1), Token::Open(Span)],
        [json!({}), json!({}), json!({})],
        PLAIN.ignore("[*].*")
    );
    assert_same!(Span, 7, PLAIN.ignore("$"));
    assert!(!PLAIN.ignore("[*]").matches(&[Span], &[Span, Span]));
}

#[test]
fn a_type_is_left_out_wherever_serde_is_handed_one_and_its_key_stays() {
    #[derive(Serialize)]
    struct Wrapped(Span);

    let c = PLAIN.ignore_type::<Span>();
    let held = (&Span, Box::new(Span), Rc::new(Span), Some(Span), None::<Span>, Wrapped(Span));
    assert_same!(held, [Span, Span, Span, Span, Span, Span], c);
    assert_same!(vec![None, Some(Span)], vec![Box::new(Span), Box::new(Span)], c);
    assert_eq!(c.check(&BTreeMap::from([(1, vec![&Span])])), Ok(()));
    assert!(!c.clone().ignore_empty("$..*").equals(&Token::Open(Span), &Token::Close(Span)));

    let map = |key: &str| BTreeMap::from([(key.to_owned(), key.to_owned())]);
    assert_eq!(PLAIN.ignore_type::<String>().explain(&map("a"), &map("b")).len(), 2);
}

#[test]
fn only_keeps_its_paths_and_ignore_holds_inside() {
    let c = PLAIN.only("a.b").only("list[*].id").ignore("$..x");
    let value = |b, id, other| json!({"a": {"b": {"n": b, "x": other}, "c": other}, "list": [{"id": id, "n": other}], "d": other});
    assert_same!(value(1, 1, 1), value(1, 1, 2), c);
    assert_eq!(
        c.explain(&value(1, 1, 1), &value(2, 3, 4)).to_string(),
        "a.b.n: 1 -> 2\nlist[0].id: 1 -> 3"
    );
}

#[test]
fn null_and_empty_entries_are_absent_after_the_options_inside() {
    let value =
        json!({"a": null, "b": "", "c": [null], "d": {"e": {"id": 1}, "f": []}, "g": " ", "h": 0});
    assert_eq!(PLAIN.ignore_null("*").explain(&value, &json!({})).len(), 5);
    let c = PLAIN.ignore_empty("$..*").ignore("$..id").unordered("$..*").text("g", Trim(Text));
    assert_eq!(c.explain(&value, &json!({})).to_string(), "c: [null] -> (none)\nh: 0 -> (none)");
}

#[test]
fn the_last_rule_wins_and_a_large_integer_stays() {
    let (a, b) = (json!({"a": "x", "b": "x"}), json!({"a": "X", "b": "X"}));
    assert_eq!(
        PLAIN.text("*", IgnoreCase).text("a", Text).explain(&a, &b).to_string(),
        r#"a: "x" -> "X""#
    );
    assert_same!(a, b, PLAIN.text("a", Text).text("$..*", IgnoreCase));

    let rounded = PLAIN.number("[*]", Rounded::<0>);
    assert_same!((2, -3), (2.4, -2.6), rounded);
    let any = PLAIN.number("$", Ignore);
    assert!(any.equals(&(1_u64 << 60), &0) && !any.equals(&(1_u64 << 60 | 1), &(1 << 60 | 3)));
    assert!(!any.matches(&1, "1"));
}

#[test]
fn thousands_of_paths_work_at_once() {
    let row = |extra| (0..3000).map(|n| (format!("c{n}"), n * extra)).collect::<BTreeMap<_, _>>();
    let c = (1..3000).fold(PLAIN, |c, n| c.ignore(&format!("$..c{n}..*")).ignore(&format!("c{n}")));
    assert_same!(row(1), row(2), c);
}

#[test]
fn it_serves_operators_collections_and_attributes() {
    #[derive(Serialize, KeyComparer)]
    #[comparer(Same(body: Serialized, ..), explain, bytes)]
    struct Row {
        id: u8,
        body: serde_json::Value,
    }

    fn count<T>(rows: &[T], c: impl ComparerOf<T> + Send + Sync) -> usize {
        rows.iter().distinct(c).count()
    }

    let rows = || [(1, 1), (2, 1), (3, 2)].map(|(id, n)| Row { id, body: json!({"n": n}) });
    let c = PLAIN.ignore("id");
    assert!(rows().into_iter().distinct(c.clone()).map(|row| row.id).eq([1, 3]));
    assert!(
        rows().iter().except(&[json!({"body": {"n": 1}})], c.clone()).map(|row| row.id).eq([3])
    );
    assert_eq!(count(&rows(), c.clone()), 2);

    let mut set = KeySet::new(c.clone());
    set.extend(rows());
    assert_eq!(set.get(&json!({"body": {"n": 2.0}})).map(|row| row.id), Some(3));

    let [a, _, b] = rows();
    assert_eq!(Same.explain(&a, &b).to_string(), "body.n: 1 -> 2\nid: 1 -> 3");
    assert!(Same.key_bytes(&a).starts_with(&PLAIN.key_bytes(&a.body)));
    assert_eq!(
        Each(c.clone()).explain(&[&a], &[&a, &b]).to_string(),
        r#"[1]: (none) -> {"body":{"n":2}}"#
    );
    assert_same!([&a, &b], [&b, &a], Unordered(c.clone()));
    assert_eq!(format!("{c:?}"), r#"Serialized::new().ignore("id")"#);
}

#[test]
fn memory_follows_the_size() {
    let peak = |len: u32| {
        let rows = |odd| (0..len).map(|n| json!({"id": n, "tags": [n == odd]})).collect::<Vec<_>>();
        let (a, b) = (rows(1), rows(len / 2));
        let work = || assert_eq!(PLAIN.paired("$", "id").explain(&a, &b).len(), 2);
        allocation_counter::measure(work).bytes_max
    };
    assert!(peak(16_000) < 12 * peak(2000));
}
