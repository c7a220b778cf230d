use comparer_core::prelude::*;

struct Span(u32);
comparer! { Spanless { !Span, str: Text, String: IgnoreCase }; }
#[derive(KeyComparer)]
#[comparer(in Spanless)]
struct Name { name: char, spans: Vec<Option<Span>> }

fn main() {}
