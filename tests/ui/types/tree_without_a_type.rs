use comparer_core::prelude::*;

struct Span(u32);
comparer! { Spanless {  }; }
#[derive(KeyComparer)]
#[comparer(in Spanless)]
struct Name { name: char, spans: Vec<Option<Span>> }

fn main() {}
