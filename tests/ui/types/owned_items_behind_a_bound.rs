use comparer_core::prelude::*;

fn unique<T>(rows: Vec<T>, c: impl ComparerOf<T>) {
    let _ = rows.into_iter().distinct(c);
}

fn main() {}
