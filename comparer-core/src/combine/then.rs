use core::cmp::Ordering;
use core::hash::Hasher;

use crate::plumbing::{Anything, Copies, Equates, Hashing, Matches, Orders};
use crate::{AnyComparer, Comparer, CrossComparer, OrdComparer, Remember};

/// Two comparers as one. Made by [`AnyComparer::then`].
#[derive(Clone, Copy, Debug, Default)]
#[must_use]
pub struct Then<F, S>(pub(crate) F, pub(crate) S);

/// The family of [`Then`].
#[derive(Debug)]
pub enum Both {}

impl<F: AnyComparer, S: AnyComparer> AnyComparer for Then<F, S> {
    type Domain = Anything;
    type Family = Both;
    type Hashing = <F::Hashing as Hashing>::Or<S::Hashing>;

    fn hashing(&self) -> Self::Hashing {
        self.0.hashing().or(self.1.hashing())
    }
}

impl<F: Comparer<T>, S: Comparer<T>, T: ?Sized> Equates<Then<F, S>, T> for Both {
    #[inline]
    fn same(c: &Then<F, S>, a: &T, b: &T) -> bool {
        c.0.equals(a, b) && c.1.equals(a, b)
    }

    #[inline]
    fn hash<H: Hasher>(c: &Then<F, S>, item: &T, state: &mut H) {
        c.0.hash_key(item, state);
        c.1.hash_key(item, state);
    }
}

impl<F, S, A: ?Sized, B: ?Sized> Matches<Then<F, S>, A, B> for Both
where
    F: CrossComparer<A, B>,
    S: CrossComparer<A, B>,
{
    #[inline]
    fn matches(c: &Then<F, S>, a: &A, b: &B) -> bool {
        c.0.matches(a, b) && c.1.matches(a, b)
    }
}

impl<F, S, A: ?Sized, B: ?Sized> Orders<Then<F, S>, A, B> for Both
where
    F: OrdComparer<A, B>,
    S: OrdComparer<A, B>,
{
    #[inline]
    fn order(c: &Then<F, S>, a: &A, b: &B) -> Ordering {
        c.0.compare(a, b).then_with(|| c.1.compare(a, b))
    }
}

impl<F: Remember<T>, S: Remember<T>, T: ?Sized> Copies<Then<F, S>, T> for Both {
    type Copy = (F::Memo, S::Memo);

    #[inline]
    fn copy(c: &Then<F, S>, item: &T) -> Self::Copy {
        (c.0.remember(item), c.1.remember(item))
    }

    #[inline]
    fn recognizes(c: &Then<F, S>, copy: &Self::Copy, item: &T) -> bool {
        c.0.recognizes(&copy.0, item) && c.1.recognizes(&copy.1, item)
    }
}
