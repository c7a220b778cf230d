use comparer_core::prelude::*;

#[derive(KeyComparer)]
#[comparer(Self(id), impl(Eq))]
#[comparer(Self(name), impl(Eq))]
struct Person { id: u64, name: String }

fn main() {}
