//! What several tests share.

pub mod hashers;
pub mod rows;
pub mod sources;
pub mod vectors;

/// The allocations that `work` makes on this thread.
pub fn allocations(work: impl FnOnce()) -> u64 {
    allocation_counter::measure(work).count_total
}

/// The most heap bytes that `work` holds at once on this thread.
pub fn peak_bytes(work: impl FnOnce()) -> u64 {
    allocation_counter::measure(work).bytes_max
}
