//! `Serialized`, beside `serde_json`'s `Value`, canonical JSON and assert-json-diff.

use std::collections::BTreeMap;
use std::hint::black_box;

use assert_json_diff::{CompareMode, Config, assert_json_matches_no_panic};
use comparer_core::prelude::*;
use comparer_core::{KeyBytes, Serialized};
use serde::Serialize;
use serde_json::{Value, json};

use crate::input::Shape;
use crate::race::Race;

#[derive(Serialize)]
struct Invoice {
    id: usize,
    payer: Payer,
    items: Vec<Item>,
    tags: BTreeMap<&'static str, String>,
    paid: Option<bool>,
    sent_at: String,
}

#[derive(Serialize)]
struct Payer {
    id: usize,
    name: String,
    city: String,
}

#[derive(Serialize)]
struct Item {
    id: usize,
    product: String,
    units: u32,
    cost: f64,
}

/// Two of one key differ in their ids and times.
fn invoice(id: usize, key: usize) -> Invoice {
    let item = |units| Item {
        id,
        product: format!("product {key}/{units}"),
        units,
        cost: f64::from(units) * 1.25,
    };
    Invoice {
        id,
        payer: Payer { id, name: format!("Payer {key}"), city: format!("City {}", key % 50) },
        items: (1..).map(item).take(1 + key % 8).collect(),
        tags: [("desk", format!("d{}", key % 7)), ("terms", "30 days".into())].into(),
        paid: None,
        sent_at: format!("minute {id}"),
    }
}

fn cleaned(mut value: Value) -> Value {
    fn clean(value: &mut Value) {
        match value {
            Value::Object(map) => {
                map.remove("id");
                map.remove("sent_at");
                map.values_mut().for_each(clean);
            }
            Value::Array(list) => list.iter_mut().for_each(clean),
            _ => {}
        }
    }

    clean(&mut value);
    value
}

pub fn run() {
    let race = Race::new(Shape { name: "20k, half", rows: 20_000, keys: 10_000 });
    let rows: Vec<Invoice> =
        (0..race.shape.rows).map(|id| invoice(id, id % race.shape.keys)).collect();
    keys(&race, "typed", &rows, |row| json!(row));
    keys(&race, "Value", &rows.iter().map(|row| json!(row)).collect::<Vec<_>>(), Value::clone);
    for (name, rows) in [("100k", 100_000), ("1M", 1_000_000)] {
        explanation(&Race::new(Shape { name, rows, keys: rows }));
    }
}

fn keys<T: Serialize>(race: &Race, kind: &str, rows: &[T], to_value: fn(&T) -> Value) {
    let c = Serialized::new().ignore("$..id").ignore("$..sent_at");
    let (by_hand, pairs) =
        (|row| cleaned(to_value(row)), || rows.iter().zip(&rows[race.shape.keys..]));
    race.run(
        &format!("Serialized, {kind}, equals"),
        &[
            ("ours", &|()| pairs().filter(|(a, b)| c.equals(*a, *b)).count()),
            ("a clean-up and ==", &|()| pairs().filter(|(a, b)| by_hand(a) == by_hand(b)).count()),
        ],
    );
    race.run(
        &format!("Serialized, {kind}, distinct"),
        &[
            ("ours", &|()| rows.iter().distinct(c.clone()).count()),
            ("a clean-up and a set", &|()| {
                rows.iter().map(by_hand).collect::<hashbrown::HashSet<_>>().len()
            }),
        ],
    );
    race.run(
        &format!("Serialized, {kind}, key bytes"),
        &[
            ("ours", &|()| rows.iter().map(|row| black_box(c.key_bytes(row))).map(drop).count()),
            ("canonical JSON", &|()| {
                rows.iter()
                    .flat_map(serde_json_canonicalizer::to_vec)
                    .map(black_box)
                    .map(drop)
                    .count()
            }),
        ],
    );
}

/// The rows are edited in place, since the peer compares lists index by index.
fn explanation(race: &Race) {
    const WORK: &str = "Serialized, explain, ten edits";

    if !race.wants(WORK) {
        return;
    }
    let rows = race.shape.rows;
    let payer = |id, is_edited| Payer {
        id,
        name: format!("Payer {id}"),
        city: if is_edited { "Oslo" } else { "Bergen" }.into(),
    };
    let old: Vec<Payer> = (0..rows).map(|id| payer(id, false)).collect();
    let new: Vec<Payer> = (0..rows).map(|id| payer(id, id % (rows / 10) == 7)).collect();
    let ours = |()| Serialized::new().explain(&old, &new).len();
    let peer = |()| {
        let result = assert_json_matches_no_panic(&old, &new, Config::new(CompareMode::Strict));
        result.map_or_else(|message| message.matches("are not equal").count(), |()| 0)
    };
    race.run(WORK, &[("ours", &ours), ("assert-json-diff", &peer)]);
}
