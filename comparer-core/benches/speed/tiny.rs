//! A handful of rows, beside a linear scan that hashes nothing.

use std::hint::black_box;

use comparer_core::prelude::*;

use crate::input::{ByKey, Record, Shape};
use crate::race::{Digest, Race, mix};

fn scan(rows: &[Record]) -> Vec<&Record> {
    let mut kept = Vec::<&Record>::new();
    for row in rows {
        if !kept.iter().any(|other| other.key() == row.key()) {
            kept.push(row);
        }
    }
    kept
}

fn each<'a>(lists: &'a [Vec<Record>], work: impl Fn(&'a [Record]) -> Vec<&'a Record>) -> u64 {
    lists.iter().fold(0, |digest, rows| mix(digest, black_box(work(rows)).digest()))
}

pub fn run() {
    const ROWS: usize = 4096;

    for (name, rows) in [("4 rows, half", 4), ("8 rows, half", 8), ("16 rows, half", 16)] {
        let list = Shape { name, rows, keys: rows / 2 };
        let lists: Vec<_> = (0..).take(ROWS / rows).map(|seed| list.records(seed)).collect();
        Race::new(Shape { rows: ROWS, ..list }).run(
            "distinct",
            &[
                ("ours", &|()| each(&lists, |rows| rows.iter().distinct(ByKey).collect())),
                ("linear scan", &|()| each(&lists, scan)),
            ],
        );
    }
}
