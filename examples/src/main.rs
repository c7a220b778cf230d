//! Imports the rows of a file that an `SQLite` database lacks. `person.rs` holds the comparer.

mod database;
mod memory;
mod person;
mod read;
mod terminal;

use std::io::Cursor;
use std::path::PathBuf;
use std::process::ExitCode;

use anyhow::{Context, Result, ensure};
use clap::Parser;

use crate::database::{Database, explain};
use crate::read::Found;
use crate::terminal::Terminal;

const SAMPLE: &[u8] = include_bytes!("../samples/people.csv");
const SAMPLE_STORED: &[u8] = include_bytes!("../samples/stored.csv");

/// Inserts the rows of FILE that the database lacks, by name and start date, and prints them.
#[derive(Parser)]
#[command(name = "import")]
struct Args {
    /// A CSV, XLSX or XML file, or - for standard input [default: a small sample]
    file: Option<PathBuf>,

    /// The database file, created if missing [default: one in memory]
    #[arg(long, value_name = "PATH")]
    db: Option<PathBuf>,

    #[command(flatten)]
    layout: read::Layout,

    /// Print the new rows, and insert nothing
    #[arg(long)]
    dry_run: bool,
}

fn main() -> ExitCode {
    let args = Args::parse();
    let terminal = Terminal::new();
    match run(&args, &terminal) {
        Ok(()) => ExitCode::SUCCESS,
        Err(error) => {
            terminal.say(&format!("error: {error:#}"));
            ExitCode::FAILURE
        }
    }
}

fn run(args: &Args, terminal: &Terminal) -> Result<()> {
    // The whole file comes first, so that a bad row never reaches the database.
    terminal.stage("Reading");
    let (source, found) = if let Some(file) = &args.file {
        let name = if file.as_os_str() == "-" {
            "standard input".into()
        } else {
            file.display().to_string()
        };
        (name, read::file(file, &args.layout, terminal))
    } else {
        ensure!(
            args.db.is_none() || !terminal::input_is_waiting(),
            "there is input but no FILE; give - to read it, or add </dev/null to run the sample"
        );
        ("the sample".into(), read::content(&mut Cursor::new(SAMPLE), &args.layout, terminal))
    };
    let Found { rows, skipped } = found.with_context(|| source.clone())?;
    let read = rows.len();

    let target = args.db.as_ref().map_or("memory".into(), |db| db.display().to_string());
    let new = open(args, terminal)
        .and_then(|mut database| database.import(&rows, args.dry_run, terminal))
        .map_err(explain)
        .with_context(|| target.clone())?;

    let outcome = match (args.dry_run, &args.db) {
        (true, _) => "not inserted (dry run)".into(),
        (false, None) => "inserted in memory only (--db PATH keeps them)".into(),
        (false, Some(_)) => format!("inserted into {target}"),
    };
    let (count, known) = (new.len(), read - new.len());
    let skipped = if skipped > 0 { format!(", {skipped} skipped") } else { String::new() };
    let summary = format!("{source}: {read} read{skipped}, {known} known or repeated, {count} new");
    let summary = if new.is_empty() { summary } else { format!("{summary}, {outcome}") };
    terminal.print(&new).with_context(|| format!("{summary}, but printing them failed"))?;
    terminal.say(&summary);
    Ok(())
}

fn open(args: &Args, terminal: &Terminal) -> Result<Database> {
    terminal.stage("Opening the database");
    if let Some(path) = &args.db {
        return Database::open(path, args.dry_run);
    }
    let mut database = Database::in_memory()?;
    if args.file.is_none() {
        let layout = Args::parse_from(["import"]).layout;
        let stored = read::content(&mut Cursor::new(SAMPLE_STORED), &layout, terminal)?;
        database.import(&stored.rows, false, terminal)?;
    }
    Ok(database)
}
