use comparer_core::prelude::*;

comparer! { Spanless { !(usize, usize) }; }
#[derive(KeyComparer)]
#[comparer(in Spanless)]
struct Name { text: String, span: (usize, usize) }

fn main() {}
