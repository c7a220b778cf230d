//! What it costs to say more than whether two values differ.

use std::collections::BTreeMap;
use std::panic::{catch_unwind, set_hook, take_hook};

use comparer_core::prelude::*;
use comparer_core::rules::{Each, Natural, Unordered};

use crate::input::Shape;
use crate::race::Race;

comparer! { Tree {}, explain; }

pub fn run() {
    let race = Race::new(Shape { name: "10k", rows: 10_000, keys: 10_000 });
    let [old, all]: [Vec<BTreeMap<String, u32>>; 2] = [0, 1].map(|edit: u32| {
        let map = |n: u32| {
            (0..10).map(|key| (format!("key {key}"), n * 2 + edit * u32::from(key == 3))).collect()
        };
        (0..10_000).map(map).collect()
    });
    let by_index = Each(Unordered(Natural));
    race.run(
        "explain, a tree of maps, all changed",
        &[
            ("ours", &|()| Tree.explain(&old, &all).len()),
            ("Each", &|()| by_index.explain(&old, &all).len()),
        ],
    );
    beside_equals(&race);

    let race = Race::new(Shape { name: "1M", rows: 1_000_000, keys: 1_000_000 });
    let [old, new]: [Vec<Vec<u32>>; 2] = [0, 1_000_000].map(|start| {
        (0..1000).map(|list| (0..1000).map(|n| start + list * 1000 + n).collect()).collect()
    });
    let (c, hook) = (Unordered(Unordered(Natural)), take_hook());
    set_hook(Box::new(|_| {}));
    race.run(
        "a failed assertion, 1,000 unordered lists",
        &[
            ("ours", &|()| usize::from(catch_unwind(|| assert_same!(old, new, c)).is_err())),
            ("explain", &|()| usize::from(!c.explain(&old, &new).is_empty())),
        ],
    );
    set_hook(hook);
}

#[derive(Debug, KeyComparer)]
#[comparer(Same(name, size, parts: Each<Same>), explain)]
#[comparer(in Tree)]
struct Part {
    name: String,
    size: u32,
    parts: Vec<Part>,
}

/// Four levels of ten parts each, of which the very last differs.
fn beside_equals(race: &Race) {
    fn part(depth: u32, size: u32) -> Part {
        let below = |at| part(depth - 1, if at == 9 { size } else { 0 });
        let parts = if depth == 0 { Vec::new() } else { (0..10).map(below).collect() };
        Part { name: format!("part {depth}"), size: if depth == 0 { size } else { 0 }, parts }
    }

    let (old, new) = (part(4, 1), part(4, 2));
    race.run(
        "explain, one edit, a named comparer",
        &[
            ("ours", &|()| Same.explain(&old, &new).len()),
            ("equals", &|()| usize::from(!Same.equals(&old, &new))),
        ],
    );
    race.run(
        "explain, one edit, a tree",
        &[
            ("ours", &|()| Tree.explain(&old, &new).len()),
            ("equals", &|()| usize::from(!Tree.equals(&old, &new))),
        ],
    );
}
