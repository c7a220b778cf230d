//! A scratch folder to run `import` in.

use std::fmt::Write;
use std::fs;
use std::path::PathBuf;
use std::process::{Command, Output};

use rusqlite::Connection;
use tempfile::TempDir;

/// What the two-row files of these tests print.
pub const TWO_ROWS: &str = "2021-05-26\tAnn Lee\n2022-03-04\tJosé\n";

pub struct Folder(TempDir);

impl Folder {
    pub fn new() -> Self {
        Self(TempDir::new().unwrap())
    }

    pub fn path(&self, name: &str) -> PathBuf {
        self.0.path().join(name)
    }

    pub fn write(&self, name: &str, content: impl AsRef<[u8]>) {
        fs::write(self.path(name), content).unwrap();
    }

    pub fn read(&self, name: &str) -> Vec<u8> {
        fs::read(self.path(name)).unwrap()
    }

    pub fn files(&self) -> usize {
        fs::read_dir(self.0.path()).unwrap().count()
    }

    pub fn command(&self, args: &[&str]) -> Command {
        let mut command = Command::new(env!("CARGO_BIN_EXE_import"));
        command.current_dir(self.0.path()).args(args);
        command
    }

    pub fn run(&self, args: &[&str]) -> Run {
        self.command(args).output().unwrap().into()
    }

    /// Imports `content` into the database `db`.
    pub fn import(&self, content: impl AsRef<[u8]>, flags: &[&str]) -> Run {
        self.write("file", content);
        self.run(&[&["file", "--db", "db"], flags].concat())
    }

    pub fn database(&self) -> Connection {
        Connection::open(self.path("db")).unwrap()
    }

    pub fn stored_names(&self) -> Vec<String> {
        let database = self.database();
        let mut select = database.prepare("SELECT name FROM people ORDER BY id").unwrap();
        select.query_map([], |row| row.get(0)).unwrap().map(Result::unwrap).collect()
    }
}

/// Imports `content` into an empty database in memory.
pub fn import(content: impl AsRef<[u8]>, flags: &[&str]) -> Run {
    let folder = Folder::new();
    folder.write("file", content);
    folder.run(&[&["file"], flags].concat())
}

pub fn many_rows(count: usize) -> String {
    (0..count).fold("name,start_date\n".into(), |mut file, number| {
        writeln!(file, "Person {number},2021-05-26").unwrap();
        file
    })
}

#[derive(Debug)]
pub struct Run {
    pub code: Option<i32>,
    pub out: String,
    pub err: String,
}

impl From<Output> for Run {
    fn from(output: Output) -> Self {
        let text = |bytes| String::from_utf8(bytes).unwrap();
        Self { code: output.status.code(), out: text(output.stdout), err: text(output.stderr) }
    }
}

impl Run {
    #[track_caller]
    pub fn prints(self, rows: &str) -> Self {
        assert_eq!((self.code, &*self.out), (Some(0), rows), "{}", self.err);
        self
    }

    #[track_caller]
    pub fn says(self, words: &str) -> Self {
        assert!(self.err.contains(words), "{words:?} is not in {:?}", self.err);
        self
    }

    #[track_caller]
    pub fn fails(self, words: &str) -> Self {
        assert_eq!((self.code, &*self.out), (Some(1), ""), "{}", self.err);
        self.says(words)
    }
}
