use comparer_core::prelude::*;
use comparer_core::KeySet;

#[derive(KeyComparer)]
#[comparer(ById(id))]
struct Person {
    id: u64,
    name: String,
}

fn main() {
    let people: KeySet<Person, ById> = KeySet::default();
    people.contains(&ById::key("7"));
}
