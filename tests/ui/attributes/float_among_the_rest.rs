use comparer_core::prelude::*;

#[derive(KeyComparer)]
#[comparer(ByName(..))]
struct Person {
    name: String,
    height: f32,
}

fn main() {
    let people: Vec<Person> = Vec::new();
    let _ = people.into_iter().distinct(ByName).count();
}
