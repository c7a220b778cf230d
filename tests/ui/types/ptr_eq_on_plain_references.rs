use comparer_core::prelude::*;
use comparer_core::rules::PtrEq;

fn main() {
    let _ = [1_u8].iter().distinct(PtrEq);
}
