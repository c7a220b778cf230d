use comparer_core::prelude::*;
use comparer_core::rules::Identity;

#[derive(KeyComparer)]
#[comparer(ByKey(boss: Identity), bytes)]
struct Person { boss: &'static u8 }

fn main() {}
