use comparer_core::prelude::*;

#[derive(KeyComparer)]
#[comparer(ByName(2))]
struct Person(u64, String);

fn main() {
    let people: Vec<Person> = Vec::new();
    let _ = people.into_iter().distinct(ByName).count();
}
