//! A wrapper that only hands a value on. `explain/` and `bytes/` each have one impl for all of them too.

use core::cmp::Ordering;
use core::marker::PhantomData;

use super::{Chosen, Copies, Equates, Matches, Orders, copies_whole_value};
use crate::form::Sink;
use crate::{Comparer, CrossComparer, OrdComparer, Remember};

/// How a wrapper gets from a `T` to what the rule `R` inside it compares.
#[diagnostic::on_unimplemented(message = "`{Self}` cannot compare `{T}`")]
pub trait HandsOn<R, T: ?Sized> {
    /// What the rule compares.
    type Target: ?Sized;

    /// Whether reaching that may run the user's code.
    const COMPUTES: bool = true;
    /// Whether the rule's order is turned around.
    const REVERSES: bool = false;

    /// Calls `to` with the rule and the target.
    fn hand_on<'c, O>(&'c self, item: &T, to: impl FnOnce(&'c R, &Self::Target) -> O) -> O
    where
        R: 'c;

    /// The item, if it is its own target and the rule's memo holds all of it.
    #[inline]
    fn view(_memo: &R::Memo) -> Option<&T>
    where
        R: Remember<Self::Target>,
    {
        None
    }

    /// The hasher in force inside the wrapper.
    #[inline]
    fn in_force<'a>(&'a self, outer: Chosen<'a>) -> Chosen<'a> {
        outer
    }
}

/// The family of such wrappers around `R`.
///
/// `Sight` is `Through`, `Lens` or `Closure`. `Kept` is what is remembered of an owned item: `Inner`, `Whole`,
/// or a type of the wrapper's own.
#[derive(Debug)]
pub struct Wrappers<R, Sight = Through, Kept = Inner>(PhantomData<(R, Sight, Kept)>);

/// The rule inside matches two types, and explains.
#[derive(Debug)]
pub enum Through {}

/// Every item has the same type of target, and an explanation takes the wrapper as a leaf.
#[derive(Debug)]
pub enum Leaf<const IS_CLOSURE: bool> {}

/// A leaf whose target is `Debug`.
pub type Lens = Leaf<false>;

/// A leaf whose target may be anything.
pub type Closure = Leaf<true>;

/// What the rule inside remembers of the target.
#[derive(Debug)]
pub enum Inner {}

/// A copy of the item.
#[derive(Debug)]
pub enum Whole {}

pub type Target<C, R, T> = <C as HandsOn<R, T>>::Target;

/// Hands two items on at once.
#[inline]
pub(crate) fn both<C: HandsOn<R, A> + HandsOn<R, B>, R, A: ?Sized, B: ?Sized, O>(
    c: &C,
    (a, b): (&A, &B),
    to: impl FnOnce(&R, &Target<C, R, A>, &Target<C, R, B>) -> O,
) -> O {
    c.hand_on(a, |rule, a| c.hand_on(b, |_, b| to(rule, a, b)))
}

impl<C: HandsOn<R, T>, R: Comparer<C::Target>, T: ?Sized, S, K> Equates<C, T>
    for Wrappers<R, S, K>
{
    #[inline]
    fn same(c: &C, a: &T, b: &T, hasher: Chosen<'_>) -> bool {
        both(c, (a, b), |rule, a, b| rule.equals_under(a, b, c.in_force(hasher)))
    }

    #[inline]
    fn form<Out: Sink>(c: &C, item: &T, sink: &mut Out) {
        if C::COMPUTES {
            sink.place(item);
        }
        if !C::COMPUTES || sink.computed() {
            C::REVERSES.then(|| sink.reverse());
            c.hand_on(item, |rule, target| rule.write_form(target, sink));
            C::REVERSES.then(|| sink.reverse());
        }
    }

    #[inline]
    fn is_integer() -> bool {
        R::is_integer()
    }
}

impl<C, R, A: ?Sized, B: ?Sized, K> Matches<C, A, B> for Wrappers<R, Through, K>
where
    C: HandsOn<R, A> + HandsOn<R, B>,
    R: CrossComparer<Target<C, R, A>, Target<C, R, B>>,
{
    #[inline]
    fn matches(c: &C, a: &A, b: &B, hasher: Chosen<'_>) -> bool {
        let hasher = HandsOn::<R, A>::in_force(c, hasher);
        both(c, (a, b), |rule, a, b| rule.matches_under(a, b, hasher))
    }
}

impl<C, R, A: ?Sized, B: ?Sized, K, const L: bool> Matches<C, A, B> for Wrappers<R, Leaf<L>, K>
where
    C: HandsOn<R, A> + HandsOn<R, B, Target = Target<C, R, A>>,
    R: Comparer<Target<C, R, A>>,
{
    #[inline]
    fn matches(c: &C, a: &A, b: &B, hasher: Chosen<'_>) -> bool {
        both(c, (a, b), |rule, a, b| rule.equals_under(a, b, hasher))
    }
}

impl<C, R, A: ?Sized, B: ?Sized, S, K> Orders<C, A, B> for Wrappers<R, S, K>
where
    C: HandsOn<R, A> + HandsOn<R, B>,
    R: OrdComparer<Target<C, R, A>, Target<C, R, B>>,
{
    #[inline]
    fn order(c: &C, a: &A, b: &B) -> Ordering {
        let order = both(c, (a, b), R::compare);
        if <C as HandsOn<R, A>>::REVERSES { order.reverse() } else { order }
    }
}

impl<C: HandsOn<R, T>, R: Remember<C::Target>, T: ?Sized, S> Copies<C, T> for Wrappers<R, S> {
    type Copy = R::Memo;

    #[inline]
    fn copy(c: &C, item: &T) -> R::Memo {
        c.hand_on(item, R::remember)
    }

    #[inline]
    fn recognizes(c: &C, copy: &R::Memo, item: &T, hasher: Chosen<'_>) -> bool {
        c.hand_on(item, |rule, target| rule.recognizes(copy, target, c.in_force(hasher)))
    }

    #[inline]
    fn view(copy: &R::Memo) -> Option<&T> {
        C::view(copy)
    }
}

copies_whole_value!([C, R, S] C, Wrappers<R, S, self::Whole>);
