use comparer_core::prelude::*;

struct Day(u8);
comparer! { ByDay for Day(0); }
#[derive(KeyComparer)]
#[comparer(ByKey(start: ByDay), bytes)]
struct Person { start: Day }

fn main() {}
