//! Sorting, beside std's sorts.

use comparer_core::prelude::*;

use crate::input::{ByKey, ByKeyAnyCase, ByNameAndId, ByPerson, Record, Shape};
use crate::race::Race;
use crate::text::{name_key, people};

const ROWS: Shape = Shape { name: "300k, half", rows: 300_000, keys: 150_000 };

/// Copies, so that the names lie in the rows' order too.
pub fn put_in_order(rows: &mut Vec<Record>) {
    *rows = rows.iter().sorted_with(ByKey).cloned().collect();
}

pub fn make_urls(rows: &mut Vec<Record>) {
    for row in rows {
        row.name = format!("https://example.com/catalogue/products/items/{}", row.name);
    }
}

pub fn run() {
    let rows = people(ROWS, 20);
    let changed = |change: fn(&mut Vec<Record>)| {
        let mut rows = rows.clone();
        change(&mut rows);
        rows
    };
    plain(ROWS, &rows);
    plain(Shape { name: "300k, sorted", ..ROWS }, &changed(put_in_order));
    plain(Shape { name: "300k, URLs", ..ROWS }, &changed(make_urls));
    for shape in [
        Shape { name: "300k, 10 keys", keys: 10, ..ROWS },
        Shape { name: "100, half", rows: 100, keys: 50 },
    ] {
        plain(shape, &people(shape, 20));
    }

    let race = Race::new(ROWS);
    race.run_on(
        "sort_with, owned",
        || rows.clone(),
        &[
            ("ours", &|mut rows: Vec<Record>| {
                rows.sort_with(ByNameAndId);
                rows
            }),
            ("sort_by", &|mut rows| {
                rows.sort_by(by_name_and_id);
                rows
            }),
        ],
    );
    let cached = |key: fn(&str) -> String| {
        let mut sorted: Vec<&Record> = rows.iter().collect();
        sorted.sort_by_cached_key(|row| (key(&row.name), row.start));
        sorted
    };
    race.run(
        "sorted_with, IgnoreCase",
        &[
            ("ours", &|()| rows.iter().sorted_with(ByKeyAnyCase).collect()),
            ("sort_by_cached_key", &|()| cached(str::to_lowercase)),
        ],
    );
    race.run(
        "sorted_with, name rule",
        &[
            ("ours", &|()| rows.iter().sorted_with(ByPerson).collect()),
            ("sort_by_cached_key", &|()| cached(name_key)),
        ],
    );
}

fn by_name_and_id(a: &Record, b: &Record) -> std::cmp::Ordering {
    a.name.cmp(&b.name).then(a.id.cmp(&b.id))
}

fn plain(shape: Shape, rows: &[Record]) {
    Race::new(shape).run(
        "sorted_with",
        &[
            ("ours", &|()| rows.iter().sorted_with(ByNameAndId).collect()),
            ("sort_by", &|()| {
                let mut sorted: Vec<&Record> = rows.iter().collect();
                sorted.sort_by(|a, b| by_name_and_id(a, b));
                sorted
            }),
        ],
    );
}
