use comparer_core::prelude::*;

#[derive(KeyComparer)]
#[comparer(ByName(name), ord, ord)]
struct Person {
    id: u64,
    name: String,
}

fn main() {
    let people: Vec<Person> = Vec::new();
    let _ = people.into_iter().distinct(ByName).count();
}
