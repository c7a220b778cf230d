use comparer_core::prelude::*;

#[derive(KeyComparer)]
#[comparer(ById(id), impl(PartialEq, Eq))]
struct Person {
    id: u64,
}

fn main() {}
