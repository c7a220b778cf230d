use comparer_core::prelude::*;

comparer! {
    Parity: fn(&u32) -> u32 = |n| n % 2;
}

fn main() {}
