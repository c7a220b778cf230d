#![deny(deprecated)]

use comparer_core::prelude::*;
use comparer_core::rules::*;

#[derive(KeyComparer)]
#[comparer(ById(id: comparer_core::WithHasher<Natural, S>))]
struct Item<S> { id: u64, hasher: S }

fn main() {}
