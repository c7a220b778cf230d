use comparer_core::prelude::*;

#[derive(KeyComparer)]
struct Person {
    #[comparer(ByName)]
    name: String,
}

fn main() {}
