use comparer_core::prelude::*;

comparer! {
    Loose: comparer_core::rules::IgnoreCase = comparer_core::rules::IgnoreCase, ord;
}

fn main() {}
