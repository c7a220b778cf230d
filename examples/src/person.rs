//! What makes two rows the same person.

use comparer_core::prelude::*;
use comparer_core::rules::{CollapseSpace, Compatible, IgnoreCase};
use jiff::civil::Date;

/// A row of the database. A row of the file has no id yet, so the id is no part of the key.
#[derive(KeyComparer)]
#[comparer(ByNameAndStart(name: Compatible<CollapseSpace<IgnoreCase>>, start_date), also(Row))]
pub struct Person {
    #[expect(dead_code, reason = "shows a field that the comparer leaves out")]
    pub id: i64,
    pub name: String,
    pub start_date: Date,
}

/// A row of the file.
pub struct Row {
    pub name: String,
    pub start_date: Date,
}

/// The rows that are not stored yet, in the file's order, each person once.
pub fn new_rows<'a>(rows: &'a [Row], stored: &[Person]) -> Vec<&'a Row> {
    rows.iter().except(stored, ByNameAndStart).collect()
}
