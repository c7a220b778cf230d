//! The main job, its flags and its output.

use std::fs::File;
use std::io;

use crate::runner::{Folder, import, many_rows};

#[test]
fn no_arguments_run_the_sample_against_some_stored_rows() {
    let folder = Folder::new();
    let new = "2022-03-14\tJosé Núñez\n2023-01-09\tOkafor, Chidi\n2024-02-19\tAnn Lee\n\
               2020-08-31\tZoë Groß\n";
    folder.run(&[]).prints(new).says("7 read, 3 known or repeated, 4 new");
    assert_eq!(folder.files(), 0);
}

#[test]
fn the_samples_hold_the_same_rows_in_every_format() {
    let csv = import(include_bytes!("../../samples/people.csv"), &[]).says("6 new");
    import(include_bytes!("../../samples/people.xml"), &[]).prints(&csv.out);
    import(include_bytes!("../../samples/people.xlsx"), &[]).prints(&csv.out);
}

#[test]
fn only_rows_that_the_database_lacks_are_inserted() {
    let folder = Folder::new();
    let first = "name,start_date\nAnn,2021-05-01\n";
    folder.import(first, &[]).prints("2021-05-01\tAnn\n");
    folder.import(first, &[]).prints("").says("0 new");
    let second = "name,start_date\nAnn,2021-05-01\nAnn,2021-05-02\nBo,2021-05-01\n";
    folder.import(second, &[]).prints("2021-05-02\tAnn\n2021-05-01\tBo\n");
    assert_eq!(folder.stored_names(), ["Ann", "Ann", "Bo"]);
}

#[test]
fn case_spacing_composition_and_width_do_not_make_a_new_name() {
    let folder = Folder::new();
    folder
        .import("name,start_date\n José Groß ,2021-05-01\n", &[])
        .prints("2021-05-01\tJosé Groß\n");
    let names = [
        "JOSÉ GROSS",
        "jose\u{301}  groß",
        "José\u{a0}Groß",
        "Ｊｏsé\u{200b} Gro\u{ad}ß",
        "Jose Groß",
    ];
    let file = format!("name,start_date\n{},2021-05-01", names.join(",2021-05-01\n"));
    folder.import(file, &[]).prints("2021-05-01\tJose Groß\n");
}

#[test]
fn flags_choose_the_columns() {
    let file = "name,Security,Date added\nx,Acme,2021-05-26\n";
    let flags = ["--name-column", "Security", "--date-column", "Date added"];
    import(file, &flags).prints("2021-05-26\tAcme\n");
    import(file, &["--name-column", " "]).fails("--name-column is blank");
    import(file, &["--date-column", "name"]).fails("different columns");
}

#[test]
fn a_dry_run_prints_the_new_rows_and_inserts_nothing() {
    let folder = Folder::new();
    let ann = "name,start_date\nAnn,2021-05-01\n";
    folder.import(ann, &["--dry-run"]).prints("2021-05-01\tAnn\n").says("dry run");
    assert!(!folder.path("db").exists());

    folder.import(ann, &[]).says("1 new");
    let before = folder.read("db");
    folder.import(format!("{ann}Bo,2021-05-01"), &["--dry-run"]).prints("2021-05-01\tBo\n");
    assert_eq!(folder.read("db"), before);
}

#[test]
fn bad_input_leaves_the_database_as_it_was() {
    let folder = Folder::new();
    folder.run(&["absent.csv", "--db", "db"]).fails("absent.csv: cannot read the file");
    assert_eq!(folder.files(), 0);

    folder.import("name,start_date\nAnn,2021-05-01\n", &[]).says("1 new");
    let before = folder.read("db");
    folder.import("name,start_date\nBo,2021-05-01\nCy,soon\n", &[]).fails("row 3: \"soon\" is not");
    folder.import("name,began\nBo,2021-05-01\n", &[]).fails("no column \"start_date\"");
    assert_eq!(folder.read("db"), before);
}

#[test]
fn names_are_stored_as_text_and_escaped_on_output() {
    let folder = Folder::new();
    let names = ["x'); DROP TABLE people; --", "007", "a\tb\nc\u{1b}[2J\0\u{202e}d", r"a\tb"];
    let file = format!("name,start_date\n\"{}\",2021-05-01", names.join("\",2021-05-01\n\""));
    let shown = [names[0], "007", r"a\tb\nc\u{1b}[2J\u{0}\u{202e}d", r"a\\tb"];
    folder.import(&file, &[]).prints(&format!("2021-05-01\t{}\n", shown.join("\n2021-05-01\t")));
    assert_eq!(folder.stored_names(), names);
    folder.import(&file, &[]).prints("");
    folder.import("name,start_date\nAnn,\u{1b}[2J", &[]).fails(r#""\u{1b}[2J" is not a date"#);
}

#[test]
fn closed_outputs_are_no_failure() {
    let folder = Folder::new();
    folder.write("file", many_rows(1000));
    let closed = || io::pipe().unwrap().1;
    let status = folder.command(&["file", "--db", "db"]).stdout(closed()).stderr(closed()).status();
    assert!(status.unwrap().success());
    assert_eq!(folder.stored_names().len(), 1000);
}

#[test]
fn a_file_over_the_limit_is_refused() {
    let folder = Folder::new();
    File::create(folder.path("huge")).unwrap().set_len((512 << 20) + 1).unwrap();
    folder.run(&["huge"]).fails("over the limit of 512 MiB");
}
