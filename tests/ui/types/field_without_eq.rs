use comparer_core::prelude::*;

struct Photo;

#[derive(KeyComparer)]
#[comparer(ByPhoto(photo))]
struct Person {
    photo: Photo,
}

fn main() {
    let people: Vec<Person> = Vec::new();
    let _ = people.iter().distinct(ByPhoto).count();
}
