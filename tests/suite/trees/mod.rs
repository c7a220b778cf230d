//! One comparer for a whole tree.

#![expect(dead_code, reason = "no key reads what is left out")]

mod costs;
mod entries;
mod generics;
mod hygiene;
mod lines;
mod properties;
mod shapes;

/// It has no trait that a comparer could fall back to.
#[derive(Clone, Copy)]
struct Span(u32);
