//! Reads one date as people write it.

use jiff::civil::Date;
use jiff::fmt::strtime::BrokenDownTime;

use crate::terminal::quoted;

/// Forms that can mean one day only. A space stands for any white space, or none.
const PLAIN: [&str; 17] = [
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
    "%a, %d %b %Y",
    "%a %d %b %Y",
    "%a, %b %d, %Y",
    "%a %b %d %Y",
];
const COMPACT: &str = "%Y%m%d";
/// Forms that can mean two: the separator, then the form with the day first and the month first.
const NUMERIC: [(char, [&str; 2]); 3] = [
    ('/', ["%d/%m/%Y", "%m/%d/%Y"]),
    ('.', ["%d.%m.%Y", "%m.%d.%Y"]),
    ('-', ["%d-%m-%Y", "%m-%d-%Y"]),
];
const TIMES: [&str; 8] = [
    "%I:%M:%S%.f %p",
    "%I:%M %p",
    "%I.%M %p",
    "%I %p",
    "%H:%M:%S%.f",
    "%H:%M",
    "%H.%M.%S",
    "%H.%M",
];
/// Times that only a `T` tells from another number.
const COMPACT_TIMES: [&str; 2] = ["%H%M%S%.f", "%H%M"];
const ZONES: [&str; 3] = ["", "%:::z", "%z"];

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
    Telling(char, DateOrder, Date),
    /// The separator, then the date with the day first and with the month first.
    Either(char, Date, Date),
}

/// Reads a date with a four-digit year.
pub fn parse(cell: &str) -> Option<Reading> {
    let text = tidy(cell);
    let compact = text.bytes().take_while(u8::is_ascii_digit).count() == 8;
    // jiff reads "21" as the year 21, and to pick a century would be a guess.
    let date = |form: &str| parse_as(form, &text, |year| (year >= 1000).then_some(year));
    read(if compact { &[COMPACT] } else { &PLAIN }, date)
}

/// Reads a date that ends in a two-digit year, as one of the hundred years from `first`.
pub fn parse_short(cell: &str, first: i16) -> Option<Reading> {
    let text = tidy(cell);
    read(&PLAIN, |form| {
        let form = format!("{}%y", form.strip_suffix("%Y")?);
        parse_as(&form, &text, |year| Some(first + (year - first).rem_euclid(100)))
    })
}

/// Why a cell is no date.
pub fn fault(cell: &str) -> String {
    let cause = if cell.len() != 8 && cell.parse::<f64>().is_ok_and(f64::is_finite) {
        "is a number, not a date; format the column as dates and save the file again"
    } else {
        "is not a date; write a day that exists, as in 2021-05-26"
    };
    format!("{} {cause}", quoted(cell))
}

fn tidy(cell: &str) -> String {
    // Some systems put a no-break space before "PM".
    let mut text = cell.replace(char::is_whitespace, " ");
    let is_sept =
        |word: &[u8]| word[..4].eq_ignore_ascii_case(b"sept") && !word[4].is_ascii_alphabetic();
    if let Some(at) = text.as_bytes().windows(5).position(is_sept) {
        text.remove(at + 3);
    }
    text
}

fn read(plain: &[&str], date: impl Fn(&str) -> Option<Date>) -> Option<Reading> {
    if let Some(date) = plain.iter().find_map(|form| date(form)) {
        return Some(Reading::Plain(date));
    }
    NUMERIC.into_iter().find_map(|(separator, forms)| {
        Some(match forms.map(&date) {
            [None, None] => return None,
            [Some(dmy), Some(mdy)] if dmy == mdy => Reading::Plain(dmy),
            [Some(dmy), Some(mdy)] => Reading::Either(separator, dmy, mdy),
            [Some(date), None] => Reading::Telling(separator, DateOrder::Dmy, date),
            [None, Some(date)] => Reading::Telling(separator, DateOrder::Mdy, date),
        })
    })
}

fn parse_as(form: &str, text: &str, year: impl Fn(i16) -> Option<i16>) -> Option<Date> {
    let (mut parts, length) = BrokenDownTime::parse_prefix(form, text).ok()?;
    parts.set_year(Some(year(parts.year()?)?)).ok()?;
    let (date, (own, mut rest)) = (parts.to_date().ok()?, text.split_at(length));
    if form.contains('.') {
        rest = rest.strip_prefix('.').unwrap_or(rest);
    }
    let is_zone = || rest == "Z" || BrokenDownTime::parse("%:z", rest).is_ok();
    let ends_well = rest.is_empty() || is_zone() || is_time_of_day(rest);
    (ends_well && (form == COMPACT || has_whole_numbers(form, own))).then_some(date)
}

/// Whether each number of the text is one field of the form. jiff would split `March 2012` into a
/// day and a year, and take `2` for a year.
fn has_whole_numbers(form: &str, text: &str) -> bool {
    let mut numbers = text.split(|c: char| !c.is_ascii_digit()).filter(|run| !run.is_empty());
    form.matches(['Y', 'y', 'm', 'd'])
        .all(|field| numbers.next().is_some_and(|number| field != "y" || number.len() == 2))
}

/// Whether the text reads as a day, in some order and century.
pub fn is_date(text: &str) -> bool {
    parse(text.trim()).or_else(|| parse_short(text.trim(), 2000)).is_some()
}

/// As [`is_date`], for a cell of any column: most are ruled out at a glance.
pub fn looks_like_date(text: &str) -> bool {
    let text = text.trim();
    (6..=64).contains(&text.len()) && text.contains(|c: char| c.is_ascii_digit()) && is_date(text)
}

/// The time and its zone are checked, then dropped: the day counts as written.
fn is_time_of_day(rest: &str) -> bool {
    let Some(time) = rest.strip_prefix(['T', ' ', ',']).map(str::trim_start) else {
        return false;
    };
    let time = time.strip_prefix("at ").unwrap_or(time);
    let forms = TIMES.iter().chain(COMPACT_TIMES.iter().filter(|_| rest.starts_with('T')));
    forms.filter_map(|form| BrokenDownTime::parse_prefix(form, time).ok()).any(|(_, end)| {
        // A zone may have a name, such as EST or Z, and an offset.
        let zone = time[end..].trim_start();
        let offset = zone.trim_start_matches(|c: char| c.is_ascii_uppercase());
        let is_offset =
            |offset: &str| ZONES.iter().any(|form| BrokenDownTime::parse(form, offset).is_ok());
        // jiff wants two digits of the hour, where `GMT+2` has one.
        let padded = || offset.replace('+', "+0").replace('-', "-0");
        zone.len() - offset.len() <= 5 && (is_offset(offset) || is_offset(&padded()))
    })
}
