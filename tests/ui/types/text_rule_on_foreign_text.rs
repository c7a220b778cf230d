use comparer_core::prelude::*;
use comparer_core::rules::IgnoreCase;

fn main() {
    let _ = [compact_str::CompactString::new("a")].iter().distinct(IgnoreCase);
}
