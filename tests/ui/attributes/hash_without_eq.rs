use comparer_core::prelude::*;

#[derive(KeyComparer)]
#[comparer(ById(id), impl(Hash))]
struct Person {
    id: u64,
}

fn main() {}
