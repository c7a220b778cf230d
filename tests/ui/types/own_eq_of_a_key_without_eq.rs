use comparer_core::prelude::*;

#[derive(KeyComparer)]
#[comparer(Self(size), impl(Eq))]
struct Step { size: Option<f64> }

fn main() {}
