use comparer_core::prelude::*;

#[derive(KeyComparer)]
#[comparer(ById(id), impl(Eq, Ord))]
struct Person {
    id: u64,
}

fn main() {}
