use comparer_core::prelude::*;

fn main() {
    let _ = [1_u32].into_iter().distinct(|n: &u32| n % 2);
}
