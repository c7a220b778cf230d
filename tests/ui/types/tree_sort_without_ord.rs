use comparer_core::prelude::*;

struct Span(u32);
comparer! { Spanless { !Span }; }
#[derive(KeyComparer)]
#[comparer(in Spanless)]
struct Name { name: char, spans: Vec<Option<Span>> }

fn main() {
    Vec::<Name>::new().sort_with(Spanless);
}
