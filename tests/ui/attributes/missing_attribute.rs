use comparer_core::prelude::*;

#[derive(KeyComparer)]
struct Person {
    id: u64,
    name: String,
}

fn main() {}
