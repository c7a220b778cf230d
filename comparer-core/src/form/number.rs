//! A whole number of any of std's types.

/// Orders by value. It holds whether the number is at least zero, and its two's complement.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub struct Number(pub(crate) bool, pub(crate) u128);

impl Number {
    /// The number that is `steps` after `start`, as a variant's discriminant is after an earlier one.
    #[must_use]
    pub const fn unsigned(start: u128, steps: u32) -> Self {
        Self(true, start.wrapping_add(steps as u128))
    }

    /// The same, for a signed type.
    #[must_use]
    #[expect(clippy::cast_sign_loss, reason = "the sign is kept beside it")]
    pub const fn signed(start: i128, steps: u32) -> Self {
        let value = start.wrapping_add(steps as i128);
        Self(value >= 0, value as u128)
    }

    /// Whether each number is less than the next.
    #[must_use]
    pub const fn ascend(mut numbers: &[Self]) -> bool {
        while let [a, rest @ ..] = numbers {
            if matches!(rest, [b, ..] if if a.0 == b.0 { a.1 > b.1 } else { a.0 }) {
                return false;
            }
            numbers = rest;
        }
        true
    }
}

impl From<u64> for Number {
    #[inline]
    fn from(number: u64) -> Self {
        Self(true, number.into())
    }
}
