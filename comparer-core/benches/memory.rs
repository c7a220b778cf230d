//! Counts peak heap bytes and allocations. Apart from `speed`, since counting slows the allocator.

mod input;

use std::hint::black_box;

use allocation_counter::{AllocationInfo, measure};
use comparer_core::prelude::*;
use comparer_core::rules::Natural;

use input::{ALL, ByKey, ByPayload, FEW_KEYS, HALF, Record, SMALL, Shape};
use input::{hashbrown_distinct, hashbrown_distinct_owned};

fn report(work: &str, shape: &str, ours: AllocationInfo, peer: AllocationInfo) {
    let cells = |info: AllocationInfo| format!("{} | {}", info.bytes_max / 1000, info.count_total);
    println!("| {work} | {shape} | {} | {} |", cells(ours), cells(peer));
}

fn collected(items: impl Iterator) -> AllocationInfo {
    measure(|| drop(black_box(items.collect::<Vec<_>>())))
}

fn looped(items: impl Iterator) -> AllocationInfo {
    measure(|| {
        for item in items {
            drop(black_box(item));
        }
    })
}

fn main() {
    println!(
        "| Work | Shape | Ours, peak kB | Allocations | Grown hashbrown, peak kB | Allocations |"
    );
    println!("|---|---|--:|--:|--:|--:|");
    let ten_million = Shape { name: "10M, half", rows: 10_000_000, keys: 5_000_000 };
    for shape in [SMALL, FEW_KEYS, HALF, ALL, ten_million] {
        let (rows, numbers) = (shape.records(0), shape.numbers(0));
        macro_rules! compare {
            ($work:literal, $ours:expr, $peer:expr) => {
                report($work, shape.name, collected($ours), collected($peer));
                report(concat!($work, ", `for`"), shape.name, looped($ours), looped($peer));
            };
        }
        compare!(
            "borrowed distinct",
            rows.iter().distinct(ByKey),
            hashbrown_distinct(rows.iter(), |row| row.key(), 0)
        );
        compare!(
            "u64 distinct",
            numbers.iter().copied().distinct(Natural),
            hashbrown_distinct(numbers.iter().copied(), |&n| n, 0)
        );
        // Rows are made as they are read, as from a file, so each row's own name counts too.
        let stream = || (0..).zip(&numbers).map(|(id, &key)| Record::new(id, key));
        compare!("owned distinct", stream().distinct(ByKey), hashbrown_distinct_owned(stream(), 0));
        let (ours, peer) = (rows.clone().into_iter(), rows.into_iter());
        let [ours, peer] =
            [collected(ours.distinct(ByKey)), collected(hashbrown_distinct_owned(peer, 0))];
        println!(
            "| owned distinct, from a `Vec` | {} | | {} | | {} |",
            shape.name, ours.count_total, peer.count_total
        );
    }

    let rows = HALF.records(0);
    let (mut ours, mut peer): (Vec<_>, Vec<_>) = (rows.iter().collect(), rows.iter().collect());
    let ours = measure(|| ours.sort_with(ByKey));
    let peer = measure(|| peer.sort_by(|a, b| ByKey.compare(a, b)));
    report("borrowed `sort_with`, beside `sort_by`", HALF.name, ours, peer);

    println!("\n| Sorted input | Peak bytes, 1M rows a side | 10M |");
    println!("|---|--:|--:|");
    // Three rows a key; the sides share every other key.
    let sorted = |rows: u64, step: u64| {
        (0..rows)
            .map(move |id| Record { name: format!("{:012}", id / 3 * step), ..Record::new(id, 0) })
    };
    macro_rules! merge {
        ($($operator:ident($($comparer:ident),*)),*) => {$(
            let [small, large] = [1_000_000, 10_000_000].map(|rows| {
                let merged = sorted(rows, 1).$operator(sorted(rows, 2), $($comparer),*);
                looped(merged.map(|row| row.expect("the input is sorted"))).bytes_max
            });
            println!("| {} | {small} | {large} |", stringify!($operator));
        )*};
    }
    merge!(
        merge_union(ByKey),
        merge_except(ByKey),
        merge_intersect(ByKey),
        merge_diff(ByKey, ByPayload)
    );
    #[cfg(feature = "serde")]
    serialized();
}

/// Here the peer is assert-json-diff.
#[cfg(feature = "serde")]
fn serialized() {
    use assert_json_diff::{CompareMode, Config, assert_json_matches_no_panic};

    for (shape, len) in [("100k", 100_000), ("1M", 1_000_000)] {
        let row = |id: u32, is_edited| serde_json::json!({"id": id, "name": format!("Payer {id}"), "paid": is_edited});
        let old: Vec<_> = (0..len).map(|id| row(id, false)).collect();
        let new: Vec<_> = (0..len).map(|id| row(id, id % (len / 10) == 7)).collect();
        let ours =
            measure(|| assert_eq!(comparer_core::Serialized::new().explain(&old, &new).len(), 10));
        let peer = measure(|| {
            drop(assert_json_matches_no_panic(&old, &new, Config::new(CompareMode::Strict)));
        });
        report("Serialized, explain, ten edits", shape, ours, peer);
    }
}
