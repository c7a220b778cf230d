use comparer_core::prelude::*;
use comparer_core::rules::IgnoreCase;

fn main() {
    let side = || ["a"].into_iter().key_by(|&word| word);
    let _ = side().except(side().using(IgnoreCase));
}
