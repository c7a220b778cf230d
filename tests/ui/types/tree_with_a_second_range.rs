use comparer_core::prelude::*;

type Span = std::ops::Range<usize>;
comparer! { Spanless { !Span }; }
#[derive(KeyComparer)]
#[comparer(in Spanless)]
struct Class(std::ops::Range<char>, Span);

fn main() {}
