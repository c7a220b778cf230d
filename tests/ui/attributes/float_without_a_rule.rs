use comparer_core::prelude::*;

#[derive(KeyComparer)]
#[comparer(ByName(name, height))]
struct Person {
    name: String,
    height: f64,
}

fn main() {
    let people: Vec<Person> = Vec::new();
    let _ = people.into_iter().distinct(ByName).count();
}
