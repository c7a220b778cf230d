use comparer_core::prelude::*;

#[derive(KeyComparer)]
#[comparer(name, id)]
struct Person {
    id: u64,
    name: String,
}

fn main() {}
