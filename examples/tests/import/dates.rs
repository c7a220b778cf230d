//! Dates as people write them.

use std::fmt::Write;

use crate::runner::{Run, import};

/// Imports one row for each date, and keeps only the dates of the output.
fn dates(cells: &[&str], flags: &[&str]) -> Run {
    let mut file = String::from("name,start_date\n");
    for (number, cell) in cells.iter().enumerate() {
        writeln!(file, "{number},\"{cell}\"").unwrap();
    }
    let run = import(file, flags);
    Run { out: run.out.lines().map(|line| &line[..10]).collect::<Vec<_>>().join(" "), ..run }
}

#[test]
fn every_form_gives_the_day_as_written() {
    let forms = [
        "2021-05-26",
        " 2021-5-26 ",
        "2021/05/26",
        "20210526",
        "5/26/2021",
        "26.05.2021",
        "26. 5. 2021",
        "2021.05.26.",
        "2021. 05. 26. 10:00",
        "26-05-2021",
        "26 May 2021",
        "26-MAY-2021",
        "May 26, 2021",
        "Wednesday, May 26, 2021",
        "2021-05-26 00:00:00",
        "2021-05-26T23:59:59.999Z",
        "2021-05-26T23:30:00-08:00",
        "2021-05-26 00:30:00 +0900",
        "5/26/2021 9:05 PM",
        "5/26/2021, 12:00:00\u{202f}AM",
        "26.05.2021 21:05",
        "Wed, 26 May 2021 10:00:00 GMT",
        "2021-05-26+02:00",
        "2021-05-26 10:00:00 EST",
    ];
    dates(&forms, &[]).prints(&forms.map(|_| "2021-05-26").join(" "));
    dates(&["3 September 2021", "sep 3 2021", "3 Sept 2021"], &[])
        .prints(&["2021-09-03"; 3].join(" "));
}

#[test]
fn any_row_settles_day_against_month() {
    dates(&["3/4/2021", "5/26/2021"], &[])
        .prints("2021-03-04 2021-05-26")
        .says("month first, as row 3 shows");
    dates(&["3/4/2021", "26/5/2021"], &[]).prints("2021-04-03 2021-05-26");
    dates(&["4/4/2021"], &[]).prints("2021-04-04");
}

#[test]
fn an_open_order_is_never_guessed() {
    dates(&["2021-05-26", "03.04.2021"], &[])
        .fails("row 3: \"3.4.2021\" may be 2021-04-03 or 2021-03-04")
        .says("--date-order dmy|mdy");
    dates(&["5/26/2021", "03.04.2021"], &[]).fails("--date-order");
    dates(&["3/4/2021"], &["--date-order", "dmy"]).prints("2021-04-03");
    dates(&["3/4/2021"], &["--date-order", "mdy"]).prints("2021-03-04");
}

#[test]
fn contradicting_orders_are_an_error() {
    dates(&["5/26/2021", "26/5/2021"], &[])
        .fails("row 3: \"26/5/2021\" has the day first, but row 2 has the month first");
    dates(&["5/26/2021"], &["--date-order", "dmy"]).fails("but --date-order has the day first");
}

#[test]
fn what_is_not_surely_a_day_is_an_error() {
    let cells = [
        "2021-02-29",
        "13/13/2021",
        "5/26/21",
        "26-May-21",
        "May 2021",
        "2021-05",
        "2021-05-261",
        "26.05.20211",
        "2021-05-26 25:00",
        "2021-05-26 10:00 or later",
        "Monday, May 26, 2021",
    ];
    for cell in cells {
        dates(&[cell], &[]).fails(&format!("row 2: \"{cell}\" is not a date"));
    }
    dates(&["44342"], &[]).fails("format the column as dates");
}

#[test]
fn two_digit_years_fall_in_the_hundred_years_that_are_named() {
    let cells = ["1/21/50", "12/31/49", "2/29/00", "26-May-21", "5/26/1921"];
    dates(&cells, &[]).fails("row 2").says("--years-from");
    dates(&cells, &["--years-from", "1950"])
        .prints("1950-01-21 2049-12-31 2000-02-29 2021-05-26 1921-05-26");
    dates(&["2/29/00"], &["--years-from", "1900"]).fails("is not a date");
    dates(&["21-05-26"], &["--years-from", "1950"])
        .prints("2026-05-21")
        .says("is read with the year last");
}

#[test]
fn no_number_is_split_and_no_digit_is_invented() {
    for cell in ["March 2012", "Mar 112", "May 262021", "5/26/2", "26-May-2", "2021.05.26.5"] {
        dates(&[cell], &["--years-from", "1950"])
            .fails(&format!("row 2: \"{cell}\" is not a date"));
    }
}

#[test]
fn a_time_of_day_is_dropped_however_it_is_written() {
    let cells = [
        "26 May 2021 9 PM",
        "20210526T2130",
        "20210526T213000.5+0200",
        "26.5.2021 21.30",
        "2021-05-26 21:30 UTC-5:30",
        "26 May 2021 at 9:30 PM",
    ];
    for cell in cells {
        dates(&[cell], &[]).prints("2021-05-26");
    }
    for cell in ["2021-05-26 2022", "2021-05-26 13 PM", "20210526 1", "2021-05-26 at home"] {
        dates(&[cell], &[]).fails("is not a date");
    }
}
