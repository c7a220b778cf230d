use comparer_core::{prelude::*, rules::Unordered};

struct Span(u32);
comparer! { Spanless { !Span, Vec<u8>: Unordered }; }
#[derive(KeyComparer)]
#[comparer(in Spanless)]
struct Name { bytes: Vec<u8> }

fn main() {}
