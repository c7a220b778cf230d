//! What a failed assertion adds under a value that is cut.

use comparer_core::Serialized;
use comparer_core::prelude::*;
use comparer_core::rules::{IgnoreCase, Natural, Optional, Text};

/// The lines after the difference's own.
fn below(assertion: impl FnOnce()) -> Vec<String> {
    super::failure(assertion).lines().skip(2).map(|line| line.trim_start().into()).collect()
}

fn poem(lines: impl IntoIterator<Item = u32>) -> String {
    lines.into_iter().map(|n| format!("line \"{n}\"")).collect::<Vec<_>>().join("\n")
}

#[test]
fn a_text_shows_each_line_that_differs_and_explain_stays_one_line() {
    let (old, new) = (poem(1..=40), poem([1, 0].into_iter().chain(2..39).chain([77, 40])));
    let expected =
        ["lines that differ:", r#"+ 2: line "0""#, r#"- 39: line "39""#, r#"+ 40: line "77""#];
    assert_eq!(below(|| assert_same!(old, new, Natural)), expected);
    assert_eq!(below(|| assert_same!(Some(&old), Some(&new), Optional(Text))), expected);
    assert_eq!(below(|| assert_same!([&old], [&new], Serialized::new())), expected);
    assert_eq!(Text.explain(&old, &new).to_string().lines().count(), 1);

    let ruled = below(|| assert_same!(old, new, IgnoreCase));
    assert_eq!(ruled[0], "lines that differ (some may not count under this rule):");
    assert!(below(|| assert_same!("a\nb", "a\nc", Text)).is_empty());
}

#[test]
fn one_long_line_shows_each_of_its_changes() {
    let line = |first, second| format!("{0}{first}{0}{second}{0}", "0123456789".repeat(50));
    let lines = below(|| assert_same!(line("old", "left"), line("newer", "right"), Text));
    let words = ["old", "newer", "left", "right"];
    assert!(
        lines.len() == 5 && lines[1..].iter().zip(words).all(|(line, word)| line.contains(word)),
        "{lines:#?}"
    );
}

#[test]
fn any_other_value_shows_its_pretty_lines_past_what_its_rule_ignores() {
    #[derive(Debug)]
    struct Row {
        #[expect(dead_code, reason = "the rule ignores it")]
        id: String,
        count: u8,
    }

    struct ByCount;

    impl Rule for ByCount {
        type Value = Row;

        fn same(&self, a: &Row, b: &Row) -> bool {
            a.count == b.count
        }

        fn hash_value<H: std::hash::Hasher>(&self, _: &Row, _: &mut H) {}
    }

    let row = |id: &str, count| Row { id: id.repeat(100), count };
    let lines = below(|| assert_same!(row("a", 1), row("b", 2), ByCount));
    assert!(lines[0].contains("may not count"));
    assert_eq!(lines[3..], ["- 3:     count: 1,", "+ 3:     count: 2,"]);
}

#[test]
fn the_lines_keep_their_sides_for_another_type_and_their_number_has_a_bound() {
    #[derive(KeyComparer)]
    #[comparer(ByText(0), explain, also(Other))]
    struct Own(String);

    struct Other(String);

    assert_eq!(
        below(|| assert_same!(Other(poem(0..20)), Own(poem(0..19)), ByText))[1],
        r#"- 20: line "19""#
    );

    let lines = below(|| assert_same!(poem(0..50_000), poem(50_000..100_000), Text));
    assert_eq!((lines.len(), lines[21].as_str()), (22, "... and more"));
    let mut rng = fastrand::Rng::with_seed(31);
    let [a, b] = [0, 1].map(|_| (0..100_000).map(|_| rng.lowercase()).collect::<String>());
    assert!(below(|| assert_same!(a, b, Text)).len() <= 22);
}
