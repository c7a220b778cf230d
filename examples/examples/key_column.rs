//! Imports only the new rows through a unique index on their keys, so that no stored row is read.

use comparer_core::KeyBytes;
use comparer_core::prelude::*;
use comparer_core::rules::{IgnoreCase, Trim};
use jiff::civil::{Date, date};
use rusqlite::{Connection, Result};

comparer! { ByDay for Date(year(), month(), day()), ord, bytes; }

#[derive(KeyComparer)]
#[comparer(ByPerson(name: Trim<IgnoreCase>, start: ByDay), ord, bytes)]
pub(crate) struct Person {
    pub(crate) name: String,
    pub(crate) start: Date,
}

pub(crate) fn create(db: &Connection) -> Result<()> {
    db.execute_batch(
        "CREATE TABLE people (id INTEGER PRIMARY KEY, name TEXT NOT NULL, start TEXT NOT NULL, key BLOB NOT NULL) STRICT;
         CREATE UNIQUE INDEX by_key ON people (key)",
    )
}

/// Returns the rows that were new.
pub(crate) fn import(
    db: &mut Connection,
    rows: impl IntoIterator<Item = Person>,
) -> Result<Vec<Person>> {
    let transaction = db.transaction()?;
    let mut insert = transaction.prepare(
        "INSERT INTO people (name, start, key) VALUES (?1, ?2, ?3) ON CONFLICT (key) DO NOTHING",
    )?;
    let (mut new, mut key) = (Vec::new(), Vec::new());
    for row in rows {
        key.clear();
        ByPerson.write_key_bytes(&row, &mut key);
        if insert.execute((&row.name, row.start, &key))? == 1 {
            new.push(row);
        }
    }
    drop(insert);
    transaction.commit()?;
    Ok(new)
}

/// The least bytes that are above all that start with `prefix`, if there are any.
fn past(prefix: &[u8]) -> Option<Vec<u8>> {
    let last = prefix.iter().rposition(|&byte| byte < 0xff)?;
    Some([&prefix[..last], &[prefix[last] + 1]].concat())
}

/// The start dates of everyone of one name, in order.
fn starts(db: &Connection, name: &str) -> Result<Vec<Date>> {
    // The leading key's bytes start each key of its group.
    let first = Trim(IgnoreCase).key_bytes(name);
    let mut select =
        db.prepare("SELECT start FROM people WHERE key >= ?1 AND key < ?2 ORDER BY key")?;
    match past(&first) {
        Some(past) => select.query_map((first, past), |row| row.get(0))?.collect(),
        None => db
            .prepare("SELECT start FROM people WHERE key >= ?1 ORDER BY key")?
            .query_map([first], |row| row.get(0))?
            .collect(),
    }
}

fn main() -> Result<()> {
    let person = |name: &str, year| Person { name: name.into(), start: date(year, 5, 26) };
    let mut db = Connection::open_in_memory()?;
    create(&db)?;
    import(&mut db, [person("Ann", 2021), person("Anna", 2020)])?;

    let file = [person(" ANN", 2021), person("ann", 2019), person("Bo", 2021), person("BO ", 2021)];
    let new: Vec<String> = import(&mut db, file)?.into_iter().map(|row| row.name).collect();
    let anns = starts(&db, "ANN")?;

    println!("new: {new:?}\nAnn started on {anns:?}");
    assert_eq!(new, ["ann", "Bo"]);
    assert_eq!(anns, [date(2019, 5, 26), date(2021, 5, 26)]);
    // A leading integer may end in any byte: these are 7 and 255.
    assert_eq!([past(&[0x81, 7]), past(&[0x81, 0xff])], [Some(vec![0x81, 8]), Some(vec![0x82])]);
    Ok(())
}
