use comparer_core::prelude::*;

struct Row { id: u64 }
#[derive(KeyComparer)]
#[comparer(Self(id), impl(Eq), also(Row))]
struct Person { id: u64, name: String }

fn main() {}
