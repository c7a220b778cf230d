#![deny(deprecated)]

use comparer_core::prelude::*;

#[derive(KeyComparer)]
#[comparer(ByAll(..), bytes)]
pub enum Event { Login { user: u8 }, Post { topic: u8, user: u8 } }

fn main() {}
