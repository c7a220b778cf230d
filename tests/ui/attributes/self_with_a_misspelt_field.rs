use comparer_core::prelude::*;

#[derive(KeyComparer)]
#[comparer(Self(idd), impl(Eq))]
struct Person { id: u64, name: String }

fn main() {
    let person = || Person { id: 1, name: String::new() };
    assert!(person() == person());
}
