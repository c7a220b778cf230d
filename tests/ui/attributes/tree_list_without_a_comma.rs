use comparer_core::prelude::*;

struct Span(u32);
comparer! { Spanless { !u8 Span }; }
#[derive(KeyComparer)]
#[comparer(in Spanless)]
struct Name { name: char, spans: Vec<Option<Span>> }
#[derive(KeyComparer)]
#[comparer(in Spanless)]
struct Comma(Span);

fn main() {}
