use comparer_core::prelude::*;
use comparer_core::rules::Float;

fn main() {
    let _ = [Some(1.0_f64)].iter().distinct(Float);
}
