//! Prints where two JSON files differ, and then exits with status 1. With no files, it compares two samples.

use std::path::{Path, PathBuf};
use std::process::ExitCode;

use anyhow::{Context, Result};
use clap::Parser;
use comparer_core::{Explain, Serialized, SerializedError};
use serde_json::{Value, json};

#[derive(Parser)]
struct Arguments {
    #[arg(requires = "new")]
    old: Option<PathBuf>,
    new: Option<PathBuf>,
    /// Leaves out what a path names, such as `$..id`
    #[arg(long, value_name = "PATH", value_parser = checked)]
    ignore: Vec<String>,
    /// Takes the lists that a path names in any order
    #[arg(long, value_name = "PATH", value_parser = checked)]
    unordered: Vec<String>,
}

fn checked(path: &str) -> Result<String, SerializedError> {
    Serialized::check_path(path).map(|()| path.into())
}

fn read(file: &Path) -> Result<Value> {
    let text = std::fs::read(file).with_context(|| format!("cannot read {}", file.display()))?;
    serde_json::from_slice(&text).with_context(|| format!("{} is not JSON", file.display()))
}

fn main() -> Result<ExitCode> {
    let Arguments { old, new, ignore, unordered } = Arguments::parse();
    let c = ignore.iter().fold(Serialized::new(), |c, path| c.ignore(path));
    let c = unordered.iter().fold(c, |c, path| c.unordered(path));

    let Some((old, new)) = old.zip(new) else {
        println!(
            "{}",
            c.explain(&json!({"id": 1, "ports": [80, 443]}), &json!({"id": 2, "ports": [443]}))
        );
        return Ok(ExitCode::SUCCESS);
    };
    let explanation = c.explain(&read(&old)?, &read(&new)?);
    for difference in &explanation {
        println!("{difference}");
    }
    Ok(if explanation.is_empty() { ExitCode::SUCCESS } else { ExitCode::FAILURE })
}
