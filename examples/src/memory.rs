//! The limits on input, and a check for room. An allocation that fails would abort the program.

use anyhow::{Result, ensure};

pub const MAX_FILE_BYTES: u64 = 512 << 20;
pub const OVER_FILE: &str = "over the limit of 512 MiB";
pub const MAX_UNPACKED_BYTES: u64 = 1 << 30;
pub const OVER_UNPACKED: &str = "over the limit of 1024 MiB";
/// For a row of CSV, a cell, and one tag or text of XML.
pub const MAX_LINE_BYTES: usize = 16 << 20;
pub const OVER_LINE: &str = "over the limit of 16 MiB";
pub const MAX_COLUMNS: usize = 100_000;
pub const OVER_COLUMNS: &str = "over the limit of 100000 columns; export fewer";

/// Fails unless that many bytes more could be allocated.
pub fn ensure_room(bytes: usize) -> Result<()> {
    let mut probe = Vec::<u8>::new();
    let fits = probe.try_reserve_exact(bytes).is_ok();
    std::hint::black_box(probe);
    ensure!(fits, "there is not enough memory to go on; split the file, or allow more memory");
    Ok(())
}
