use comparer_core::prelude::*;
use comparer_core::rules::Natural;

fn main() {
    let _ = [1_u32].into_iter().intersect([1_u64], Natural);
}
