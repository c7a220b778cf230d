use comparer_core::prelude::*;
use comparer_core::rules::Natural;

fn main() {
    let _ = [1.0_f64].into_iter().distinct(Natural);
}
