//! The `_ok` operators, and sources that are not plain iterators.

use std::cell::Cell;

use comparer_core::Seen;
use comparer_core::prelude::*;
use comparer_core::rules::{IgnoreCase, Natural};
use futures::{StreamExt, executor, future, stream};

use super::model;
use crate::support::rows::{Row, short_pairs, under_each_hash};
use crate::support::sources::counted;

#[test]
fn errors_stay_in_place_among_the_survivors() {
    for (left, right) in short_pairs() {
        let results =
            || left.iter().map(|&row| if row.content == 0 { Err(row.id) } else { Ok(row) });
        let good: Vec<Row> = results().flatten().collect();
        let keeping = |survivors: Vec<Row>| {
            results().filter(move |result| {
                result.is_err() || result.is_ok_and(|row| survivors.contains(&row))
            })
        };
        under_each_hash!(|c| {
            assert!(results().distinct_ok(c).eq(keeping(model::distinct(&good))));
            assert!(results().except_ok(&right, c).eq(keeping(model::except(&good, &right))));
            assert!(results().intersect_ok(&right, c).eq(keeping(model::intersect(&good, &right))));
            let present = model::filter(&good, &right, |_, others| others > 0);
            assert!(results().semi_join_ok(&right, c).eq(keeping(present)));
            let absent = model::filter(&good, &right, |_, others| others == 0);
            assert!(results().anti_join_ok(&right, c).eq(keeping(absent)));
        });
    }
}

#[test]
fn collecting_stops_at_the_first_error() {
    let reads = Cell::new(0);
    let rows = counted([Ok(1), Err("bad"), Ok(2)], &reads).distinct_ok(Natural);
    assert_eq!(rows.collect::<Result<Vec<_>, _>>(), Err("bad"));
    assert_eq!(reads.get(), 2);
}

#[derive(Debug, serde::Deserialize, KeyComparer)]
#[comparer(ByName(name: IgnoreCase))]
struct Person {
    id: u32,
    name: String,
}

#[test]
fn a_csv_reader_is_filtered_row_by_row() {
    let mut reader = csv::Reader::from_reader(&b"id,name\n1,Ann\n2,ANN\nx,Bo\n4,Bo\n"[..]);
    let rows = reader.deserialize::<Person>().distinct_ok(ByName);
    let ids = rows.map(|row| row.map(|row| row.id).map_err(|e| e.position().unwrap().line()));
    assert!(ids.eq([Ok(1), Err(4), Ok(4)]));
}

#[test]
fn a_database_cursor_is_filtered_row_by_row() -> rusqlite::Result<()> {
    let database = rusqlite::Connection::open_in_memory()?;
    let mut query = database.prepare("VALUES (1, 'Ann'), (2, NULL), (3, 'Bo'), (4, 'BO')")?;
    let rows = query.query_map([], |row| Ok(Person { id: row.get(0)?, name: row.get(1)? }))?;
    let known = [Person { id: 9, name: "ANN".into() }];
    assert!(
        rows.except_ok(&known, ByName).map(|row| row.ok().map(|row| row.id)).eq([None, Some(3)])
    );
    Ok(())
}

#[test]
fn an_async_stream_is_filtered_through_seen() {
    let people = (0..).zip(["Ann", "ann", "Bo"]).map(|(id, name)| Person { id, name: name.into() });
    let mut seen = Seen::new(ByName);
    let fresh = stream::iter(people).filter(move |person| future::ready(seen.insert(person)));
    let ids = fresh.map(|person| person.id).collect::<Vec<_>>();
    // On another thread, as a spawned task would be.
    assert_eq!(std::thread::spawn(|| executor::block_on(ids)).join().unwrap(), [0, 2]);
}
