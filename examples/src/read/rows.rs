//! Checks the values that any format finds, and settles day against month over the whole file.

use std::collections::HashMap;
use std::fmt;

use anyhow::{Context, Result, bail, ensure};
use jiff::civil::Date;

use super::MAX_FILE_BYTES;
use super::date::{self, DateOrder, Reading};
use crate::person::Row;
use crate::terminal::{Terminal, quoted};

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

pub struct Rows<'a> {
    read: Vec<Row>,
    name_bytes: u64,
    asked: Option<DateOrder>,
    /// By separator, since a file may mix `5/26/2021` with `26.05.2021`.
    orders: HashMap<char, (DateOrder, Place)>,
    /// Rows that hold their day-first reading for now.
    undecided: Vec<Undecided>,
    terminal: &'a Terminal,
}

struct Undecided {
    position: usize,
    place: Place,
    separator: char,
    mdy: Date,
}

impl<'a> Rows<'a> {
    pub fn new(asked: Option<DateOrder>, terminal: &'a Terminal) -> Self {
        let (read, orders, undecided) = Default::default();
        Self { read, name_bytes: 0, asked, orders, undecided, terminal }
    }

    /// Takes the two values of a row that is not blank.
    pub fn push(&mut self, place: Place, name: &str, date: &str) -> Result<()> {
        self.terminal.count_row();
        let (name, date) = (name.trim(), date.trim());
        ensure!(!name.is_empty(), "{place}: the name is missing; fill it in or delete the row");
        ensure!(
            !date.is_empty(),
            "{place}: the date of {} is missing; fill it in or delete the row",
            quoted(name)
        );
        // A small workbook can repeat one long text in a million cells.
        self.name_bytes += name.len() as u64;
        ensure!(
            self.name_bytes <= MAX_FILE_BYTES,
            "{place}: the names are over the limit of {} MiB in all; split the file",
            MAX_FILE_BYTES >> 20
        );
        let start_date = self.read_date(place, date).context(place)?;
        self.read.push(Row { name: name.to_owned(), start_date });
        Ok(())
    }

    fn read_date(&mut self, place: Place, cell: &str) -> Result<Date> {
        match date::parse(cell)? {
            Reading::Plain(date) => Ok(date),
            Reading::Either { separator, dmy, mdy } => {
                self.undecided.push(Undecided { position: self.read.len(), place, separator, mdy });
                Ok(dmy)
            }
            Reading::Telling { separator, order, date } => {
                let clash = |source: &dyn fmt::Display, other: DateOrder| {
                    let (cell, own, other) = (quoted(cell), order.describe(), other.describe());
                    format!("{cell} has {own}, but {source} has {other}; correct one of them")
                };
                let asked = self.asked.unwrap_or(order);
                ensure!(asked == order, clash(&"--date-order", asked));
                let (shown, by) = *self.orders.entry(separator).or_insert((order, place));
                ensure!(shown == order, clash(&by, shown));
                Ok(date)
            }
        }
    }

    pub fn finish(mut self) -> Result<Vec<Row>> {
        for Undecided { position, place, separator, mdy } in self.undecided {
            let date = &mut self.read[position].start_date;
            match self.asked.or(self.orders.get(&separator).map(|&(order, _)| order)) {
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
        Ok(self.read)
    }
}
