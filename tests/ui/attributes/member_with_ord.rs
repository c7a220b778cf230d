use comparer_core::prelude::*;

struct Span(u32);
comparer! { Spanless { !Span }; }
#[derive(KeyComparer)]
#[comparer(in Spanless, ord)]
struct Name { name: char, spans: Vec<Option<Span>> }

fn main() {}
