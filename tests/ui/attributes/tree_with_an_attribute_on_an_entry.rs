use comparer_core::prelude::*;

struct Span(u32);
comparer! { Spanless { #[cfg(not(doc))] !Span }; }

fn main() {}
