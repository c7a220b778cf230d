use comparer_core::prelude::*;

type Span = std::ops::Range<usize>;
comparer! { Spanless { u8, !Span }; }

fn main() {}
