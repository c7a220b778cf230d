//! Standard input, bad rows and limits: each stop, and the way on that it names.

use std::io::{self, Write};
use std::process::Stdio;

use crate::runner::{Folder, Run, import};

const ANN: &str = "name,start_date\nAnn,2021-05-26\n";

fn piped(folder: &Folder, input: &str, args: &[&str]) -> Run {
    let mut command = folder.command(args);
    let mut child = command
        .stdin(Stdio::piped())
        .stdout(Stdio::piped())
        .stderr(Stdio::piped())
        .spawn()
        .unwrap();
    child.stdin.take().unwrap().write_all(input.as_bytes()).unwrap();
    child.wait_with_output().unwrap().into()
}

#[cfg(unix)]
#[test]
fn piped_rows_need_a_dash_and_never_give_way_to_the_sample() {
    let folder = Folder::new();
    piped(&folder, ANN, &["--db", "db"]).fails("give - to read it");
    assert_eq!(folder.files(), 0);
    piped(&folder, ANN, &["-", "--db", "db"])
        .prints("2021-05-26\tAnn\n")
        .says("standard input: 1 read");
    piped(&folder, "", &[]).says("the sample: 7 read");
}

#[test]
fn input_is_left_to_its_owner_unless_a_dash_asks_for_it() {
    let folder = Folder::new();
    let (mut reader, mut writer) = io::pipe().unwrap();
    let run = |args: &[&str]| {
        Run::from(folder.command(args).stdin(reader.try_clone().unwrap()).output().unwrap())
    };
    run(&["--db", "db"]).says("inserted into db");
    writer.write_all(b"a\nb\n").unwrap();
    run(&[]).says("the sample: 7 read");
    run(&["--db", "db"]);
    drop(writer);
    assert_eq!(io::read_to_string(&mut reader).unwrap(), "a\nb\n");
}

#[test]
fn bad_rows_are_skipped_only_on_request_and_then_listed_and_counted() {
    let file = format!(
        "{ANN}Total: 1\n,2021-05-26\n\u{200b},2021-05-26\nSource: a, b, c\n{}",
        "Bo,soon\n".repeat(5)
    );
    import(&file, &[]).fails("row 3: the date of \"Total: 1\" is missing").says("--skip-bad-rows");
    let run = import(&file, &["--skip-bad-rows"]).prints("2021-05-26\tAnn\n");
    let run = run.says("row 5 is skipped: the name is missing").says("1 read, 9 skipped");
    assert_eq!(run.err.matches("is skipped").count(), 5);
}

#[test]
fn skipping_never_hides_a_fault_of_the_whole_file() {
    let skipping = |rows: &str| import(format!("{ANN}{rows}"), &["--skip-bad-rows"]);
    skipping("Bo,5/26/21\n").fails("--years-from");
    skipping("Bo,3/4/2021\n").fails("--date-order");
    skipping("Bo,2021-05-26,more\n").fails("more cells");
    skipping("\"Bo,2021-05-26\nCy,2021-05-26\n").fails("never closes");
}

#[test]
fn a_flag_that_cannot_apply_is_refused() {
    import(ANN, &["--table", "people"]).fails("remove --table");
    import(ANN, &["--encoding", "klingon"]).fails("--encoding \"klingon\" is unknown");
}

/// Imports a file of `start` and then `repeated` up to 40 MB, with room for about as much again.
#[cfg(target_os = "linux")]
fn with_little_memory(start: &str, repeated: &str) -> Run {
    let folder = Folder::new();
    let (mut file, block) = (
        std::fs::File::create(folder.path("file")).unwrap(),
        repeated.repeat(1_000_000 / repeated.len()),
    );
    file.write_all(start.as_bytes()).unwrap();
    (0..40).for_each(|_| file.write_all(block.as_bytes()).unwrap());
    let mut command = std::process::Command::new("sh");
    command.args(["-c", "ulimit -v 200000 && exec \"$0\" \"$1\"", env!("CARGO_BIN_EXE_import")]);
    command.arg(folder.path("file")).env("MALLOC_ARENA_MAX", "1").output().unwrap().into()
}

#[cfg(target_os = "linux")]
#[test]
fn input_past_a_limit_is_refused_under_a_memory_cap() {
    with_little_memory("", "a,").fails("line 1: a row or a value is over the limit of 16 MiB");
    with_little_memory("<?xml version='1.0'?><p name='", "a").fails("over the limit of 16 MiB");
    with_little_memory(ANN, &format!("{}\n", ",".repeat(200_000)))
        .fails("row 3 is over the limit of 100000 columns");
}

#[cfg(target_os = "linux")]
#[test]
fn a_piece_over_the_limit_is_named_by_the_line_where_it_starts() {
    with_little_memory(&format!("{ANN}\"Bo"), "a,b\n").fails("line 3: a row or a value is over");
}

#[cfg(target_os = "linux")]
#[test]
fn long_names_in_nested_elements_stop_before_memory_runs_out() {
    let open = format!("<p name='{}'>", "a".repeat(14 << 20));
    with_little_memory(&open.repeat(10), " ").fails("not enough memory");
}
