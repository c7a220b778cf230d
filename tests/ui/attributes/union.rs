use comparer_core::prelude::*;

#[derive(KeyComparer)]
#[comparer(ByName(name))]
union Person {
    name: u8,
}

fn main() {
    let people: Vec<Person> = Vec::new();
    let _ = people.into_iter().distinct(ByName).count();
}
