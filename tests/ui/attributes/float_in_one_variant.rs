use comparer_core::prelude::*;

#[derive(KeyComparer)]
#[comparer(Same(..))]
enum Value { Num(f64), Name(u8, u32), Pair(u8, u8) }

fn main() {}
