//! Inputs that watch how they are read.

use std::cell::Cell;

/// Counts the items that are read.
pub fn counted<I: IntoIterator>(items: I, reads: &Cell<usize>) -> impl Iterator<Item = I::Item> {
    items.into_iter().inspect(|_| reads.set(reads.get() + 1))
}

pub fn untouchable<T>() -> impl Iterator<Item = T> + Clone {
    std::iter::from_fn(|| panic!("this input must not be read"))
}

/// Goes on after each `None` of its script.
pub fn resuming<T>(script: Vec<Option<T>>) -> impl Iterator<Item = T> {
    let mut script = script.into_iter();
    std::iter::from_fn(move || script.next().flatten())
}
