#![deny(warnings)]

use comparer_core::prelude::*;

#[derive(KeyComparer)]
#[comparer(Self(), impl(Eq, Ord))]
pub enum Grade {
    Good = 2,
    Poor = 1,
}

#[derive(KeyComparer)]
#[comparer(Self(), impl(Eq, Ord))]
pub enum InOrder {
    Low = -1,
    Level,
    High = 1 << 4,
}

fn main() {}
