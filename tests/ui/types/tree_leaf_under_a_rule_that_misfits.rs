use comparer_core::prelude::*;
use comparer_core::rules::IgnoreCase;

struct Span(u32);
comparer! { Spanless { !Span, f64: IgnoreCase }, ord, explain; }
#[derive(KeyComparer)]
#[comparer(in Spanless)]
struct Name { name: char, spans: Vec<Option<Span>> }

fn main() {}
