use comparer_core::prelude::*;
use comparer_core::rules::Each;

#[derive(KeyComparer)]
#[comparer(ByTags(tags: Each))]
struct Person {
    tags: smallvec::SmallVec<[u8; 2]>,
}

fn main() {}
