use comparer_core::prelude::*;

#[derive(KeyComparer)]
#[comparer(ById(id))]
struct Person {
    id: u64,
}

fn main() {
    let people: Vec<Person> = Vec::new();
    let _ = people.iter().distinct(&ById);
}
