#![deny(deprecated)]

use comparer_core::prelude::*;

comparer! { Stored {}, bytes; }
#[derive(KeyComparer)]
#[comparer(in Stored)]
pub enum Event { Login { user: u8 }, Post { topic: u8, user: u8 } }

fn main() {}
