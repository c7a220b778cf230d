use comparer_core::prelude::*;

#[derive(PartialEq, Eq)]
struct Day(u8);
#[derive(KeyComparer)]
#[comparer(ByKey(start), bytes)]
struct Person { start: Day }

fn main() {}
