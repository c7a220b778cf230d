//! The library's behaviour, through its public API. One binary, so that it links once.

mod advice;
mod bytes;
mod collections;
mod derive;
mod explain;
mod first_tries;
mod jobs;
mod operators;
mod rules;
mod shards;
mod support;
mod trees;
mod upgrades;
