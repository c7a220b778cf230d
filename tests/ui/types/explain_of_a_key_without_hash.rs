use comparer_core::prelude::*;

#[derive(Debug, PartialEq, Eq)]
struct Day(u8);
#[derive(KeyComparer)]
#[comparer(ByKey(start), explain)]
struct Person { start: Day }

fn main() {}
