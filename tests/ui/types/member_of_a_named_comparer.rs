use comparer_core::prelude::*;

#[derive(KeyComparer)]
#[comparer(ByLine(line))]
struct Span { line: u32 }
#[derive(KeyComparer)]
#[comparer(in ByLine)]
struct Name { span: Span }

fn main() {}
