use core::cmp::Ordering;

use crate::form::Sink;
use crate::plumbing::{
    Anything, BuiltIn, Chosen, Copies, Equates, Matches, Nature, Orders, members,
};
use crate::{AnyComparer, Comparer, CrossComparer, OrdComparer, Remember};

/// Two comparers as one. Made by [`AnyComparer::then`].
#[derive(Clone, Copy, Debug, Default)]
#[must_use]
pub struct Then<F, S>(pub(crate) F, pub(crate) S);

impl<F: AnyComparer, S: AnyComparer> AnyComparer for Then<F, S> {
    members!(Anything);
    const NATURE: Nature = F::NATURE.and(S::NATURE);

    #[inline]
    fn chosen_hasher(&self) -> Chosen<'_> {
        self.0.chosen_hasher().or(self.1.chosen_hasher())
    }
}

impl<F: Comparer<T>, S: Comparer<T>, T: ?Sized> Equates<Then<F, S>, T> for BuiltIn {
    #[inline]
    fn same(c: &Then<F, S>, a: &T, b: &T, hasher: Chosen<'_>) -> bool {
        c.0.equals_under(a, b, hasher) && c.1.equals_under(a, b, hasher)
    }

    #[inline]
    fn form<Out: Sink>(c: &Then<F, S>, item: &T, sink: &mut Out) {
        c.0.write_form(item, sink);
        c.1.write_form(item, sink);
    }
}

impl<F, S, A: ?Sized, B: ?Sized> Matches<Then<F, S>, A, B> for BuiltIn
where
    F: CrossComparer<A, B>,
    S: CrossComparer<A, B>,
{
    #[inline]
    fn matches(c: &Then<F, S>, a: &A, b: &B, hasher: Chosen<'_>) -> bool {
        c.0.matches_under(a, b, hasher) && c.1.matches_under(a, b, hasher)
    }
}

impl<F, S, A: ?Sized, B: ?Sized> Orders<Then<F, S>, A, B> for BuiltIn
where
    F: OrdComparer<A, B>,
    S: OrdComparer<A, B>,
{
    #[inline]
    fn order(c: &Then<F, S>, a: &A, b: &B) -> Ordering {
        c.0.compare(a, b).then_with(|| c.1.compare(a, b))
    }
}

impl<F: Remember<T>, S: Remember<T>, T: ?Sized> Copies<Then<F, S>, T> for BuiltIn {
    type Copy = (F::Memo, S::Memo);

    #[inline]
    fn copy(c: &Then<F, S>, item: &T) -> Self::Copy {
        (c.0.remember(item), c.1.remember(item))
    }

    #[inline]
    fn recognizes(c: &Then<F, S>, copy: &Self::Copy, item: &T, hasher: Chosen<'_>) -> bool {
        c.0.recognizes(&copy.0, item, hasher) && c.1.recognizes(&copy.1, item, hasher)
    }

    #[inline]
    fn view(copy: &Self::Copy) -> Option<&T> {
        F::view_memo(&copy.0)
    }
}
