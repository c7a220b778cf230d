use super::Natural;
use crate::plumbing::{Anything, HandsOn, Wrappers, members};
use crate::{AnyComparer, Remember};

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
    members!(Anything, Wrappers<R>, 0: R, match R::NATURE.steps {
        Some(steps) => Some(steps.reversed()),
        None => None,
    });
}

impl<R, T: ?Sized> HandsOn<R, T> for Desc<R> {
    type Target = T;

    const COMPUTES: bool = false;
    const REVERSES: bool = true;

    #[inline]
    fn hand_on<'c, O>(&'c self, item: &T, to: impl FnOnce(&'c R, &T) -> O) -> O {
        to(&self.0, item)
    }

    #[inline]
    fn view(memo: &R::Memo) -> Option<&T>
    where
        R: Remember<T>,
    {
        R::view_memo(memo)
    }
}
