use comparer_core::prelude::*;

#[derive(KeyComparer)]
#[comparer(ByName(name))]
#[repr(packed)]
struct Person {
    name: String,
}

fn main() {}
