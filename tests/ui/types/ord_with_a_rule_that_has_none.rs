use comparer_core::prelude::*;
use comparer_core::rules::Unordered;

#[derive(KeyComparer)]
#[comparer(ByTags(tags: Unordered), ord)]
struct Person {
    tags: Vec<u8>,
}

fn main() {}
