use comparer_core::prelude::*;
use comparer_core::rules::IgnoreCase;

#[derive(KeyComparer)]
#[comparer(ById(id: IgnoreCase))]
struct Person {
    id: u64,
    name: String,
}

fn main() {
    let people: Vec<Person> = Vec::new();
    let _ = people.into_iter().distinct(ById).count();
}
