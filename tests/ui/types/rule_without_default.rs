use comparer_core::DynComparer;
use comparer_core::prelude::*;

#[derive(KeyComparer)]
#[comparer(ByName(name: DynComparer<str>))]
struct Person {
    name: String,
}

fn main() {}
