use comparer_core::prelude::*;

#[derive(KeyComparer)]
#[comparer(Self(id), ord, impl(Eq))]
struct Person { id: u64, name: String }

fn main() {}
