//! `Keyed` in std's collections.

use std::collections::{BTreeSet, BinaryHeap, HashSet};

use comparer_core::Keyed;
use comparer_core::rules::{Desc, Float, IgnoreCase};

#[test]
fn std_collections_use_the_comparer() {
    let names = || ["b", "A", "B"].into_iter().map(|name| Keyed::new(name, IgnoreCase));
    assert_eq!(names().collect::<HashSet<_>>().len(), 2);
    let mut sorted = BTreeSet::new();
    sorted.extend(names());
    assert!(sorted.into_iter().map(Keyed::into_inner).eq(["A", "b"]));

    let mut least_first =
        BinaryHeap::from([2.5, f64::NAN, -1.0].map(|x| Keyed::new(x, Desc(Float))));
    assert_eq!(least_first.pop().map(|x| x.to_string()).as_deref(), Some("-1"));
}
