//! Workbooks.

use std::io::{Cursor, Read, Write};

use rust_xlsxwriter::{Format, Formula, Workbook, Worksheet};
use zip::write::SimpleFileOptions;
use zip::{ZipArchive, ZipWriter};

use crate::runner::{TWO_ROWS, import};

/// 26 May 2021, as Excel counts days.
const DAY: f64 = 44342.0;

pub fn sheet(name: &str, rows: &[&[&str]]) -> Worksheet {
    let mut sheet = Worksheet::new();
    sheet.set_name(name).unwrap();
    for (row, cells) in (0..).zip(rows) {
        sheet.write_row(row, 0, cells.iter().copied()).unwrap();
    }
    sheet
}

pub fn workbook(sheets: impl IntoIterator<Item = Worksheet>) -> Vec<u8> {
    let mut workbook = Workbook::new();
    for sheet in sheets {
        workbook.push_worksheet(sheet);
    }
    workbook.save_to_buffer().unwrap()
}

/// A table whose only row has a number in the given format for a date.
fn with_date_cell(number: f64, format: &str) -> Vec<u8> {
    let mut sheet = sheet("People", &[&["name", "start_date"], &["Ann"]]);
    sheet.write_with_format(1, 1, number, &Format::new().set_num_format(format)).unwrap();
    workbook([sheet])
}

/// The workbook with one text replaced in all of its parts.
fn edited(workbook: Vec<u8>, from: &str, to: &str) -> Vec<u8> {
    let (mut old, mut new) =
        (ZipArchive::new(Cursor::new(workbook)).unwrap(), ZipWriter::new(Cursor::new(Vec::new())));
    for name in old.file_names().map(|name| name.unwrap().into_owned()).collect::<Vec<_>>() {
        let mut text = String::new();
        old.by_name(&name).unwrap().read_to_string(&mut text).unwrap();
        new.start_file(name, SimpleFileOptions::default()).unwrap();
        new.write_all(text.replace(from, to).as_bytes()).unwrap();
    }
    new.finish().unwrap().into_inner()
}

#[test]
fn a_table_is_found_below_a_title_and_beside_other_cells() {
    let rows: [&[&str]; 6] = [
        &["Staff"],
        &[],
        &["", "Start Date", "Team", "Name"],
        &["", "26.05.2021", "Design", "Ann Lee"],
        &[" "],
        &["", "04.03.2022", "", "José"],
    ];
    import(workbook([sheet("People", &rows)]), &[]).prints(TWO_ROWS);
}

#[test]
fn date_cells_give_their_day_whatever_they_show() {
    for format in ["m/d/yy", "dd.mm.yyyy hh:mm", "mmmm d"] {
        import(with_date_cell(DAY + 0.99, format), &[]).prints("2021-05-26\tAnn\n");
    }
}

#[test]
fn cells_that_hold_no_day_are_errors() {
    import(with_date_cell(DAY, "0"), &[]).fails("sheet \"People\": row 2: \"44342\" is a number");
    for (number, format) in [
        (0.5, "hh:mm"),
        (1.375, "h:mm"),
        (1.0, "h:mm"),
        (DAY, "[h]:mm"),
        (-1.0, "m/d/yy"),
        (3e6, "m/d/yy"),
    ] {
        import(with_date_cell(number, format), &[]).fails("row 2: a cell holds a time");
    }
}

#[test]
fn numbers_and_formulas_give_their_values() {
    let named = |formula: Formula| {
        let rows: [&[&str]; 3] = [&["start_date", "name"], &["2021-05-26"], &["2021-05-26"]];
        let mut sheet = sheet("People", &rows);
        sheet.write(1, 1, 3).unwrap().write(2, 1, formula).unwrap();
        import(workbook([sheet]), &[])
    };
    named(Formula::new("=C1").set_result("Ann")).prints("2021-05-26\t3\n2021-05-26\tAnn\n");
    named(Formula::new("=NA()").set_result("#N/A")).fails("row 3: a cell holds the error #N/A");
}

#[test]
fn the_first_visible_table_is_read_and_a_later_one_is_named() {
    let table = |name| sheet(name, &[&["name", "start_date"], &[name, "2021-05-26"]]);
    let mut hidden = table("Hidden");
    hidden.set_hidden(true);
    let sheets = vec![sheet("Cover", &[&["Read me"]]), hidden, table("A"), table("B")];
    let file = workbook(sheets);
    import(&file, &[])
        .prints("2021-05-26\tA\n")
        .says("sheet \"B\" is skipped")
        .says("--table \"Hidden\"");
    import(&file, &["--table", "b"]).prints("2021-05-26\tB\n");
    import(&file, &["--table", "C"]).fails("one of \"Cover\", \"Hidden\", \"A\", \"B\"");
}

#[test]
fn a_row_in_the_far_corner_is_read_without_filling_the_grid() {
    let mut sheet = sheet("People", &[&["name"]]);
    sheet.write(0, 16_383, "start_date").unwrap();
    sheet.write(1_048_575, 0, "Ann").unwrap().write(1_048_575, 16_383, "2021-05-26").unwrap();
    import(workbook([sheet]), &[]).prints("2021-05-26\tAnn\n");
}

#[test]
fn other_and_damaged_workbooks_are_told_apart_from_text() {
    let whole = with_date_cell(DAY, "m/d/yy");
    import(&whole[..whole.len() / 2], &[]).fails("not a whole XLSX workbook");
    import(b"\xD0\xCF\x11\xE0\xA1\xB1\x1A\xE1", &[]).fails("save it as plain XLSX");
    import(workbook([sheet("People", &[&["name", "began"]])]), &[]).fails("--date-column");
}

