use comparer_core::prelude::*;

#[derive(KeyComparer)]
#[comparer(ByLength(name.lenn()))]
struct Person {
    id: u64,
    name: String,
}

fn main() {}
