use comparer_core::prelude::*;

struct Span(u32);
comparer! { Spanless { !Span }; }
#[derive(KeyComparer)]
#[comparer(in Spanless)]
struct Name { name: char, spans: Vec<Option<Span>> }

fn main() {
    assert_same!(Span(1), Span(2), Spanless);
}
