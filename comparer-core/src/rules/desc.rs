use super::Natural;
use crate::AnyComparer;
use crate::combine::delegate;
use crate::plumbing::{Anything, members};

/// Equal as under `R`, in the opposite order.
///
/// ```
/// use comparer_core::{prelude::*, rules::{Desc, Natural}};
///
/// assert!([1, 3, 2].into_iter().sorted_with(Desc(Natural)).eq([3, 2, 1]));
/// ```
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
pub struct Desc<R = Natural>(pub R);

impl<R: AnyComparer> AnyComparer for Desc<R> {
    members!(Anything, 0: R, match R::NATURE.steps {
        Some(steps) => Some(steps.reversed()),
        None => None,
    });
}

delegate!([R] Desc<R>, 0: R, reversed: true, |_, outer| outer);
