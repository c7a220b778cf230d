use comparer_core::prelude::*;

struct Row {
    title: String,
    number: u32,
}

#[derive(KeyComparer)]
#[comparer(ByName(name), also(Row))]
struct Person {
    id: u64,
    name: String,
}

fn main() {}
