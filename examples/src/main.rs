//! Imports the rows of a file that an `SQLite` database lacks. `person.rs` holds the comparer.

mod database;
mod person;
mod read;
mod terminal;

use std::path::PathBuf;
use std::process::ExitCode;

use anyhow::{Context, Result};
use clap::Parser;

use crate::database::Database;
use crate::terminal::Terminal;

const SAMPLE: &[u8] = include_bytes!("../samples/people.csv");
const SAMPLE_STORED: &[u8] = include_bytes!("../samples/stored.csv");

/// Inserts the rows of FILE that the database lacks, by name and start date, and prints them.
#[derive(Parser)]
#[command(name = "import")]
struct Args {
    /// A CSV, XLSX or XML file [default: a small sample]
    file: Option<PathBuf>,

    /// The database file, created if missing [default: one in memory]
    #[arg(long, value_name = "PATH")]
    db: Option<PathBuf>,

    #[command(flatten)]
    layout: read::Layout,

    /// Print the new rows, and write nothing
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
    let source = args.file.as_ref().map_or("the sample".into(), |file| file.display().to_string());
    let rows = match &args.file {
        Some(file) => read::file(file, &args.layout, terminal),
        None => read::bytes(SAMPLE, &args.layout, terminal),
    };
    let rows = rows.with_context(|| source.clone())?;
    let read = rows.len();

    let target = args.db.as_ref().map_or("memory".into(), |db| db.display().to_string());
    let new = open(args, terminal)
        .and_then(|mut database| database.import(rows, args.dry_run, terminal))
        .with_context(|| target.clone())?;

    let outcome = match (args.dry_run, &args.db) {
        (true, _) => "not inserted (dry run)".into(),
        (false, None) => "inserted in memory only (--db PATH keeps them)".into(),
        (false, Some(_)) => format!("inserted into {target}"),
    };
    let (count, known) = (new.len(), read - new.len());
    let summary = format!("{source}: {read} read, {known} known or repeated, {count} new");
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
        let stored = read::bytes(SAMPLE_STORED, &read::Layout::default(), terminal)?;
        database.import(stored, false, terminal)?;
    }
    Ok(database)
}
