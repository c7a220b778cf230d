use comparer_core::prelude::*;

#[derive(KeyComparer)]
#[comparer(ByHeight(height))]
struct Person {
    height: Option<f64>,
}

fn main() {
    let people: Vec<Person> = Vec::new();
    let _ = people.into_iter().distinct(ByHeight).count();
}
