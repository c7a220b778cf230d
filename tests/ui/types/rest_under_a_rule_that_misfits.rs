use comparer_core::prelude::*;
use comparer_core::rules::*;

#[derive(KeyComparer)]
#[comparer(ByName(..: Text))]
struct Person { id: u64, name: String }

fn main() {}
