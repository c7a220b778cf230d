use comparer_core::{prelude::*, rules::Unordered};

comparer! { AnyOrder { for<T> Vec<T>: Unordered<AnyOrder> }; }
#[derive(KeyComparer)]
#[comparer(in AnyOrder)]
struct Tags(Vec<u8>);

fn main() {}
