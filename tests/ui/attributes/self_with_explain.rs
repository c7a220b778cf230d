use comparer_core::prelude::*;

#[derive(KeyComparer)]
#[comparer(Self(id), impl(Eq), explain)]
struct Person { id: u64, name: String }

fn main() {}