#[test]
fn a_workbook_that_unpacks_past_the_limit_is_refused() {
    let mut archive = ZipWriter::new_append(Cursor::new(with_date_cell(DAY, "m/d/yy"))).unwrap();
    archive.start_file("padding", SimpleFileOptions::default()).unwrap();
    archive.write_all(&vec![0; 1 << 20]).unwrap();
    for copy in 0..1024 {
        archive.deep_copy_file("padding", &format!("padding{copy}")).unwrap();
    }
    import(archive.finish().unwrap().into_inner(), &[]).fails("over the limit of 1024 MiB");
}

#[test]
fn a_hidden_table_is_read_only_when_named() {
    let mut hidden = sheet("Old", &[&["name", "start_date"], &["Ann", "2021-05-26"]]);
    hidden.set_hidden(true);
    let file = workbook([sheet("Cover", &[]), hidden]);
    import(&file, &[]).fails("hidden sheet \"Old\"").says("--table \"Old\"");
    import(&file, &["--table", "Old"]).prints("2021-05-26\tAnn\n");
}

#[test]
fn a_merged_cell_counts_for_each_of_its_rows_and_no_further() {
    let mut sheet = sheet("People", &[&["name", "start_date"], &["Ann"], &["Bo"], &["Cy"]]);
    sheet.merge_range(1, 1, 2, 1, "2021-05-26", &Format::new()).unwrap();
    let file = workbook([sheet]);
    import(&file, &[]).fails("row 4: the date of \"Cy\" is missing");
    import(&file, &["--skip-bad-rows"])
        .prints("2021-05-26\tAnn\n2021-05-26\tBo\n")
        .says("2 read, 1 skipped");
}

#[test]
fn a_formula_with_no_saved_value_is_not_a_blank() {
    let mut sheet = sheet("People", &[&["name", "start_date"]]);
    sheet.write(1, 0, Formula::new("=C1").set_result("123")).unwrap();
    import(edited(workbook([sheet]), "<v>123</v>", ""), &[])
        .fails("row 2: a formula has no saved value");
}

#[test]
fn the_calendar_has_the_same_ends_from_either_epoch() {
    import(with_date_cell(1.0, "m/d/yy"), &[]).prints("1900-01-01\tAnn\n");
    let from_1904 =
        |day| edited(with_date_cell(day, "m/d/yy"), "<workbookPr ", "<workbookPr date1904=\"1\" ");
    import(from_1904(2_957_003.0), &[]).prints("9999-12-31\tAnn\n");
    import(from_1904(2_957_004.0), &[]).fails("past the calendar");
}

#[test]
fn a_cell_past_the_limit_is_refused() {
    let file = edited(with_date_cell(DAY, "m/d/yy"), "Ann", &"a".repeat(17 << 20));
    import(file, &[]).fails("a cell is over the limit of 16 MiB");
}

#[test]
fn a_long_cell_is_refused_however_it_packs_or_is_split() {
    let mut random = fastrand::Rng::with_seed(1);
    let noise: String = (0..20_000).map(|_| random.alphanumeric()).collect();
    let run = format!("<r><t>{}</t></r>", noise.repeat(430));
    for cell in [format!("<t>{}</t>", noise.repeat(860)), run.repeat(2)] {
        let file = edited(with_date_cell(DAY, "m/d/yy"), "<t>Ann</t>", &cell);
        import(file, &[]).fails("a cell is over the limit of 16 MiB");
    }
}

#[test]
fn the_zero_of_a_formula_that_was_never_calculated_is_no_value() {
    let mut sheet = sheet("People", &[&["start_date", "name"], &["2021-05-26"]]);
    sheet.write(1, 1, Formula::new("=C2")).unwrap();
    let file = workbook([sheet]);
    import(&file, &[]).fails("row 2: a formula has no saved value").says("never calculated");
    import(edited(file, " fullCalcOnLoad=\"1\"", ""), &[]).prints("2021-05-26\t0\n");
}

#[test]
fn a_merged_area_hides_what_its_other_cells_still_hold() {
    let merged = |first_column| {
        let mut sheet = sheet("People", &[&["name", "", "start_date"], &["Ann"], &["Bo"]]);
        sheet.merge_range(1, first_column, 2, 2, "2021-05-26", &Format::new()).unwrap();
        sheet.write(2, 2, "1999-01-01").unwrap();
        workbook([sheet])
    };
    import(merged(2), &[]).prints("2021-05-26\tAnn\n2021-05-26\tBo\n");
    import(merged(1), &["--skip-bad-rows"]).prints("").says("2 skipped");
}

#[test]
fn a_day_before_the_calendar_is_named_as_that() {
    import(with_date_cell(-400.0, "m/d/yy"), &[]).fails("before 1900; enter the day as text");
}

#[test]
fn each_cell_of_an_array_formula_needs_a_calculated_value() {
    let mut sheet = sheet("People", &[&["start_date", "name"], &["2021-05-26"], &["2021-05-26"]]);
    sheet.write_array_formula(1, 1, 2, 1, Formula::new("=C2:C3").set_result("Ann")).unwrap();
    import(workbook([sheet]), &[]).fails("row 3: a formula has no saved value");
}

#[test]
fn a_missing_column_names_the_nearest_sheet() {
    let file = workbook([sheet("Title", &[&["Staff"]]), sheet("List", &[&["name", "began"]])]);
    import(file, &[]).fails("sheet \"List\", row 1 has \"name\", \"began\"");
}

#[test]
fn notes_past_the_first_twenty_are_counted() {
    let sheets = (0..24).map(|at| sheet(&format!("S{at}"), &[&["name", "start_date"]]));
    import(workbook(sheets), &[]).prints("").says("\"S20\" is skipped").says("note: and 3 more");
}
