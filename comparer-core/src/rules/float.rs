use core::cmp::Ordering;

use crate::AnyComparer;
use crate::form::Sink;
use crate::plumbing::{
    BuiltIn, Chosen, Equates, Nature, Operands, Orders, copies_whole_value, matches_own_type,
    members, operands,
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
/// It rounds the exact binary value. `2.675` is stored as a little under that, and so becomes `2.67`.
///
/// ```
/// use comparer_core::{prelude::*, rules::Rounded};
///
/// assert!(Rounded::<2>.equals(&(0.1 + 0.2), &0.3));
/// assert!(Rounded::<2>.equals(&2.675, &2.67));
/// assert!(!Rounded::<2>.equals(&0.304, &0.306));
/// ```
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
pub struct Rounded<const DIGITS: u8>;

operands!(Float: [] f32, [] f64);

/// `$size` maps a positive number to an integer below 2⁶³ with the rule's equality and order.
macro_rules! float_rule {
    ([$($generics:tt)*] $rule:ty, $size:expr) => {
        impl<$($generics)*> AnyComparer for $rule {
            members!(Operands<Float>);
            const NATURE: Nature = Nature { plain: true, ..Nature::UNKNOWN };
        }

        impl<F: Into<f64> + Copy, $($generics)*> Equates<$rule, F> for BuiltIn {
            #[inline]
            fn same(_: &$rule, a: &F, b: &F, _: Chosen<'_>) -> bool {
                rank(*a, $size) == rank(*b, $size)
            }

            #[inline]
            fn form<S: Sink>(_: &$rule, value: &F, sink: &mut S) {
                sink.rank(rank(*value, $size));
            }
        }

        impl<F: Into<f64> + Copy, $($generics)*> Orders<$rule, F, F> for BuiltIn {
            #[inline]
            fn order(_: &$rule, a: &F, b: &F) -> Ordering {
                rank(*a, $size).cmp(&rank(*b, $size))
            }
        }

        matches_own_type!([$($generics)*] $rule);
        copies_whole_value!([$($generics)*] $rule);
    };
}

float_rule!([] Float, f64::to_bits);
float_rule!([const DIGITS: u8] Rounded<DIGITS>, rounded::<DIGITS>);

#[inline]
pub(crate) fn rank(value: impl Into<f64>, size: impl Fn(f64) -> u64) -> u64 {
    const ZERO: u64 = 1 << 63;

    match value.into() {
        value if value.is_nan() => u64::MAX,
        value if value < 0.0 => ZERO - size(-value),
        value => ZERO + size(value.abs()),
    }
}

/// The number in units of its last decimal place. Key bytes hold it, so it must not change.
#[inline]
pub(crate) fn rounded<const DIGITS: u8>(value: f64) -> u64 {
    /// From this many units, neighbouring floats are more than one unit apart.
    const UNROUNDED: u64 = 1 << 54;

    // No rounded number has as many units as such bits count for.
    units::<DIGITS>(value).filter(|&units| units < UNROUNDED).unwrap_or(value.to_bits())
}

/// The exact number of units, unless it is about 2⁵⁵ or more. It multiplies in integers, since a product of
/// floats is rounded already, and may land on the other side of a half.
#[inline]
#[expect(clippy::cast_possible_truncation, reason = "each cast picks bits")]
fn units<const DIGITS: u8>(value: f64) -> Option<u64> {
    let bits = value.to_bits();
    let (ten, five, limbs) = const { powers(DIGITS) };
    if value * ten >= 36_028_797_018_963_968.0 {
        return None;
    }
    // The value times 10^DIGITS is mantissa × 5^DIGITS × 2^exponent.
    let (mantissa, exponent) = match (bits >> 52) as i32 {
        0 => (bits, -1074),
        biased => (bits & ((1 << 52) - 1) | 1 << 52, biased - 1075),
    };
    let (mut product, mut carry) = ([0; LIMBS], 0);
    for (limb, &factor) in product.iter_mut().zip(&five).take(limbs + 1) {
        carry += u128::from(factor) * u128::from(mantissa);
        (*limb, carry) = (carry as u64, carry >> 64);
    }
    let exponent = exponent + i32::from(DIGITS);
    let Ok(shift) = usize::try_from(-exponent - 1) else { return Some(product[0] << exponent) };
    let limb = |at: usize| u128::from(product.get(at).copied().unwrap_or(0));
    let halves = (limb(shift / 64 + 1) << 64 | limb(shift / 64)) >> (shift % 64);
    Some((halves as u64).div_ceil(2))
}

/// Room for a mantissa times 5²⁵⁵, in 64-bit words.
const LIMBS: usize = 11;

/// Ten to a power, nearly; five to it, exactly; and the words that the latter takes.
#[expect(clippy::cast_possible_truncation, reason = "the rest is carried")]
const fn powers(mut exponent: u8) -> (f64, [u64; LIMBS], usize) {
    let (mut ten, mut five, mut limbs) = (1.0, [0; LIMBS], 1);
    five[0] = 1;
    while exponent > 0 {
        let (mut at, mut carry) = (0, 0);
        while at <= limbs {
            carry += five[at] as u128 * 5;
            (five[at], carry, at) = (carry as u64, carry >> 64, at + 1);
        }
        limbs += (five[limbs] != 0) as usize;
        (ten, exponent) = (ten * 10.0, exponent - 1);
    }
    (ten, five, limbs)
}
