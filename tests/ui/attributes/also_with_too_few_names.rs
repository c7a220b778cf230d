use comparer_core::prelude::*;

struct Row {
    title: String,
    number: u32,
}

#[derive(KeyComparer)]
#[comparer(ByName(name, id), also(Row(title)))]
struct Person {
    id: u64,
    name: String,
}

fn main() {
    let (people, rows): (Vec<Person>, Vec<Row>) = Default::default();
    let _ = rows.into_iter().except(&people, ByName).count();
}
