use comparer_core::prelude::*;

struct Span(u32);
comparer! { Spanless { !Span }; }
#[derive(KeyComparer)]
#[comparer(in Spanless, also(Span))]
struct Name { name: char, spans: Vec<Option<Span>> }

fn main() {}
