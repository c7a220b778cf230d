//! A report of what changed between two price lists, with the old and the new values.

use comparer_core::Change;
use comparer_core::prelude::*;
use comparer_core::rules::{CollapseSpace, IgnoreAsciiCase, Rounded};

#[derive(KeyComparer)]
#[comparer(BySku(sku: IgnoreAsciiCase))]
#[comparer(ByContent(title: CollapseSpace, price: Rounded<2>, .., !sku), explain)]
struct Product {
    sku: &'static str,
    title: &'static str,
    price: f64,
    stock: u32,
}

fn main() {
    let product = |sku, title, price, stock| Product { sku, title, price, stock };
    let ours = [
        product("A-1", "Desk lamp", 19.9, 4),
        product("B-2", "Chair", 45.0, 12),
        product("C-3", "Shelf", 30.0, 0),
    ];
    let theirs = [
        product("b-2", "Chair", 49.0, 10),
        product("A-1", "Desk  lamp", 19.900_001, 4),
        product("D-4", "Stool", 15.5, 30),
    ];

    let lines = ours.iter().diff(&theirs, BySku, ByContent).filter_map(|change| match change {
        Change::Removed(old) => Some(format!("{} is gone", old.sku)),
        Change::Added(new) => Some(format!("{} is new", new.sku)),
        Change::Changed(old, new) => {
            Some(format!("{} changed:\n{}", old.sku, ByContent.explain(old, new)))
        }
        Change::Unchanged(..) => None,
    });
    let report: Vec<String> = lines.collect();

    println!("{}", report.join("\n"));
    assert_eq!(
        report,
        ["B-2 changed:\nprice: 45.0 -> 49.0\nstock: 12 -> 10", "C-3 is gone", "D-4 is new"]
    );
}
