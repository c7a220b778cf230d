use comparer_core::prelude::*;

#[derive(PartialEq, Eq, Hash)]
struct Token;

#[derive(KeyComparer)]
#[comparer(ByToken(token))]
struct Person {
    token: Token,
}

fn main() {
    let people: Vec<Person> = Vec::new();
    let _ = people.into_iter().distinct(ByToken);
}
