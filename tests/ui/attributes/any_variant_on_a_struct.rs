use comparer_core::prelude::*;

#[derive(KeyComparer)]
#[comparer(ById(id), any_variant)]
struct Person {
    id: u64,
}

fn main() {}
