//! What makes two rows the same person.

use comparer_core::KeyMap;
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

/// The rows that are not stored yet, in the file's order, each person once. Holds no stored row.
pub fn new_rows<E>(
    rows: &[Row],
    stored: impl Iterator<Item = Result<Person, E>>,
) -> Result<Vec<&Row>, E> {
    let mut is_new: KeyMap<&Row, bool, ByNameAndStart> =
        rows.iter().map(|row| (row, true)).collect();
    for person in stored {
        if let Some(is_new) = is_new.get_mut(&person?) {
            *is_new = false;
        }
    }
    Ok(is_new.into_iter().filter_map(|(row, is_new)| is_new.then_some(row)).collect())
}
