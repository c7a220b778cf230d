//! Reads one date as people write it.

use anyhow::{Result, bail};
use jiff::civil::Date;
use jiff::fmt::strtime::BrokenDownTime;

use crate::terminal::quoted;

/// Forms that can mean one day only. A space stands for any white space, or none.
const PLAIN: [&str; 13] = [
    "%Y-%m-%d",
    "%Y/%m/%d",
    "%Y.%m.%d",
    "%d %B %Y",
    "%d %b %Y",
    "%d-%b-%Y",
    "%d-%B-%Y",
    "%B %d, %Y",
    "%b %d, %Y",
    "%B %d %Y",
    "%b %d %Y",
    "%A, %B %d, %Y",
    "%A, %d %B %Y",
];
/// Forms that can mean two: the separator, then the form with the day first and the month first.
const NUMERIC: [(char, [&str; 2]); 3] = [
    ('/', ["%d/%m/%Y", "%m/%d/%Y"]),
    ('.', ["%d.%m.%Y", "%m.%d.%Y"]),
    ('-', ["%d-%m-%Y", "%m-%d-%Y"]),
];
const TIMES: [&str; 4] = ["%I:%M:%S%.f %p", "%I:%M %p", "%H:%M:%S%.f", "%H:%M"];
const ZONES: [&str; 6] = ["", "Z", "UTC", "GMT", "%:::z", "%z"];

#[derive(Clone, Copy, PartialEq, Eq, clap::ValueEnum)]
pub enum DateOrder {
    /// Day first: 3/4/2021 is 3 April
    Dmy,
    /// Month first: 3/4/2021 is 4 March
    Mdy,
}

impl DateOrder {
    pub fn describe(self) -> &'static str {
        match self {
            Self::Dmy => "the day first",
            Self::Mdy => "the month first",
        }
    }
}

/// What a cell can mean.
pub enum Reading {
    Plain(Date),
    /// Valid in one order only, which shows the order of all dates with this separator.
    Telling {
        separator: char,
        order: DateOrder,
        date: Date,
    },
    Either {
        separator: char,
        dmy: Date,
        mdy: Date,
    },
}

pub fn parse(cell: &str) -> Result<Reading> {
    // Some systems put a no-break space before "PM".
    let text = cell.replace(char::is_whitespace, " ");

    let compact = text.len() == 8 && text.bytes().all(|byte| byte.is_ascii_digit());
    let forms = if compact { &["%Y%m%d"] } else { &PLAIN[..] };
    if let Some(date) = forms.iter().find_map(|form| parse_as(form, &text)) {
        return Ok(Reading::Plain(date));
    }
    for (separator, forms) in NUMERIC {
        return Ok(match forms.map(|form| parse_as(form, &text)) {
            [None, None] => continue,
            [Some(dmy), Some(mdy)] if dmy == mdy => Reading::Plain(dmy),
            [Some(dmy), Some(mdy)] => Reading::Either { separator, dmy, mdy },
            [Some(date), None] => Reading::Telling { separator, order: DateOrder::Dmy, date },
            [None, Some(date)] => Reading::Telling { separator, order: DateOrder::Mdy, date },
        });
    }

    let cell = quoted(cell);
    if !compact && text.parse::<f64>().is_ok_and(f64::is_finite) {
        bail!("{cell} is a number, not a date; format the column as dates and save the file again");
    }
    bail!("{cell} is not a date; write a day that exists, with a four-digit year, as in 2021-05-26")
}

fn parse_as(form: &str, text: &str) -> Option<Date> {
    let (parts, length) = BrokenDownTime::parse_prefix(form, text).ok()?;
    // jiff reads "21" as the year 21, and to pick a century would be a guess.
    let date = parts.to_date().ok().filter(|date| date.year() >= 1000)?;
    let rest = &text[length..];
    (rest.is_empty() || is_time_of_day(rest)).then_some(date)
}

/// The time and its zone are checked, then dropped: the day counts as written.
fn is_time_of_day(rest: &str) -> bool {
    let Some(time) = rest.strip_prefix(['T', ' ', ',']).map(str::trim_start) else {
        return false;
    };
    TIMES.iter().filter_map(|form| BrokenDownTime::parse_prefix(form, time).ok()).any(|(_, end)| {
        ZONES.iter().any(|zone| BrokenDownTime::parse(zone, time[end..].trim_start()).is_ok())
    })
}
