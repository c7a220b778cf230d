use comparer_core::prelude::*;
use comparer_core::rules::Float;

#[derive(KeyComparer)]
#[comparer(Same(Num: Float, ..))]
enum Value { Num(f64), Name(u8, u32), Pair(u8, u8) }

fn main() {}
