//! The syntax of paths.

use comparer_core::Serialized;
use comparer_core::prelude::*;
use fastrand::Rng;
use serde_json::json;

use crate::{PLAIN, panic_of};

#[test]
fn each_form_names_its_place() {
    let value = |n| json!({"a-b c": [0, {"'é😀\"": n}], "other": 1});
    for path in [
        "a-b c",
        "$.a-b c[1]",
        ".a-b c[ 1 ].*",
        "['a-b c'][*]",
        r#"$["a-b c"][1]['\'é😀"']"#,
        r#"*[1]["'\u00e9\ud83d\ude00\""]"#,
        "..[1]",
        "$..*..*",
    ] {
        assert_same!(value(1), value(2), PLAIN.ignore(path), "{path}");
        assert!(!PLAIN.ignore(path).equals(&value(1), &json!({"a-b c": [0, {}]})), "{path}");
    }
}

#[test]
fn a_bad_path_names_the_form_to_use() {
    for (path, advice) in [
        ("", "write `$`"),
        ("/a/0", "write `a[0].b`"),
        ("**.id", "write `..`"),
        ("a.**", "write `..`"),
        ("user_*", "whole name"),
        (r#"pods[name: "web"]"#, "by its key; write `[*]`"),
        ("a[?(@.b == 1)]", "a filter"),
        ("a[1:3]", "a slice"),
        ("a[-1]", "from the start"),
        ("a[0,1]", "its own path"),
        ("a['b','c']", "its own path"),
        ("a[b]", "`['name']`"),
        ("a[]", "`[*]`"),
        ("a[99999999999999999999999]", "too large"),
        ("a[0", "add `]`"),
        ("a['b", "quote is not closed"),
        (r"['\q']", "an escape"),
        (r"['\ud83d']", "an escape"),
        ("a.", "must follow a dot"),
        ("a...b", "must follow a dot"),
        ("a[0]b", "after `]`"),
        ("$ref", "`['$name']`"),
        (r#"."a b""#, "brackets and quotes"),
    ] {
        let error = Serialized::check_path(path).unwrap_err().to_string();
        assert!(
            error.starts_with(&format!("bad path `{path}`: ")) && error.contains(advice),
            "{error}"
        );
        assert_eq!(panic_of(|| PLAIN.unordered(path)), error);
    }
    assert!(panic_of(|| PLAIN.only("$..id")).contains("`only` takes no `..`"));
}

#[test]
fn an_option_panics_at_the_callers_line() {
    let line = line!() + 2;
    if std::env::var_os("FAIL").is_some() {
        drop(PLAIN.ignore("/a"));
    }
    let mut child = std::process::Command::new(std::env::current_exe().unwrap());
    let output = child.arg("an_option_panics_at").env("FAIL", "1").output().unwrap();
    let output = String::from_utf8_lossy(&output.stdout) + String::from_utf8_lossy(&output.stderr);
    assert!(output.contains(&format!("{}:{line}:", file!())), "{output}");
}

#[test]
fn no_text_makes_the_parser_panic_and_what_it_takes_works() {
    let parts = [
        "$", ".", "..", "[", "]", "'", "\"", "\\", "\\u", "d83d", "*", "a", "é", "0", "-", ":",
        ",", " ", "\0", "['a']",
    ];
    let (mut rng, mut taken) = (Rng::with_seed(30), 0);
    for _ in 0..200_000 {
        let path: String = (0..rng.usize(..9)).map(|_| rng.choice(parts).unwrap()).collect();
        if Serialized::check_path(&path).is_ok() {
            assert_eq!(PLAIN.ignore(&path).check(&json!({"a": [{"a": 1}]})), Ok(()));
            taken += 1;
        }
    }
    assert!((10_000..100_000).contains(&taken), "{taken} were taken");
    assert_eq!(Serialized::check_path(&"..a[0]".repeat(100_000)), Ok(()));
}
