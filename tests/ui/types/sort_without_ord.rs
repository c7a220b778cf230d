use comparer_core::prelude::*;

#[derive(KeyComparer)]
#[comparer(ByName(name))]
struct Person {
    id: u64,
    name: String,
}

fn main() {
    let mut people: Vec<Person> = Vec::new();
    people.sort_with(ByName);
}
