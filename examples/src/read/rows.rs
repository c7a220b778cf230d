//! Checks the values that any format finds, and settles day against month over the whole file.

use std::collections::BTreeMap;
use std::fmt;

use anyhow::{Context, Result, bail, ensure};
use comparer_core::KeySet;
use comparer_core::prelude::*;
use comparer_core::rules::{Compatible, Text, Trim};
use jiff::civil::Date;

use super::Layout;
use super::date::{self, DateOrder, Reading};
use super::header::Columns;
use crate::memory::{MAX_FILE_BYTES, OVER_FILE, ensure_room};
use crate::person::Row;
use crate::terminal::{MAX_COUNTED, MAX_LISTED, Terminal, and_more, quoted};

/// Where a row is, as its user would look for it.
#[derive(Clone, Copy)]
pub enum Place {
    Row(usize),
    Element { row: usize, line: usize },
}

impl fmt::Display for Place {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Row(row) => write!(f, "row {row}"),
            Self::Element { row, line } => write!(f, "row {row} (line {line})"),
        }
    }
}

/// All that a file holds.
pub struct Found {
    pub rows: Vec<Row>,
    pub skipped: usize,
}

pub struct Rows<'a> {
    layout: &'a Layout,
    terminal: &'a Terminal,
    read: Vec<Row>,
    name_bytes: u64,
    skipped: usize,
    /// What to tell the user, once the file is known to be sound.
    notes: Vec<String>,
    distinct_notes: KeySet<String, Text>,
    dates: Dates,
}

/// What the rows show about how the file writes its dates.
#[derive(Default)]
struct Dates {
    /// The first date whose two-digit year might also be its first number.
    short: Option<String>,
    /// Whether another date rules that out.
    year_is_last: bool,
    /// By separator, since a file may mix `5/26/2021` with `26.05.2021`.
    orders: BTreeMap<char, (DateOrder, Place)>,
    /// Rows that hold their day-first reading for now.
    undecided: Vec<Undecided>,
}

struct Undecided {
    position: usize,
    place: Place,
    separator: char,
    mdy: Date,
}

/// A name from its parts: those that are not blank, with a space between them.
pub fn joined<'a>(parts: impl Iterator<Item = &'a str>) -> String {
    let mut parts = parts.map(str::trim).filter(|part| !part.is_empty());
    let first = parts.next().unwrap_or_default().to_owned();
    parts.fold(first, |name, part| name + " " + part)
}

impl<'a> Rows<'a> {
    pub fn new(layout: &'a Layout, terminal: &'a Terminal) -> Self {
        let (read, name_bytes, skipped, notes, distinct_notes, dates) = Default::default();
        Self { layout, terminal, read, name_bytes, skipped, notes, distinct_notes, dates }
    }

    /// Whether a row with this date would be skipped.
    pub fn would_skip(&self, date: &str) -> bool {
        self.layout.skip_bad_rows && !date::is_date(date)
    }

    pub fn is_empty(&self) -> bool {
        self.read.is_empty()
    }

    pub fn clear(&mut self) {
        *self = Self::new(self.layout, self.terminal);
    }

    /// Starts afresh below this header row, and returns its columns.
    pub fn start(&mut self, columns: Columns) -> Vec<usize> {
        self.clear();
        let (columns, notes): (_, Vec<_>) = columns.into_iter().unzip();
        self.notes.extend(notes.into_iter().flatten());
        columns
    }

    /// Keeps a note for the end, unless it is known. Past the first ones, it is only counted.
    pub fn note(&mut self, note: String) {
        let count = self.distinct_notes.len();
        if count < MAX_COUNTED && self.distinct_notes.insert(note.clone()) && count < MAX_LISTED {
            self.notes.push(note);
        }
    }

    /// Takes the name's parts and the date of a row that is not blank, or why they cannot be had.
    pub fn push(&mut self, place: Place, values: Result<Vec<impl AsRef<str>>>) -> Result<()> {
        self.terminal.count_row();
        let values = match values {
            Ok(values) => values,
            Err(fault) => return self.reject(place, &fault.to_string()),
        };
        let (parts, date) = values.split_at(values.len() - 1);
        let (name, date) = (joined(parts.iter().map(AsRef::as_ref)), date[0].as_ref().trim());
        if name.is_empty() || !name.is_ascii() && Trim(Compatible(Text)).equals(&*name, "") {
            return self.reject(place, "the name is missing; fill it in");
        }
        if date.is_empty() {
            let fault = format!("the date of {} is missing; fill it in", quoted(&name));
            return self.reject(place, &fault);
        }
        let Some(reading) = self.reading(date).context(place)? else {
            return self.reject(place, &date::fault(date));
        };
        let start_date = self.settle(place, date, &reading).context(place)?;
        self.make_room(&name).context(place)?;
        self.read.push(Row { name, start_date });
        Ok(())
    }

