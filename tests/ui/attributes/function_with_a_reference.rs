use comparer_core::prelude::*;

fn lower(name: &str) -> String { name.trim().to_lowercase() }
#[derive(KeyComparer)]
#[comparer(ByName(lower(&name)))]
struct Person { id: u64, name: String }

fn main() {}
