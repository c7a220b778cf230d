//! A map that ignores case. It keeps the first spelling of each key, in order of first sight.

use comparer_core::KeyMap;
use comparer_core::rules::IgnoreCase;

fn main() {
    let mut counts = KeyMap::new(IgnoreCase);
    for word in "Straße Platz STRASSE platz strasse Weg".split(' ') {
        *counts.entry(word.to_owned()).or_insert(0) += 1;
    }

    for (word, count) in &counts {
        println!("{word}: {count}");
    }
    // A `&str` finds a `String` key, and allocates nothing.
    assert_eq!(counts.get("STRAẞE"), Some(&3));
    assert!(counts.keys().eq(["Straße", "Platz", "Weg"]));
}
