use comparer_core::prelude::*;
use comparer_core::rules::IgnoreCase;

#[derive(KeyComparer)]
#[comparer(ByName(name: IgnoreCase))]
struct Person {
    name: Option<String>,
}

fn main() {
    let people: Vec<Person> = Vec::new();
    let _ = people.into_iter().distinct(ByName).count();
}
