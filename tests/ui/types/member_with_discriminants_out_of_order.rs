#![deny(deprecated)]

use comparer_core::prelude::*;

comparer! { Grades {}, ord; }
#[derive(KeyComparer)]
#[comparer(in Grades)]
pub enum Grade { Good = 2, Poor = 1 }

fn main() {}
