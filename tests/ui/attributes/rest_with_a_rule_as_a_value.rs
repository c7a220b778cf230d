use comparer_core::prelude::*;

#[derive(KeyComparer)]
#[comparer(ByName(..: Trim(IgnoreCase), !id))]
struct Person { id: u64, name: String }

fn main() {}
