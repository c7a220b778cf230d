use comparer_core::prelude::*;

#[derive(KeyComparer)]
#[comparer(ById(), any_variant)]
enum Handle {
    Strong { id: u64 },
    Weak,
}

fn main() {}
