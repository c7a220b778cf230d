//! Checks that a hand-written rule behaves.
//!
//! Give it a few dozen samples, with equal and nearly equal ones among them. It tries every triple.
//!
//! ```
//! use comparer_core::laws::{self, Law};
//! use comparer_core::prelude::*;
//! use std::hash::{Hash, Hasher};
//!
//! struct SameLength;
//!
//! impl Rule for SameLength {
//!     type Value = str;
//!
//!     fn same(&self, a: &str, b: &str) -> bool {
//!         a.len() == b.len()
//!     }
//!
//!     fn hash_value<H: Hasher>(&self, value: &str, state: &mut H) {
//!         value.hash(state); // the fault: this hashes more than `same` compares
//!     }
//! }
//!
//! let broken = laws::check(&SameLength, &["a", "bb", "c"]).unwrap_err();
//! assert_eq!(broken.law(), Law::Hash);
//! assert_eq!(broken.positions(), [0, 2]);
//! ```

use alloc::vec::Vec;
use core::fmt;
use core::hash::Hasher;

use crate::form::Seeds;
use crate::{Comparer, OrdComparer};

/// A law of comparers.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Law {
    /// A value equals itself.
    Reflexive,
    /// If `a` equals `b`, then `b` equals `a`.
    Symmetric,
    /// If `a` equals `b` and `b` equals `c`, then `a` equals `c`.
    Transitive,
    /// Equal values make the same `Hasher` calls, and get the same hash in a table.
    Hash,
    /// `compare` says `Equal` exactly for equal values.
    OrderAgrees,
    /// Swapping two values reverses their order.
    OrderAntisymmetric,
    /// If `a <= b` and `b <= c`, then `a <= c`.
    OrderTransitive,
}

impl fmt::Display for Law {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(match self {
            Self::Reflexive => "equality must be reflexive",
            Self::Symmetric => "equality must be symmetric",
            Self::Transitive => "equality must be transitive",
            Self::Hash => "equal values must hash alike",
            Self::OrderAgrees => "the order must say `Equal` exactly for equal values",
            Self::OrderAntisymmetric => "swapping two values must reverse their order",
            Self::OrderTransitive => "the order must be transitive",
        })
    }
}

/// A broken law, and the samples that show it.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct LawError {
    law: Law,
    positions: Vec<usize>,
}

impl LawError {
    /// The law that is broken.
    #[must_use]
    pub fn law(&self) -> Law {
        self.law
    }

    /// The positions of the law's `a`, `b` and `c` among the samples, as far as it has them.
    #[must_use]
    pub fn positions(&self) -> &[usize] {
        &self.positions
    }
}

impl fmt::Display for LawError {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{}, but the samples at {:?} break that law", self.law, self.positions)
    }
}

impl core::error::Error for LawError {}

/// Checks that equality is reflexive, symmetric and transitive, and that equal values hash alike.
///
/// # Errors
///
/// Returns the first of those laws that the samples break.
pub fn check<T, C: Comparer<T>>(comparer: &C, samples: &[T]) -> Result<(), LawError> {
    let n = samples.len();
    let equal = table(samples, |a, b| comparer.equals(a, b));
    holds(Law::Reflexive, n, |[a]| equal[a][a])?;
    holds(Law::Symmetric, n, |[a, b]| !equal[a][b] || equal[b][a])?;
    holds(Law::Transitive, n, |[a, b, c]| !(equal[a][b] && equal[b][c]) || equal[a][c])?;

    let seeds = Seeds::new();
    let record = |sample| {
        let mut calls = Calls::default();
        comparer.hash_key(sample, &mut calls);
        // Tables hash in a way of their own, in which a chosen hasher takes part.
        (calls, seeds.any().hash_under(comparer.chosen_hasher(), comparer, sample))
    };
    // Twice, so that a hash that varies from call to call shows too.
    let first: Vec<_> = samples.iter().map(record).collect();
    let again: Vec<_> = samples.iter().map(record).collect();
    holds(Law::Hash, n, |[a, b]| !equal[a][b] || first[a] == again[b])
}

/// Runs [`check`], then checks that the order is total and agrees with equality.
///
/// # Errors
///
/// Returns the first law that the samples break.
///
/// ```
/// use comparer_core::{laws, rules::Float};
///
/// assert_eq!(laws::check_order(&Float, &[0.0, -0.0, f64::NAN, 1.0]), Ok(()));
/// ```
pub fn check_order<T, C: OrdComparer<T>>(comparer: &C, samples: &[T]) -> Result<(), LawError> {
    check(comparer, samples)?;
    let n = samples.len();
    let order = table(samples, |a, b| comparer.compare(a, b));
    holds(Law::OrderAgrees, n, |[a, b]| {
        order[a][b].is_eq() == comparer.equals(&samples[a], &samples[b])
    })?;
    holds(Law::OrderAntisymmetric, n, |[a, b]| order[a][b] == order[b][a].reverse())?;
    holds(Law::OrderTransitive, n, |[a, b, c]| {
        order[a][b].is_gt() || order[b][c].is_gt() || order[a][c].is_le()
    })
}

fn table<T, V>(samples: &[T], verdict: impl Fn(&T, &T) -> V) -> Vec<Vec<V>> {
    samples.iter().map(|a| samples.iter().map(|b| verdict(a, b)).collect()).collect()
}

/// Tries every `N` positions below `len`, counting up like an odometer.
fn holds<const N: usize>(
    law: Law,
    len: usize,
    test: impl Fn([usize; N]) -> bool,
) -> Result<(), LawError> {
    let mut positions = [0; N];
    while len > 0 && positions[0] < len {
        if !test(positions) {
            return Err(LawError { law, positions: positions.to_vec() });
        }
        let digit = positions.iter().rposition(|&at| at + 1 < len).unwrap_or(0);
        positions[digit] += 1;
        positions[digit + 1..].fill(0);
    }
    Ok(())
}

/// Records calls, not just bytes: a hasher may tell `write_u8(1)` from `write(&[1])`.
#[derive(Default, PartialEq)]
struct Calls(Vec<(&'static str, Vec<u8>)>);

macro_rules! record {
    ($($method:ident($int:ty)),*) => {$(
        fn $method(&mut self, value: $int) {
            self.0.push((stringify!($method), value.to_ne_bytes().to_vec()));
        }
    )*};
}

impl Hasher for Calls {
    record!(write_u8(u8), write_u16(u16), write_u32(u32), write_u64(u64));
    record!(write_i8(i8), write_i16(i16), write_i32(i32), write_i64(i64));
    record!(write_u128(u128), write_usize(usize), write_i128(i128), write_isize(isize));

    fn write(&mut self, bytes: &[u8]) {
        self.0.push(("write", bytes.to_vec()));
    }

    fn finish(&self) -> u64 {
        self.0.len() as u64
    }
}
