//! The `SQLite` database: its format, and the one transaction that an import is.

use std::fs::File;
use std::io::{ErrorKind, Read};
use std::path::Path;
use std::time::Duration;

use anyhow::{Context, Result, anyhow, bail, ensure};
use rusqlite::{Connection, ErrorCode, TransactionBehavior};

use crate::person::{Person, Row, new_rows};
use crate::terminal::{Terminal, quoted};

/// `PRAGMA application_id`: marks a database as ours.
const APPLICATION_ID: [u8; 4] = *b"CMPR";
/// `PRAGMA user_version`. A change to the schema needs a new one, and a migration from this one.
const FORMAT: i32 = 1;
const SCHEMA: &str = "CREATE TABLE people (
    id INTEGER PRIMARY KEY,
    name TEXT NOT NULL,
    start_date TEXT NOT NULL
) STRICT";

/// How long to wait for another import to finish.
const PATIENCE: Duration = Duration::from_secs(600);

const NOT_OURS: &str =
    "this is not a database that `import` made, so it is left alone; give --db a new path";

pub struct Database(Connection);

impl Database {
    pub fn in_memory() -> Result<Self> {
        Self::prepare(Connection::open_in_memory()?)
    }

    /// Opens or creates the file. A dry run creates nothing.
    pub fn open(path: &Path, dry_run: bool) -> Result<Self> {
        if !holds_our_database(path)? && dry_run {
            return Self::in_memory();
        }
        // SQLite gives the relative paths `:memory:` and `file:...` another meaning.
        let connection = Connection::open(std::path::absolute(path)?)?;
        connection.busy_timeout(PATIENCE)?;
        Self::prepare(connection)
    }

    /// Commits the schema on its own, so that the file is marked as ours before any row is written.
    fn prepare(mut connection: Connection) -> Result<Self> {
        if is_blank(&connection)? {
            let transaction =
                connection.transaction_with_behavior(TransactionBehavior::Immediate)?;
            // Another import may have got here first.
            if is_blank(&transaction)? {
                let id = i32::from_be_bytes(APPLICATION_ID);
                transaction.pragma_update(None, "application_id", id)?;
                transaction.pragma_update(None, "user_version", FORMAT)?;
                transaction.execute(SCHEMA, [])?;
            }
            transaction.commit()?;
        }
        let format: i32 = connection.pragma_query_value(None, "user_version", |row| row.get(0))?;
        ensure!(
            format == FORMAT,
            "the database has format {format} and this `import` reads {FORMAT}; use a newer one"
        );
        Ok(Self(connection))
    }

    /// Inserts the rows that the database lacks, all or none, and returns them.
    pub fn import<'a>(
        &mut self,
        rows: &'a [Row],
        dry_run: bool,
        terminal: &Terminal,
    ) -> Result<Vec<&'a Row>> {
        // Taking the write lock before reading keeps two imports from finding the same row new.
        let lock =
            if dry_run { TransactionBehavior::Deferred } else { TransactionBehavior::Immediate };
        let transaction = self.0.transaction_with_behavior(lock)?;

        terminal.stage("Comparing");
        let new = {
            let mut select = transaction.prepare("SELECT id, name, start_date FROM people")?;
            new_rows(rows, select.query_and_then([], person)?.inspect(|_| terminal.count_row()))?
        };
        if dry_run {
            return Ok(new);
        }

        terminal.stage("Inserting");
        insert(&transaction, &new, terminal)
            .and_then(|()| transaction.commit())
            .context("no row was inserted")?;
        Ok(new)
    }
}

/// Puts a plain sentence in place of a failure that has a known remedy.
pub fn explain(error: anyhow::Error) -> anyhow::Error {
    anyhow!(match error.downcast_ref().and_then(rusqlite::Error::sqlite_error_code) {
        Some(ErrorCode::ReadOnly) => {
            "the database is read-only, so no row was inserted; make it and its folder writable, or \
             pass --dry-run"
        }
        Some(ErrorCode::DiskFull) =>
            "the disk is full, so no row was inserted; free some space and run again",
        Some(ErrorCode::SystemIoFailure) => {
            "the disk refused a read or a write, so no row was inserted; check its free space and \
             your quota, and run again"
        }
        Some(ErrorCode::CannotOpen) =>
            "cannot open the database; check that its folder exists and is writable",
        Some(ErrorCode::DatabaseBusy) =>
            "another program keeps the database locked; close it and run again",
        Some(ErrorCode::DatabaseCorrupt) =>
            "the database is damaged; restore it, or give --db a new path",
        _ => return error,
    })
}

/// False for a missing or empty file, and an error for a foreign one.
///
/// Reads the header itself, because `SQLite` may write to a file that it opens, to finish a journal.
fn holds_our_database(path: &Path) -> Result<bool> {
    let mut header = Vec::new();
    match File::open(path).and_then(|file| file.take(100).read_to_end(&mut header)) {
        Err(error) if error.kind() != ErrorKind::NotFound => {
            Err(error).context("cannot read the database")
        }
        _ if header.is_empty() => Ok(false),
        _ if header.starts_with(b"SQLite format 3\0")
            && header.get(68..72) == Some(&APPLICATION_ID) =>
        {
            Ok(true)
        }
        _ => bail!(NOT_OURS),
    }
}

fn is_blank(connection: &Connection) -> rusqlite::Result<bool> {
    let sql = "SELECT application_id = 0 FROM pragma_application_id";
    connection.query_row(sql, [], |row| row.get(0))
}

fn person(row: &rusqlite::Row<'_>) -> Result<Person> {
    let id = row.get(0)?;
    let (Ok(name), Ok(start_date)) = (row.get(1), row.get(2)) else {
        bail!(
            "the person with id {id} needs a name and a YYYY-MM-DD date, and has the date {}; \
             correct that row with an SQLite tool",
            quoted(&row.get::<_, String>(2).unwrap_or_default())
        )
    };
    Ok(Person { id, name, start_date })
}

fn insert(connection: &Connection, rows: &[&Row], terminal: &Terminal) -> rusqlite::Result<()> {
    let mut insert = connection.prepare("INSERT INTO people (name, start_date) VALUES (?1, ?2)")?;
    for row in rows {
        terminal.count_row();
        insert.execute((&row.name, row.start_date))?;
    }
    Ok(())
}
