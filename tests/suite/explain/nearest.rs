//! What a failed assertion adds for unordered elements.

use std::cell::Cell;

use comparer_core::prelude::*;
use comparer_core::rules::{AsSet, Natural, Text, Unordered};

thread_local!(static READS: Cell<usize> = const { Cell::new(0) });

#[derive(Debug, KeyComparer)]
#[comparer(Same(name, counted(count), parts: Unordered<Same>), explain)]
struct Row {
    #[expect(dead_code, reason = "it only fills the line")]
    id: String,
    name: char,
    count: u32,
    parts: Vec<Row>,
}

fn counted(count: &u32) -> &u32 {
    READS.set(READS.get() + 1);
    count
}

fn row(name: char, count: u32) -> Row {
    Row { id: "0".repeat(100), name, count, parts: Vec::new() }
}

/// The lines of the panic that are not the explanation's own.
fn added(assertion: impl FnOnce()) -> Vec<String> {
    super::failure(assertion)
        .lines()
        .skip_while(|line| !line.starts_with("nearest pair: "))
        .map(String::from)
        .collect()
}

#[test]
fn it_shows_the_difference_that_a_cut_would_hide() {
    let (old, new) =
        ([row('a', 1), row('b', 2), row('c', 5)], [row('c', 5), row('b', 3), row('a', 4)]);
    for lines in [
        added(|| assert_same!(old, new, Unordered(Same))),
        added(|| assert_same!(old, new, AsSet(Same))),
    ] {
        assert_eq!(
            [&lines[1], &lines[3]],
            ["    counted(count): 1 -> 4", "    counted(count): 2 -> 3"]
        );
        assert_eq!(lines.len(), 4);
    }
    assert_eq!(Unordered(Same).explain(&old, &new).len(), 4);
}

#[test]
fn it_goes_on_into_a_nested_list() {
    let [old, new] = [1, 2].map(|count| [Row { parts: vec![row('b', count)], ..row('a', 0) }]);
    let lines = added(|| assert_same!(old, new, Unordered(Same)));
    assert_eq!(lines.last().unwrap(), "    parts.counted(count): 1 -> 2");
}

#[test]
fn a_leaf_gets_a_line_only_if_it_is_cut() {
    assert!(added(|| assert_same!([1, 2], [3, 4], Unordered(Natural))).is_empty());
    assert!(added(|| assert_same!(vec![row('a', 1)], [], Unordered(Same))).is_empty());

    let long = |middle| format!("{0}{middle}{0}", "-".repeat(100));
    let lines = added(|| assert_same!([long("old")], ["!".into(), long("new")], Unordered(Text)));
    assert!(
        matches!(&lines[..], [line] if line.contains("-old-") && line.contains("-new-")),
        "{lines:?}"
    );
}

#[test]
fn its_cost_has_a_bound() {
    let rows = |name| (0..5000).map(|count| row(name, count)).collect::<Vec<_>>();
    let (old, new) = (rows('a'), rows('b'));
    assert_eq!(Unordered(Same).explain(&old, &new).len(), 10_000);
    let explaining = READS.take();
    assert_eq!(added(|| assert_same!(old, new, Unordered(Same))).len(), 6);
    assert!(READS.take() < explaining + 2 * 3 * 1010);
}