    fn reject(&mut self, place: Place, fault: &str) -> Result<()> {
        const LISTED: usize = 5;

        ensure!(self.layout.skip_bad_rows, "{place}: {fault}, or pass --skip-bad-rows");
        self.skipped += 1;
        if self.skipped <= LISTED {
            let cause = fault.rsplit_once("; ").map_or(fault, |(cause, _advice)| cause);
            self.notes.push(format!("{place} is skipped: {cause}"));
        }
        Ok(())
    }

    fn make_room(&mut self, name: &str) -> Result<()> {
        // A small workbook can repeat one long text in a million cells.
        let before = self.name_bytes;
        self.name_bytes += name.len() as u64;
        ensure!(self.name_bytes <= MAX_FILE_BYTES, "the names are {OVER_FILE}; split the file");
        // Now and then, look for what the next rows and the comparison will need.
        if (self.read.len() + 1).is_multiple_of(1 << 17) || before >> 24 != self.name_bytes >> 24 {
            ensure_room((64 << 20) + self.read.len() * 200)?;
        }
        Ok(())
    }

    /// `None` if the cell is no date. One that needs only its century is not a bad row, but a stop.
    fn reading(&mut self, cell: &str) -> Result<Option<Reading>> {
        let first = self.layout.years_from;
        if let reading @ Some(_) = date::parse(cell) {
            return Ok(reading);
        }
        let reading = date::parse_short(cell, first.unwrap_or(2000));
        ensure!(
            reading.is_none() || first.is_some(),
            "{} is not a date until its century is known; pass --years-from YEAR, such as 1950 for 1950 to 2049",
            quoted(cell)
        );
        if reading.is_some() && !self.dates.year_is_last {
            self.dates.year_is_last = date::parse(&format!("20{cell}")).is_none();
            self.dates.short.get_or_insert_with(|| quoted(cell));
        }
        Ok(reading)
    }

    fn settle(&mut self, place: Place, cell: &str, reading: &Reading) -> Result<Date> {
        match *reading {
            Reading::Plain(date) => Ok(date),
            Reading::Either(separator, dmy, mdy) => {
                let position = self.read.len();
                self.dates.undecided.push(Undecided { position, place, separator, mdy });
                Ok(dmy)
            }
            Reading::Telling(separator, order, date) => {
                let clash = |source: &dyn fmt::Display, other: DateOrder| {
                    let (cell, own, other) = (quoted(cell), order.describe(), other.describe());
                    format!("{cell} has {own}, but {source} has {other}; correct one of them")
                };
                let asked = self.layout.date_order.unwrap_or(order);
                ensure!(asked == order, clash(&"--date-order", asked));
                let (shown, by) = *self.dates.orders.entry(separator).or_insert((order, place));
                ensure!(shown == order, clash(&by, shown));
                Ok(date)
            }
        }
    }

    pub fn finish(mut self) -> Result<Found> {
        self.notes.extend(and_more(self.distinct_notes.len()));
        let (Dates { short, year_is_last, orders, undecided }, asked) =
            (self.dates, self.layout.date_order);
        for (separator, (order, place)) in &orders {
            if asked.is_none() && undecided.iter().any(|row| row.separator == *separator) {
                let order = order.describe();
                self.notes.push(format!("dates with {separator:?} are read with {order}, as {place} shows (--date-order)"));
            }
        }
        self.notes.extend(short.filter(|_| !year_is_last).map(|cell| {
            format!("{cell} is read with the year last; if the year comes first, write it with four digits")
        }));
        for Undecided { position, place, separator, mdy } in undecided {
            let date = &mut self.read[position].start_date;
            match asked.or(orders.get(&separator).map(|&(order, _)| order)) {
                Some(DateOrder::Dmy) => {}
                Some(DateOrder::Mdy) => *date = mdy,
                None => bail!(
                    "{place}: \"{}{separator}{}{separator}{}\" may be {date} or {mdy}, and no row \
                     settles which; pass --date-order dmy|mdy",
                    date.day(),
                    date.month(),
                    date.year(),
                ),
            }
        }
        self.notes.iter().for_each(|note| self.terminal.note(note));
        Ok(Found { rows: self.read, skipped: self.skipped })
    }
}
