//! Times `import` on large files with half of their rows stored, and on a small file and a large database.
//! Then times the same small file through a column of key bytes.

#[path = "../examples/key_column.rs"]
#[expect(dead_code, reason = "the example has a `main` of its own")]
mod key_column;

use std::fmt::Write as _;
use std::fs;
use std::io::{self, Read};
use std::path::Path;
use std::process::{Command, Stdio};
use std::time::Instant;

use anyhow::{Result, ensure};
use rust_xlsxwriter::{ExcelDateTime, Format, Workbook};

fn people(count: u32) -> impl Iterator<Item = (String, String)> {
    (0..count).map(|n| (format!("Person {n}"), format!("20{:02}-05-{:02}", n % 26, n % 28 + 1)))
}

fn csv(count: u32) -> Result<Vec<u8>> {
    let mut file = String::from("name,start_date\n");
    people(count).try_for_each(|(name, date)| writeln!(file, "{name},{date}"))?;
    Ok(file.into())
}

fn xml(count: u32) -> Result<Vec<u8>> {
    let mut file = String::from("<people>\n");
    people(count).try_for_each(|(name, date)| {
        writeln!(file, "<person><name>{name}</name><start_date>{date}</start_date></person>")
    })?;
    Ok((file + "</people>").into())
}

fn xlsx(count: u32) -> Result<Vec<u8>> {
    let (mut workbook, format) = (Workbook::new(), Format::new().set_num_format("m/d/yyyy"));
    let sheet = workbook.add_worksheet().write_row(0, 0, ["name", "start_date"])?;
    for (row, (name, date)) in (1..).zip(people(count)) {
        let date = ExcelDateTime::parse_from_str(&date)?;
        sheet.write(row, 0, name)?.write_with_format(row, 1, &date, &format)?;
    }
    Ok(workbook.save_to_buffer()?)
}

/// Returns the seconds, and the peak resident memory where Linux tells it.
fn import(folder: &Path, content: &[u8], new: u32) -> Result<(f64, String)> {
    fs::write(folder.join("file"), content)?;
    let start = Instant::now();
    let mut command = Command::new(env!("CARGO_BIN_EXE_import"));
    command.args(["file", "--db", "db"]).current_dir(folder);
    let mut child = command.stdout(Stdio::piped()).stderr(Stdio::piped()).spawn()?;

    // Printing comes last, and a full pipe keeps the process there to be asked.
    let mut stdout = child.stdout.take().expect("stdout is piped");
    stdout.read_exact(&mut [0])?;
    let status = fs::read_to_string(format!("/proc/{}/status", child.id())).unwrap_or_default();
    let peak = status.lines().find_map(|line| line.strip_prefix("VmHWM:")).unwrap_or("unknown");
    io::copy(&mut stdout, &mut io::sink())?;

    let summary = String::from_utf8(child.wait_with_output()?.stderr)?;
    ensure!(summary.contains(&format!(" {new} new")), summary);
    Ok((start.elapsed().as_secs_f64(), peak.trim().to_owned()))
}

/// The median milliseconds to open a database of this size, and to import ten new rows from all over it.
fn through_keys(stored: u32) -> Result<f64> {
    let folder = tempfile::tempdir()?;
    let open = || rusqlite::Connection::open(folder.path().join("db"));
    let person = |n, year| key_column::Person {
        name: format!("Person {n}"),
        start: jiff::civil::date(year, 5, 26),
    };
    key_column::create(&open()?)?;
    key_column::import(&mut open()?, (0..stored).map(|n| person(n, 2000)))?;
    let mut times = Vec::new();
    for year in 2001..2022 {
        let start = Instant::now();
        let rows = (0..10).map(|_| person(fastrand::u32(..stored), year));
        ensure!(key_column::import(&mut open()?, rows)?.len() == 10, "a row was not new");
        times.push(start.elapsed());
    }
    times.sort();
    Ok(times[times.len() / 2].as_secs_f64() * 1000.0)
}

fn main() -> Result<()> {
    println!("| Format | Rows | Seconds | Peak memory |\n|---|--:|--:|--:|");
    for (format, make) in [("CSV", csv as fn(_) -> _), ("XLSX", xlsx), ("XML", xml)] {
        for count in [100_000, 1_000_000] {
            let folder = tempfile::tempdir()?;
            import(folder.path(), &csv(count / 2)?, count / 2)?;
            let (seconds, peak) = import(folder.path(), &make(count)?, count / 2)?;
            println!("| {format} | {count} | {seconds:.2} | {peak} |");
        }
    }
    println!("\n| Stored rows | Rows | Seconds | Peak memory |\n|--:|--:|--:|--:|");
    for stored in [300_000, 3_000_000] {
        let folder = tempfile::tempdir()?;
        import(folder.path(), &csv(stored)?, stored)?;
        // Names so long that ten of them fill the pipe.
        let mut file = String::from("name,start_date\n");
        (0..10).try_for_each(|n| writeln!(file, "{n:x<20000},2021-05-26"))?;
        let (seconds, peak) = import(folder.path(), file.as_bytes(), 10)?;
        println!("| {stored} | 10 | {seconds:.2} | {peak} |");
    }
    println!("\n| Stored keys | Rows | Milliseconds |\n|--:|--:|--:|");
    fastrand::seed(1);
    for stored in [300_000, 3_000_000] {
        println!("| {stored} | 10 | {:.1} |", through_keys(stored)?);
    }
    Ok(())
}
