use comparer_core::prelude::*;
use std::path::{Path, PathBuf};

comparer! { Anywhere { !&Path }; }
#[derive(KeyComparer)]
#[comparer(in Anywhere)]
struct Include { targets: Vec<PathBuf>, from: &'static Path }

fn main() {}
