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
    let (people, rows): (Vec<Person>, Vec<Row>) = Default::default();
    let _ = people.iter().except(&rows, ByName);
}
