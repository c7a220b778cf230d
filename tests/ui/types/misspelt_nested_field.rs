use comparer_core::prelude::*;

#[derive(Clone)]
struct Row {
    title: String,
    number: u32,
}

#[derive(KeyComparer)]
#[comparer(ByTitle(row.titel))]
struct Person {
    row: Row,
}

fn main() {}
