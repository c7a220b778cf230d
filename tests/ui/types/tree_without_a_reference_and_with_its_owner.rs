use comparer_core::prelude::*;

comparer! { Spanless { for<'a> !&'a str }; }
#[derive(KeyComparer)]
#[comparer(in Spanless)]
struct Ident<'a> { name: String, source: &'a str }

fn main() {}
