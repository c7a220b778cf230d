use comparer_core::prelude::*;
use comparer_core::rules::{IgnoreCase, Trim};

comparer! {
    Loose = Trim(IgnoreCase);
}

fn main() {
    let _ = (Trim(IgnoreCase), Loose.compare("a", "b"));
}
