use comparer_core::prelude::*;

#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
struct Cost(u8);
#[derive(KeyComparer)]
#[comparer(Self(id, cost), impl(Eq, Hash))]
struct Step { id: u8, cost: Cost }

fn main() {}
