use comparer_core::prelude::*;

#[derive(PartialEq, Eq, Hash)]
struct Span(u32);
comparer! { Spanless { Span }, ord; }
#[derive(KeyComparer)]
#[comparer(in Spanless)]
struct Name { name: char, spans: Vec<Option<Span>> }

fn main() {}
