//! Keys as bytes that can be stored.

mod blobs;
mod records;
mod rules;
mod unicode;
mod vectors;

use comparer_core::KeyBytes;
use comparer_core::prelude::*;

/// Asserts that the bytes are equal exactly when the items are, and that none are a prefix of others.
#[track_caller]
fn assert_identity<T, C: KeyBytes<T>>(c: &C, items: &[T]) -> Vec<Vec<u8>> {
    let keys: Vec<Vec<u8>> = items.iter().map(|item| c.key_bytes(item)).collect();
    for (a, b) in pairs(items.len()) {
        let name = std::any::type_name::<C>();
        assert_eq!(
            keys[a].starts_with(&keys[b]),
            c.equals(&items[a], &items[b]),
            "{name}: items {a} and {b}"
        );
    }
    keys
}

/// The same, and that they order as the items do.
#[track_caller]
fn assert_order<T, C: KeyBytes<T> + OrdComparer<T>>(c: &C, items: &[T]) {
    let keys = assert_identity(c, items);
    for (a, b) in pairs(items.len()) {
        let name = std::any::type_name::<C>();
        assert_eq!(
            keys[a].cmp(&keys[b]),
            c.compare(&items[a], &items[b]),
            "{name}: items {a} and {b}"
        );
    }
}

fn pairs(len: usize) -> impl Iterator<Item = (usize, usize)> {
    (0..len).flat_map(move |a| (0..len).map(move |b| (a, b)))
}
