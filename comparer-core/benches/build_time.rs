//! Times what users compile: a minimal crate from clean, derives beside std's, and calls beside their peers.

use std::fmt::Write;
use std::path::{Path, PathBuf};
use std::process::Command;
use std::time::Instant;
use std::{env, fs};

const STRUCTS: usize = 200;

/// Makes a crate that depends on this one, and returns its folder.
fn user_crate(name: &str, more: &str) -> PathBuf {
    let folder = Path::new(env!("CARGO_TARGET_TMPDIR")).join(name);
    fs::create_dir_all(folder.join("src")).unwrap();
    let manifest = format!(
        "[package]\nname = 'user'\nedition = '2024'\n\
         [dependencies]\ncomparer-core.path = '{}'\n{more}\n[workspace]\n",
        env!("CARGO_MANIFEST_DIR")
    );
    fs::write(folder.join("Cargo.toml"), manifest).unwrap();
    folder
}

/// The seconds that a cargo command takes. Words in it are arguments.
fn cargo(folder: &Path, command: &str) -> f64 {
    let mut cargo = Command::new(env!("CARGO"));
    cargo
        .args(command.split(' '))
        .args(["--quiet", "--offline", "--target-dir", "target"])
        .current_dir(folder);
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
    derives();
    calls();
}

/// What one more call adds to a release build, on one thread.
fn calls() {
    const SITES: u32 = 20;
    const KEY: &str = "(&r.name, r.start)";

    let folder = user_crate("calls", "itertools = '0.16'\n[profile.release]\nstrip = true");
    let cost = |body: &str| {
        let site = |n| {
            format!(
                "mod m{n} {{ use super::*; #[derive(KeyComparer)] #[comparer(C(name, start), ord)]
                 pub struct R {{ name: String, start: i32, pad: [u64; {n}] }}
                 #[inline(never)] pub fn f(a: &[R], b: &[R]) -> usize {{ {body} }} }}"
            )
        };
        let call = |n| format!("black_box(m{n}::f(black_box(&[]), black_box(&[])));");
        let source = format!(
            "#![allow(unused)] use {{comparer_core::prelude::*, itertools::Itertools, std::hint::black_box}};
             {} fn main() {{ {} }}",
            (0..SITES).map(site).collect::<String>(),
            (0..SITES).map(call).collect::<String>(),
        );
        let build = |_| {
            fs::write(folder.join("src/main.rs"), &source).unwrap();
            cargo(&folder, "build --release --jobs 1")
        };
        let seconds = (0..3).map(build).fold(f64::INFINITY, f64::min);
        let program = folder.join(format!("target/release/user{}", env::consts::EXE_SUFFIX));
        let bytes = u32::try_from(fs::metadata(program).unwrap().len()).unwrap();
        [seconds * 1000.0, f64::from(bytes) / 1000.0].map(|cost| cost / f64::from(SITES))
    };

    let list = |rows: &str| format!("{rows}.collect::<Vec<_>>().len()");
    let each = |rows: &str| format!("let mut n = 0; for r in {rows} {{ n += r.name.len() }} n");
    let sort =
        |how: &str| format!("let mut v: Vec<_> = a.iter().collect(); v.{how}; v[0].name.len()");
    let unique = format!("a.iter().unique_by(|r| {KEY})");
    let seen =
        format!("let mut s: std::collections::HashSet<_> = b.iter().map(|r| {KEY}).collect();");
    let jobs = [
        ("`distinct`, collected", list("a.iter().distinct(C)"), list(&unique)),
        ("`distinct`, `for`", each("a.iter().distinct(C)"), each(&unique)),
        (
            "`except`",
            list("a.iter().except(b, C)"),
            seen + &list(&format!("a.iter().filter(|r| s.insert({KEY}))")),
        ),
        (
            "`groups`",
            "a.iter().groups(C).len()".into(),
            format!("a.iter().into_group_map_by(|r| {KEY}).len()"),
        ),
        (
            "`sort_with`",
            sort("sort_with(C)"),
            sort(&format!("sort_by(|r, s| {KEY}.cmp(&(&s.name, s.start)))")),
        ),
    ];
    println!("\n| One call | Ours, ms | Peer, ms | Ours, kB | Peer, kB |\n|---|--:|--:|--:|--:|");
    let bare = cost("a.len()");
    for (name, ours, peer) in jobs {
        let [ours, peer] =
            [ours, peer].map(|body| cost(&body)).map(|c| [c[0] - bare[0], c[1] - bare[1]]);
        println!("| {name} | {:.0} | {:.0} | {:.1} | {:.1} |", ours[0], peer[0], ours[1], peer[1]);
    }
}

fn derives() {
    let folder = user_crate("derives", "");
    let write = |source: &str| fs::write(folder.join("src/lib.rs"), source).unwrap();
    let ours = |keys: &'static str| {
        move |n| format!("#[derive(comparer_core::KeyComparer)] #[comparer(By{n}({keys}))]")
    };

    write(&structs(1, ours("name, year")));
    cargo(&folder, "clean");
    println!("Clean debug build of a crate with one derive: {:.1} s\n", cargo(&folder, "build"));

    let own =
        |_| "#[derive(comparer_core::KeyComparer)] #[comparer(Self(..), impl(Eq, Hash))]".into();
    let member = |_| "#[derive(comparer_core::KeyComparer)] #[comparer(in Tree)]".into();
    let sources = [
        (
            "std's `PartialEq`, `Eq` and `Hash`",
            structs(STRUCTS, |_| "#[derive(PartialEq, Eq, Hash)]".into()),
        ),
        ("the same by `Self(..)`", structs(STRUCTS, own)),
        ("a named comparer of 2 keys", structs(STRUCTS, ours("name, year"))),
        ("of 4 keys", structs(STRUCTS, ours(".."))),
        (
            "members of a tree",
            structs(STRUCTS, member) + "comparer_core::comparer! { pub Tree {}, explain; }",
        ),
    ];
    let [check, build] = ["check", "build"].map(|command| {
        let mut best = [f64::INFINITY; 5];
        for (at, (_, source)) in sources.iter().enumerate().cycle().take(5 * sources.len()) {
            write(source);
            best[at] = best[at].min(cargo(&folder, command));
        }
        best.map(|seconds| format!("{seconds:.2} s, {:.1} times", seconds / best[0]))
    });
    println!("| {STRUCTS} structs of 4 fields | `cargo check` | `cargo build` |\n|---|--:|--:|");
    for (((name, _), check), build) in sources.iter().zip(check).zip(build) {
        println!("| {name} | {check} | {build} |");
    }
}
