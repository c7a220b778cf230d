//! The database: its format, strangers' files, rivals and sudden ends.

use std::fs;
use std::process::Stdio;
use std::thread;
use std::time::Duration;

use crate::runner::{Folder, Run, many_rows};

const ANN: &str = "name,start_date\nAnn,2021-05-26\n";

#[test]
fn a_database_of_format_1_opens_whole() {
    let folder = Folder::new();
    folder.write("db", include_bytes!("fixtures/format-1.db"));
    // The third row equals the first under today's comparer, and stays all the same.
    let stored = ["Ann Lee", "José Núñez", "Ann Lee\u{200b}", "田中"];
    let file = "name,start_date\nANN LEE,2021-05-26\nJosé Núñez,2022-03-14\n田中,1999-12-31\nBo,2021-05-26";
    folder.import(file, &[]).prints("2021-05-26\tBo\n");
    assert_eq!(folder.stored_names(), [&stored[..], &["Bo"]].concat());
}

#[test]
fn a_read_only_database_is_named_as_that_and_still_serves_a_dry_run() {
    let folder = Folder::new();
    folder.import(ANN, &[]).says("1 new");
    // SQLite only reads a file whose header asks for a newer writer. That binds a superuser too.
    let mut file = folder.read("db");
    file[18] = 3;
    folder.write("db", file);
    folder.import(many_rows(1), &[]).fails("db: the database is read-only, so no row was inserted");
    folder.import(many_rows(1), &["--dry-run"]).prints("2021-05-26\tPerson 0\n");
}

#[cfg(unix)]
#[test]
fn a_disk_that_takes_no_more_is_named_as_that() {
    let folder = Folder::new();
    folder.import(ANN, &[]).says("1 new");
    folder.write("file", many_rows(5000));
    let mut command = std::process::Command::new("sh");
    command.args([
        "-c",
        "trap '' XFSZ; ulimit -f 64; exec \"$0\" file --db db",
        env!("CARGO_BIN_EXE_import"),
    ]);
    Run::from(command.current_dir(folder.path("")).output().unwrap())
        .fails("no row was inserted")
        .says("free");
    assert_eq!(folder.stored_names(), ["Ann"]);
}

#[test]
fn any_path_means_a_file() {
    let folder = Folder::new();
    folder.write("file", ANN);
    folder.write("empty", "");
    let special = if cfg!(unix) { &[":memory:", "file:x?mode=memory"][..] } else { &[] };
    for path in ["new", "empty"].iter().chain(special) {
        folder.run(&["file", "--db", path]).says("1 new");
        folder.run(&["file", "--db", path]).says("0 new");
    }
    folder.run(&["file", "--db", "absent/db"]).fails("check that its folder exists");
}

#[test]
fn a_file_that_is_not_ours_stays_untouched() {
    let wal = "PRAGMA journal_mode = WAL; CREATE TABLE t (x)";
    for schema in [None, Some("CREATE TABLE people (name, start_date)"), Some(wal)] {
        let folder = Folder::new();
        match schema {
            Some(schema) => folder.database().execute_batch(schema).unwrap(),
            None => folder.write("db", ANN),
        }
        let before = folder.read("db");
        folder.import(ANN, &[]).fails("db: this is not a database that `import` made");
        assert_eq!((folder.read("db"), folder.files()), (before, 2));
    }
}

#[test]
fn a_database_that_was_changed_under_us_stays_untouched() {
    let changes = [
        ("PRAGMA user_version = 2", "has format 2"),
        (
            "UPDATE people SET start_date = 'May'",
            "id 1 needs a name and a YYYY-MM-DD date, and has the date \"May\"; correct",
        ),
        (
            "CREATE TRIGGER t BEFORE INSERT ON people WHEN new.name = 'Person 5'
             BEGIN SELECT raise(FAIL, 'refused'); END",
            "no row was inserted: refused",
        ),
    ];
    for (change, words) in changes {
        let folder = Folder::new();
        folder.import(ANN, &[]).says("1 new");
        folder.database().execute_batch(change).unwrap();
        let before = folder.read("db");
        folder.import(many_rows(10), &[]).fails(words);
        assert_eq!(folder.read("db"), before);
    }
}

#[test]
fn imports_at_once_insert_each_row_once() {
    let folder = Folder::new();
    folder.write("file", many_rows(5000));
    let printed: usize = thread::scope(|scope| {
        let runs = [(); 4].map(|()| scope.spawn(|| folder.run(&["file", "--db", "db"])));
        runs.map(|run| run.join().unwrap().says("5000 read").out.lines().count()).iter().sum()
    });
    assert_eq!((printed, folder.stored_names().len()), (5000, 5000));
}

#[test]
fn an_import_killed_halfway_leaves_the_database_as_it_was() {
    let folder = Folder::new();
    folder.import(ANN, &[]).says("1 new");
    // Holds the import at one row for good, once enough rows have spilled into the file.
    let trap = "CREATE TRIGGER t BEFORE INSERT ON people WHEN new.name LIKE 'Last%' BEGIN
        SELECT count(*) FROM (WITH RECURSIVE r(n) AS (SELECT 1 UNION ALL SELECT n FROM r) SELECT n FROM r);
        END";
    folder.database().execute_batch(trap).unwrap();
    let before = folder.read("db");

    let wide_rows = many_rows(5000).replace("Person", &"x".repeat(1000));
    folder.write("wide", wide_rows + "Last,2021-05-26\n");
    let mut child = folder.command(&["wide", "--db", "db"]).stdout(Stdio::null()).spawn().unwrap();
    while fs::metadata(folder.path("db")).unwrap().len() == before.len() as u64 {
        assert!(child.try_wait().unwrap().is_none(), "the import ended before it was killed");
        thread::sleep(Duration::from_millis(5));
    }
    child.kill().unwrap();
    child.wait().unwrap();

    folder.import(ANN, &[]).prints("").says("0 new");
    assert_eq!(folder.read("db"), before);
}
