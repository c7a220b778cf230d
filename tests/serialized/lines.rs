//! What an explanation prints.

use std::collections::HashSet;

use comparer_core::prelude::*;
use comparer_core::rules::IgnoreCase;
use serde_json::json;

use crate::PLAIN;

#[test]
fn drift_is_one_line() {
    let drift = PLAIN
        .ignore("status")
        .ignore("$..uid")
        .ignore_empty("$..*")
        .paired("$..containers", "name");
    let live = json!({
        "metadata": {"uid": "7", "labels": {}}, "status": {"ready": 1},
        "spec": {"containers": [{"name": "log", "args": []}, {"name": "web", "image": "web:1"}]},
    });
    let wanted =
        json!({"spec": {"containers": [{"name": "web", "image": "web:2"}, {"name": "log"}]}});
    assert_eq!(
        drift.explain(&live, &wanted).to_string(),
        r#"spec.containers[name: "web"].image: "web:1" -> "web:2""#
    );
}

#[test]
fn a_path_quotes_only_the_names_that_need_it() {
    let value =
        |n| json!({"a": {"b": [0, 0, {"c.d": n}]}, "Start Date": n, "$ref": n, "x\n\u{2028}": n});
    let explanation = PLAIN.explain(&value(1), &value(2));
    let paths: Vec<&str> = explanation.iter().map(comparer_core::Difference::path).collect();
    assert_eq!(paths, [r#"["$ref"]"#, "Start Date", r#"a.b[2]["c.d"]"#, r#"["x\n\u2028"]"#]);
    assert_same!(
        value(1),
        value(2),
        paths.into_iter().fold(PLAIN, comparer_core::Serialized::ignore)
    );
}

#[test]
fn a_value_prints_as_it_came_without_what_is_left_out() {
    let c = PLAIN
        .ignore("$..secret")
        .ignore("$..pair[1]")
        .unordered("$..tags")
        .text("$..*", IgnoreCase);
    let value = json!([{"secret": 1, "tags": ["b", "A", 2.0, -3], "pair": [true, "secret"]}]);
    assert_eq!(
        c.explain(&value, &json!([])).to_string(),
        r#"[0]: {"pair":[true,..],"tags":["b","A",2.0,-3]} -> (none)"#
    );
    assert_eq!(
        PLAIN.explain(&[f64::NAN, 1e21], &[f64::INFINITY, 0.5]).to_string(),
        "[0]: NaN -> inf\n[1]: 1e+21 -> 0.5"
    );
}

#[test]
fn lists_go_by_the_list_rules() {
    let (old, new) = (json!([1, 2, 3]), json!([3, 0, 1, 2]));
    assert_eq!(
        PLAIN.explain(&old, &new).to_string(),
        "[0]: (none) -> 3\n[1]: (none) -> 0\n[2]: 3 -> (none)"
    );
    assert_eq!(PLAIN.unordered("$").explain(&old, &new).to_string(), "(none) -> 0");

    let (old, new) =
        (json!([{"id": 9, "n": 1}, {"n": 1}, {"id": 1}]), json!([{"n": 2}, {"id": 9.0, "n": 2}]));
    assert_eq!(
        PLAIN.paired("$", "id").explain(&old, &new).to_string(),
        "[id: 9].n: 1 -> 2\n[1].n: 1 -> 2\n[id: 1]: {\"id\":1} -> (none)"
    );
}

#[test]
fn no_hash_seed_shows() {
    let c = PLAIN.text("$..*", IgnoreCase).paired("[1]", "id");
    for _ in 0..20 {
        let set = || HashSet::from(["b", "a", "A"]);
        assert_eq!(
            c.explain(&[set(), set()], &()).to_string(),
            r#"[["A","a","b"],["A","a","b"]] -> null"#
        );
    }
}
