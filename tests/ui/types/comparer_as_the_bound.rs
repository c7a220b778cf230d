use comparer_core::prelude::*;

fn unique<T, C: Comparer<T>>(rows: &[T], c: C) -> Vec<&T> {
    rows.iter().distinct(c).collect()
}

fn main() {}
