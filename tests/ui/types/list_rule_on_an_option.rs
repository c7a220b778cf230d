use comparer_core::prelude::*;
use comparer_core::rules::*;

#[derive(KeyComparer)]
#[comparer(ByTags(tags: Each))]
struct Person { tags: Option<Vec<u8>> }

fn main() {}
