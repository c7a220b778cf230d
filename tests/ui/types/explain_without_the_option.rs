use comparer_core::prelude::*;

#[derive(KeyComparer)]
#[comparer(ById(id))]
struct Person { id: u64, name: String }

fn main() {
    let ann = Person { id: 1, name: String::new() };
    _ = ById.explain(&ann, &ann);
}
