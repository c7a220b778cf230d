use comparer_core::prelude::*;

fn has<T, C: Comparer<T>>(set: &comparer_core::KeySet<T, C>, item: &T) -> bool {
    set.contains(item)
}

fn main() {}
