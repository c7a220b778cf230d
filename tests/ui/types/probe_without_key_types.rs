use comparer_core::prelude::*;

#[derive(KeyComparer)]
#[comparer(ByLength(name.len()))]
struct Person {
    id: u64,
    name: String,
}

fn main() {
    let _ = ByLength::key(&3);
}
