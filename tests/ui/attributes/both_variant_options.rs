use comparer_core::prelude::*;

#[derive(KeyComparer)]
#[comparer(ById(id), any_variant, by_variant)]
enum Handle {
    Strong { id: u64 },
    Weak,
}

fn main() {}
