//! Seeded values, paths and options, from so few parts that many are alike.

use comparer_core::Serialized;
use comparer_core::rules::{Ignore, IgnoreCase, Rounded, Trim};
use fastrand::Rng;
use serde_json::{Value, json};

const NAMES: [&str; 4] = ["a", "b", "c.d", ""];

pub fn value(rng: &mut Rng, depth: usize) -> Value {
    match rng.u8(..if depth == 0 { 4 } else { 12 }) {
        0 => rng.choice([json!(null), json!(true), json!(false)]).unwrap(),
        1 | 2 => {
            rng.choice([json!(0), json!(-1), json!(0.25), json!(-0.75), json!(u64::MAX)]).unwrap()
        }
        3 => json!(rng.choice(["", " ", "a", "A", "\0\"\n"]).unwrap()),
        4..8 => (0..rng.usize(..4)).map(|_| value(rng, depth - 1)).collect(),
        _ => (0..rng.usize(..4))
            .map(|_| (rng.choice(NAMES).unwrap(), value(rng, depth - 1)))
            .collect(),
    }
}

/// The value, with one small part changed or put in another order.
pub fn changed(rng: &mut Rng, original: &Value) -> Value {
    let mut copy = original.clone();
    let at = rng.usize(..);
    match &mut copy {
        Value::Array(list) if rng.u8(..5) == 0 => rng.shuffle(list),
        Value::Array(list) if !list.is_empty() && rng.u8(..8) > 0 => {
            let at = at % list.len();
            list[at] = changed(rng, &list[at]);
        }
        Value::Object(map) if !map.is_empty() && rng.u8(..8) > 0 => {
            let key = map.keys().nth(at % map.len()).unwrap().clone();
            let inner = map.remove(&key).unwrap();
            map.extend((rng.u8(..6) > 0).then(|| (key, changed(rng, &inner))));
        }
        _ => copy = value(rng, 0),
    }
    copy
}

/// A path as RFC 9535 spells it.
pub fn path(rng: &mut Rng) -> String {
    let steps = [
        ".a",
        ".b",
        "['c.d']",
        "[\"\"]",
        "[0]",
        "[1]",
        ".*",
        "[*]",
        "..a",
        "..*",
        "..[1]",
        "..['c.d']",
    ];
    (0..rng.usize(1..4)).fold("$".into(), |path, _| path + rng.choice(steps).unwrap())
}

pub fn options(rng: &mut Rng) -> Serialized {
    (0..rng.usize(..5)).fold(Serialized::new(), |c, _| {
        let path = if rng.bool() { path(rng) } else { "$..*".into() };
        match rng.u8(..9) {
            0 => c.ignore(&self::path(rng)),
            1 => c.only(&path.replace("..[", "[").replace("..", ".")).ignore_null("$..*"),
            2 => c.ignore_null(&path),
            3 => c.ignore_empty(&path),
            4 => c.unordered(&path),
            5 => c.paired(&path, "a"),
            6 => c.text(&path, Trim(IgnoreCase)),
            7 => c.text(&path, Ignore),
            _ => c.number(&path, Rounded::<0>),
        }
    })
}
