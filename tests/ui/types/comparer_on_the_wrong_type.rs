use comparer_core::prelude::*;

struct Row {
    title: String,
    number: u32,
}

#[derive(KeyComparer)]
#[comparer(ByName(name))]
struct Person {
    id: u64,
    name: String,
}

fn main() {
    let rows: Vec<Row> = Vec::new();
    let _ = rows.iter().distinct(ByName);
}
