//! The format, byte by byte. A line of the fixture never changes: users have stored such keys.

use std::collections::HashSet;

use comparer_core::KeyBytes;
use comparer_core::rules::{IgnoreCase, Rounded};
use serde_json::json;

use crate::vectors::{assert_stored, lines};
use crate::{Entries, PLAIN};

#[test]
fn serialized_values_keep_their_bytes() {
    let lines = lines! {
        PLAIN, &();
        PLAIN, &(false, true);
        PLAIN, &-257;
        PLAIN, &256.0;
        PLAIN, &-0.5;
        PLAIN, &1.5_f32;
        PLAIN, &u128::MAX;
        PLAIN, &2_f64.powi(128);
        PLAIN, &f64::NEG_INFINITY;
        PLAIN, &f64::NAN;
        PLAIN, "ab";
        PLAIN, &json!({"b": 1.0, "a": [true]});
        PLAIN, &Ok::<(), ()>(());
        PLAIN, &HashSet::from([1, 0]);
        PLAIN, &Entries(vec![(-7, ())]);
        PLAIN, &Entries(vec![(1e16, ()), (1.0, ())]);
        PLAIN, &Entries(vec![((), 0), ((), 0)]);
        PLAIN.ignore("[0]"), &[7, 0];
        PLAIN.unordered("$"), &[true, false];
        PLAIN.paired("$", "id"), &[true, false];
        PLAIN.text("$", IgnoreCase), "A";
        PLAIN.number("$", Rounded::<0>), &2.5;
    };
    assert_stored(&lines, include_str!("version-1.txt"));
}
