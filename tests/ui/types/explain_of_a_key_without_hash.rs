use comparer_core::{prelude::*, rules::Each};

#[derive(Debug, PartialEq, Eq)]
struct Day(u8);
#[derive(KeyComparer)]
#[comparer(ByKey(start, leave: Each, leave.first()), explain)]
struct Person { start: Day, leave: Vec<Day> }

fn main() {}
