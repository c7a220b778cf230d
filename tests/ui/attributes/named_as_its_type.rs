use comparer_core::prelude::*;

#[derive(KeyComparer)]
#[comparer(Person(name))]
struct Person {
    id: u64,
    name: String,
}

fn main() {}
