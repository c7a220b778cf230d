use comparer_core::prelude::*;

comparer! {
    ByAll for std::ops::Range<u8>(..);
}

fn main() {}
