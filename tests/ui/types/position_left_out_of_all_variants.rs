#![deny(deprecated)]

use comparer_core::prelude::*;

#[derive(KeyComparer)]
#[comparer(Same(.., !1))]
pub enum Expr { Name(char, usize), Add(u8, u8) }

fn main() {}
