//! Key bytes, beside two crates that write ordered bytes.

use std::cell::RefCell;

use comparer_core::KeyBytes;
use comparer_core::prelude::*;
use serde::Serialize;

use crate::input::Shape;
use crate::race::Race;

#[derive(KeyComparer)]
#[comparer(ByAll(..), bytes)]
struct Row {
    name: String,
    id: u64,
    year: i16,
    count: u32,
}

pub fn run() {
    let race = Race::new(Shape { name: "10k, all", rows: 10_000, keys: 10_000 });
    let rows = race.shape.records(0).into_iter().zip(0..);
    let rows: Vec<Row> = rows
        .map(|(row, count)| Row { name: row.name, id: row.number, year: row.start.year(), count })
        .collect();
    let buffer = RefCell::new(Vec::new());
    // The formats differ, so all that they must agree on is that each row has some bytes.
    macro_rules! each {
        (|$row:ident, $out:ident| $write:expr) => {
            &|()| {
                let $out = &mut *buffer.borrow_mut();
                let written = |$row: &&Row| {
                    $out.clear();
                    $write;
                    !std::hint::black_box(&$out).is_empty()
                };
                rows.iter().filter(written).count()
            }
        };
    }
    race.run(
        "write_key_bytes",
        &[
            ("ours", each!(|row, out| ByAll.write_key_bytes(row, out))),
            (
                "storekey",
                each!(|row, out| storekey::encode(
                    &mut *out,
                    &(&*row.name, row.id, row.year, row.count)
                )
                .unwrap()),
            ),
            (
                "memcomparable",
                each!(|row, out| {
                    let mut serializer = memcomparable::Serializer::new(&mut *out);
                    (&row.name, row.id, row.year, row.count).serialize(&mut serializer).unwrap();
                }),
            ),
        ],
    );
}
