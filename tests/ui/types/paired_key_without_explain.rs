use comparer_core::prelude::*;
use comparer_core::rules::Paired;

#[derive(Debug, KeyComparer)]
#[comparer(ById(id))]
#[comparer(Same(count, lines: Paired<ById, Same>), explain)]
struct Line { id: u8, count: u8, lines: Vec<Line> }

fn main() {}
