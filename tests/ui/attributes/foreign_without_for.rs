use comparer_core::prelude::*;

comparer! {
    ByPort(port());
}

fn main() {}
