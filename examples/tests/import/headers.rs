//! Names in several columns, and headers that are missing.

use crate::runner::import;
use crate::xlsx::{sheet, workbook};

/// The table as CSV, as XLSX, and as XML of children and of attributes. XML leaves out what is empty.
fn formats(rows: &[&[&str]]) -> [Vec<u8>; 4] {
    let csv = rows.iter().map(|row| row.join(";") + "\n").collect::<String>();
    let xml = |element: fn(String) -> String, value: fn(&str, &str) -> String| {
        let rows = rows[1..].iter().map(|row| {
            let cells = rows[0].iter().zip(*row).filter(|(_, cell)| !cell.is_empty());
            element(cells.map(|(label, cell)| value(label, cell)).collect())
        });
        format!("<r>{}</r>", rows.collect::<String>()).into()
    };
    [
        csv.into(),
        workbook([sheet("People", rows)]),
        xml(|all| format!("<p>{all}</p>"), |label, cell| format!("<{label}>{cell}</{label}>")),
        xml(|all| format!("<p{all}/>"), |label, cell| format!(" {label}='{cell}'")),
    ]
}

fn parts<'a>(names: &[&'a str]) -> Vec<&'a str> {
    names.iter().flat_map(|name| ["--name-column", name]).collect()
}

const SPLIT: &[&[&str]] = &[
    &["last", "start_date", "first", "middle"],
    &["Lee", "2020-01-02", "Ann ", ""],
    &["Lee", "2020-01-02", "Bo", "J."],
    &["", "2020-01-02", "Cher", " "],
    &["LEE", "2020-01-02", "", "ann"],
];

#[test]
fn a_names_parts_are_joined_in_the_order_of_the_flags() {
    for file in formats(SPLIT) {
        import(&file, &parts(&["first", "middle", "last"]))
            .prints("2020-01-02\tAnn Lee\n2020-01-02\tBo J. Lee\n2020-01-02\tCher\n")
            .says("4 read, 1 known or repeated");
    }
}

#[test]
fn a_part_that_is_misspelt_or_given_twice_is_a_stop() {
    for file in formats(SPLIT) {
        import(&file, &parts(&["last", "frist"])).fails("no column \"frist\"").says("\"first\"");
        import(&file, &parts(&["last", "last"])).fails("must name different columns");
    }
}

#[test]
fn a_row_needs_some_part_of_its_name() {
    let rows: &[&[&str]] =
        &[&["a", "b", "start_date"], &["Ann", "Lee", "2020-01-02"], &["", "", "2020-01-02"]];
    for file in formats(rows) {
        import(&file, &parts(&["a", "b"])).fails("the name is missing");
    }
}

#[test]
fn a_comma_that_cuts_any_part_is_seen() {
    let file = "start_date,first,last,note\n2020-01-02,Ann,Lee,\n2020-01-02,Bo,Lee, Jr.,\n";
    import(file, &parts(&["first", "last"])).fails("row 3 has more cells");
}

#[test]
fn a_row_of_data_is_never_offered_as_the_header() {
    let rows: &[&[&str]] = &[&["Ann", "2020-01-02"], &["Bo", "2020-01-03"]];
    for file in &formats(rows)[..2] {
        for flags in [&[][..], &["--name-column", "Ann"]] {
            let run = import(file, flags).fails("row 1 holds the date \"2020-01-02\"");
            assert!(!run.says("may have no header; add one").err.contains("choose one"));
        }
        import(file, &["--name-column", "Ann", "--date-column", "2020-01-02"]).fails("is a date");
    }
    import("Staff\nAnn,2020-01-02\n", &[]).fails("row 2 holds the date");
    import("Exported,2020-01-01\nnom,debut\nAnn,2020-01-02\n", &[])
        .fails("may have no header")
        .says("Otherwise, no column \"name\": row 2 has \"nom\", \"debut\"");
}

#[test]
fn a_long_list_of_columns_starts_with_those_that_hold_dates() {
    let others: Vec<String> = (0..30).map(|at| format!("c{at}")).collect();
    let header =
        [vec!["name"], others.iter().map(String::as_str).collect(), vec!["sworn"]].concat();
    let row = |date| [vec!["Ann"], vec!["x"; 30], vec![date]].concat();
    for file in formats(&[&header, &row("soon"), &row("2020-01-02")]) {
        import(&file, &[]).fails("has \"sworn\", \"name\", \"c0\"").says("and 12 more");
    }
}

#[test]
fn other_headers_above_many_rows_are_listed_with_both_flags() {
    let rows = [vec![&["nom", "debut"][..]], vec![&["Ann", "2020-01-02"][..]; 120]].concat();
    for file in formats(&rows) {
        let run = import(&file, &[]).fails("has \"nom\", \"debut\"; choose one with --name-column");
        assert!(!run.says("--date-column").err.contains("limit"));
    }
}
