use comparer_core::prelude::*;
use comparer_core::rules::Partial;

#[derive(KeyComparer)]
#[comparer(ByKey(boss: Partial), bytes)]
struct Person { boss: f32 }

fn main() {}
