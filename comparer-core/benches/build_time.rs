//! Times what users compile: a minimal crate from clean, and 200 derives beside std's.

use std::fmt::Write;
use std::path::{Path, PathBuf};
use std::process::Command;
use std::time::Instant;
use std::{env, fs};

const STRUCTS: usize = 200;

/// Makes a crate that depends on this one, and returns its folder.
fn user_crate() -> PathBuf {
    let folder = Path::new(env!("CARGO_TARGET_TMPDIR")).join("build-time");
    fs::create_dir_all(folder.join("src")).unwrap();
    let manifest = format!(
        "[package]\nname = 'user'\nedition = '2024'\n\
         [dependencies]\ncomparer-core.path = '{}'\n[workspace]\n",
        env!("CARGO_MANIFEST_DIR")
    );
    fs::write(folder.join("Cargo.toml"), manifest).unwrap();
    folder
}

/// The seconds that a cargo command takes.
fn cargo(folder: &Path, command: &str) -> f64 {
    let mut cargo = Command::new(env!("CARGO"));
    cargo.args([command, "--quiet", "--offline", "--target-dir", "target"]).current_dir(folder);
    let start = Instant::now();
    assert!(cargo.env("CARGO_INCREMENTAL", "0").status().unwrap().success());
    start.elapsed().as_secs_f64()
}

fn structs(count: usize, attributes: impl Fn(usize) -> String) -> String {
    (0..count).fold(String::new(), |mut source, n| {
        let fields = "pub id: u64, pub name: String, pub year: i16, pub email: String";
        writeln!(source, "{} pub struct Row{n} {{ {fields} }}", attributes(n)).unwrap();
        source
    })
}

fn main() {
    let folder = user_crate();
    let write = |source: &str| fs::write(folder.join("src/lib.rs"), source).unwrap();
    let ours = |keys: &'static str| {
        move |n| format!("#[derive(comparer_core::KeyComparer)] #[comparer(By{n}({keys}))]")
    };

    write(&structs(1, ours("name, year")));
    cargo(&folder, "clean");
    println!("Clean debug build of a crate with one derive: {:.1} s\n", cargo(&folder, "build"));

    println!("| {STRUCTS} structs of 4 fields | std, s | Ours, 2 keys | Ratio | 4 keys | Ratio |");
    println!("|---|--:|--:|--:|--:|--:|");
    let sources = [
        structs(STRUCTS, |_| "#[derive(PartialEq, Eq, Hash)]".into()),
        structs(STRUCTS, ours("name, year")),
        structs(STRUCTS, ours("..")),
    ];
    for command in ["check", "build"] {
        let mut best = [f64::INFINITY; 3];
        for (at, source) in sources.iter().enumerate().cycle().take(5 * sources.len()) {
            write(source);
            best[at] = best[at].min(cargo(&folder, command));
        }
        let [std, two, four] = best;
        let cells = |ours: f64| format!("{ours:.2} | {:.1}", ours / std);
        println!("| `cargo {command}` | {std:.2} | {} | {} |", cells(two), cells(four));
    }
}
