//! The records. Each follows from its position, so every worker can make its own share.

use comparer_core::prelude::*;
use comparer_core::rules::IgnoreCase;
use serde::{Deserialize, Serialize};

pub const IMPORTED: usize = 200_000;
pub const STORED: usize = 50_000;

#[derive(Clone, KeyComparer, Serialize, Deserialize)]
#[comparer(ByNameAndYear(name: IgnoreCase, year), also(Stored))]
pub struct Imported {
    /// Rows arrive in any order, and the first of a key must still survive.
    pub position: usize,
    name: String,
    year: u16,
}

#[derive(Clone, Serialize, Deserialize)]
pub struct Stored {
    name: Box<str>,
    year: u16,
}

pub fn imported(position: usize) -> Imported {
    let (name, year) = person(position);
    Imported { position, name, year }
}

pub fn stored(position: usize) -> Stored {
    let (name, year) = person(IMPORTED + position);
    Stored { name: name.into(), year }
}

fn person(seed: usize) -> (String, u16) {
    let mut random = fastrand::Rng::with_seed(seed as u64);
    let name = format!("Person {}", random.u32(..30_000));
    (if random.bool() { name } else { name.to_uppercase() }, random.u16(2020..2024))
}
