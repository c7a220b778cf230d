use comparer_core::prelude::*;
use comparer_core::rules::*;

#[derive(KeyComparer)]
#[comparer(ByTags(tags: NoneAsEmpty<Text>))]
struct Person { tags: Option<Vec<String>> }

fn main() {}
