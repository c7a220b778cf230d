use comparer_core::prelude::*;

#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
struct Cost(u8);

fn main() {
    [(Cost(1), 1)].sort_with(comparer_core::by_key(|row: &(Cost, u8)| row.0));
}
