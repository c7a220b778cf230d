use comparer_core::prelude::*;

#[derive(KeyComparer)]
#[comparer(ByHeight(size.0))]
struct Person {
    size: (f64, f64),
}

fn main() {}
