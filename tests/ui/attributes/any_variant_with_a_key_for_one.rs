use comparer_core::prelude::*;

#[derive(KeyComparer)]
#[comparer(Same(0, Weak.1), any_variant)]
enum Handle { Strong(u8), Weak(u8, u8) }

fn main() {}
