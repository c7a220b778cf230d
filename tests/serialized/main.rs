//! `Serialized`, beside `serde_json` and a `JSONPath` crate.

mod bytes;
mod faults;
mod json;
mod lines;
mod options;
mod paths;
mod random;
mod shapes;
#[path = "../suite/support/vectors.rs"]
mod vectors;

use std::panic::{AssertUnwindSafe, catch_unwind};

use comparer_core::Serialized;

const PLAIN: Serialized = Serialized::new();

/// The message that `work` panics with.
fn panic_of<T>(work: impl FnOnce() -> T) -> String {
    *catch_unwind(AssertUnwindSafe(work)).err().expect("a panic").downcast().unwrap()
}

/// Serializes as a map of these entries, repeats and all.
struct Entries<K, V>(Vec<(K, V)>);

impl<K: serde::Serialize, V: serde::Serialize> serde::Serialize for Entries<K, V> {
    fn serialize<S: serde::Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        serializer.collect_map(self.0.iter().map(|(key, value)| (key, value)))
    }
}
