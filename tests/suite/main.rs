//! The library's behaviour, through its public API. One binary, so that it links once.

mod collections;
mod derive;
mod jobs;
mod operators;
mod rules;
mod shards;
mod support;
