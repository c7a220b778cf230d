use comparer_core::prelude::*;
use comparer_core::rules::*;

#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
struct Cost(u8);
#[derive(KeyComparer)]
#[comparer(Cheapest(cost: Desc), ord, impl(Eq, Ord))]
struct Step<K> { cost: K }

fn main() {
    _ = std::cmp::max(Step { cost: Cost(1) }, Step { cost: Cost(2) });
}
