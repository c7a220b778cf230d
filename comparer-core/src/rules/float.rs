use core::cmp::Ordering;
use core::hash::Hasher;

use crate::AnyComparer;
use crate::plumbing::{
    Equates, Matches, Orders, Through, base_record, copies_whole_value, members,
};

/// An `f32` or `f64` by value, with all NaNs alike and both zeros alike. NaN sorts last.
///
/// There is no tolerance, since "close to" is not transitive; see [`Rounded`].
///
/// ```
/// use comparer_core::{prelude::*, rules::Float};
///
/// assert_eq!([0.0, -0.0, f64::NAN, -f64::NAN, 1.0].iter().distinct(Float).count(), 3);
/// ```
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
pub struct Float;

/// As [`Float`], after rounding to `DIGITS` decimal places, halves away from zero.
///
/// It rounds the binary value: `1.005` is a little under that, and so becomes `1.00`.
///
/// ```
/// use comparer_core::{prelude::*, rules::Rounded};
///
/// assert!(Rounded::<2>.equals(&(0.1 + 0.2), &0.3));
/// assert!(!Rounded::<2>.equals(&0.304, &0.306));
/// ```
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
pub struct Rounded<const DIGITS: u8>;

base_record!(Float: [] f32, [] f64);

/// A member of [`Floats`].
pub trait Precision {
    fn round(value: f64) -> f64;
}

/// The family of [`Float`] and [`Rounded`].
#[derive(Debug)]
pub enum Floats {}

impl AnyComparer for Float {
    members!(Through<Float>, Floats);
}

impl Precision for Float {
    #[inline]
    fn round(value: f64) -> f64 {
        value
    }
}

impl<const DIGITS: u8> AnyComparer for Rounded<DIGITS> {
    members!(Through<Float>, Floats);
}

impl<const DIGITS: u8> Precision for Rounded<DIGITS> {
    #[inline]
    fn round(value: f64) -> f64 {
        /// From here up, every `f64` is a whole number.
        const WHOLE: f64 = 4_503_599_627_370_496.0;

        let scale = const { power_of_ten(DIGITS) };
        let scaled = value * scale;
        if scaled.abs() >= WHOLE {
            // Nothing to round, and scaling might merge distinct values or overflow.
            return value;
        }
        // `f64::round` needs std.
        let fraction = scaled % 1.0;
        let carry = if fraction.abs() >= 0.5 { fraction.signum() } else { 0.0 };
        (scaled - fraction + carry) / scale
    }
}

const fn power_of_ten(mut exponent: u8) -> f64 {
    let mut power = 1.0;
    while exponent > 0 {
        power *= 10.0;
        exponent -= 1;
    }
    power
}

/// Maps a float to an integer with the rule's equality and order.
#[inline]
fn rank<P: Precision>(value: impl Into<f64>) -> u64 {
    const SIGN: u64 = 1 << 63;

    // Adding zero turns `-0.0` into `0.0`.
    let value = P::round(value.into()) + 0.0;
    if value.is_nan() {
        u64::MAX
    } else if value < 0.0 {
        !value.to_bits()
    } else {
        value.to_bits() | SIGN
    }
}

impl<P: Precision, F: Into<f64> + Copy> Equates<P, F> for Floats {
    #[inline]
    fn same(_: &P, a: &F, b: &F) -> bool {
        rank::<P>(*a) == rank::<P>(*b)
    }

    #[inline]
    fn hash<H: Hasher>(_: &P, value: &F, state: &mut H) {
        state.write_u64(rank::<P>(*value));
    }
}

impl<P: Precision, F: Into<f64> + Copy> Matches<P, F, F> for Floats {
    #[inline]
    fn matches(c: &P, a: &F, b: &F) -> bool {
        Self::same(c, a, b)
    }
}

impl<P: Precision, F: Into<f64> + Copy> Orders<P, F, F> for Floats {
    #[inline]
    fn order(_: &P, a: &F, b: &F) -> Ordering {
        rank::<P>(*a).cmp(&rank::<P>(*b))
    }
}

copies_whole_value!(Floats);
