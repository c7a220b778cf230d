use comparer_core::prelude::*;

struct Row {
    title: String,
    number: u32,
}

#[derive(KeyComparer)]
#[comparer(ByName(name), also(Row(title)))]
enum Person {
    Named { name: String },
}

fn main() {
    let people: Vec<Person> = Vec::new();
    let _ = people.into_iter().distinct(ByName).count();
}
