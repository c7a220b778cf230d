use comparer_core::prelude::*;

#[derive(KeyComparer)]
#[comparer(ById(id))]
struct Person { id: u64, name: String }
#[derive(KeyComparer)]
#[comparer(ByBoss(boss: ById), explain)]
struct Team { boss: Person }

fn main() {}
