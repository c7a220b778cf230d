//! The database: its format, strangers' files, rivals and sudden ends.

use std::fs;
use std::process::Stdio;
use std::thread;
use std::time::Duration;

use crate::runner::{Folder, many_rows};

const ANN: &str = "name,start_date\nAnn,2021-05-26\n";

#[test]
fn a_database_of_format_1_opens_whole() {
    let folder = Folder::new();
    let format_1 = "
        PRAGMA application_id = 1129140306;
        PRAGMA user_version = 1;
        CREATE TABLE people (id INTEGER PRIMARY KEY, name TEXT NOT NULL, start_date TEXT NOT NULL) STRICT;
        INSERT INTO people VALUES (7, 'ANN', '2021-05-26');";
    folder.database().execute_batch(format_1).unwrap();
    folder.import(format!("{ANN}Bo,2021-05-26"), &[]).prints("2021-05-26\tBo\n");
    assert_eq!(folder.stored_names(), ["ANN", "Bo"]);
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
        ("UPDATE people SET start_date = 'May'", "the person with id 1 needs"),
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
