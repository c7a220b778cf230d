use comparer_core::{prelude::*, rules::IgnoreCase};

#[derive(KeyComparer)]
#[comparer(ByKey(name.len(): IgnoreCase), bytes, explain)]
struct Person { name: String }

fn main() {}
