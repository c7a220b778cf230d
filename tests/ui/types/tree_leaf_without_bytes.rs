use comparer_core::prelude::*;

#[derive(PartialEq, Eq, Hash)]
struct Day(u8);
comparer! { Stored { Day }, bytes; }

fn main() {}
