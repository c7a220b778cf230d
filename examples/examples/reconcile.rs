//! A report of what changed between two price lists, with the old and the new values.

use comparer_core::prelude::*;
use comparer_core::rules::{Aligned, CollapseSpace, IgnoreAsciiCase, Paired, Rounded};

#[derive(Debug, KeyComparer)]
#[comparer(BySku(sku: IgnoreAsciiCase), explain)]
#[comparer(ByContent(title: CollapseSpace, price: Rounded<2>, sizes: Aligned), explain)]
struct Product {
    sku: &'static str,
    title: &'static str,
    price: f64,
    sizes: Vec<u8>,
}

fn main() {
    let product = |sku, title, price, sizes| Product { sku, title, price, sizes };
    let ours = [
        product("A-1", "Desk lamp", 19.9, vec![]),
        product("B-2", "Chair", 45.0, vec![40, 45, 50]),
        product("C-3", "Shelf", 30.0, vec![]),
    ];
    let theirs = [
        product("b-2", "Chair", 49.0, vec![35, 40, 45, 50]),
        product("A-1", "Desk  lamp", 19.900_001, vec![]),
        product("D-4", "Stool", 15.5, vec![]),
    ];

    let report = Paired(BySku, ByContent).explain(&ours, &theirs).to_string();

    println!("{report}");
    assert!(report.lines().eq([
        r#"[sku: "B-2"].price: 45.0 -> 49.0"#,
        r#"[sku: "B-2"].sizes[0]: (none) -> 35"#,
        r#"[sku: "C-3"]: Product { sku: "C-3", title: "Shelf", price: 30.0, sizes: [] } -> (none)"#,
        r#"[sku: "D-4"]: (none) -> Product { sku: "D-4", title: "Stool", price: 15.5, sizes: [] }"#,
    ]));
}
