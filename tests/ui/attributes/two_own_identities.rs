use comparer_core::prelude::*;

#[derive(KeyComparer)]
#[comparer(ById(id), impl(Eq))]
#[comparer(ByAll(..), impl(Eq))]
struct Person {
    id: u64,
}

fn main() {}
