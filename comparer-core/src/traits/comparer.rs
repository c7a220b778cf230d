//! The traits that operators ask of a comparer.
//!
//! Each has one blanket impl: step through the item's pointers, then ask the comparer's family.

use core::cmp::Ordering;
use core::hash::{BuildHasher, Hasher};

use crate::combine::{Then, WithHasher};
use crate::form::{HashSink, Purpose, Sink};
use crate::plumbing::{Access, Base, Chosen, Equates, Matches, Nature, Orders, Reach};

/// What every comparer offers, whatever it compares.
///
/// To make a comparer, derive one, implement [`Rule`](crate::Rule), or call
/// [`by_key`](crate::by_key) or [`by_field`](crate::by_field). This trait and its subtraits then
/// follow; they are for calls and bounds, not for implementing.
#[diagnostic::on_unimplemented(
    message = "`{Self}` is not a comparer",
    label = "expected a comparer",
    note = "pass a name from `#[comparer(Name(...))]`, a rule such as `Natural`, or a closure inside `by_key(...)`",
    note = "pass it by value, not with `&`: a derived comparer is `Copy`, and any other can be cloned"
)]
pub trait AnyComparer {
    #[doc(hidden)]
    type Domain;
    #[doc(hidden)]
    type Family;
    #[doc(hidden)]
    const NATURE: Nature = Nature::UNKNOWN;
    #[doc(hidden)]
    #[inline]
    fn chosen_hasher(&self) -> Chosen<'_> {
        None
    }

    /// Joins two comparers: items are equal if both say so, and `next` breaks ties in order.
    ///
    /// ```
    /// use comparer_core::{by_key, prelude::*};
    ///
    /// let c = by_key(|n: &u32| n % 2).then(by_key(|n: &u32| n / 10));
    /// assert!(c.equals(&11, &13));
    /// assert!(!c.equals(&11, &21));
    /// ```
    fn then<C: AnyComparer>(self, next: C) -> Then<Self, C>
    where
        Self: Sized,
    {
        Then(self, next)
    }

    /// Makes operators and collections hash with `hasher` in place of the default, foldhash.
    ///
    /// Results do not change. Use std's `RandomState` where an attacker chooses the keys. The hasher
    /// also takes the elements of any `Unordered` or `AsSet` within the comparer.
    ///
    /// ```
    /// use comparer_core::{prelude::*, rules::Natural};
    /// use std::hash::RandomState;
    ///
    /// let c = Natural.with_hasher(RandomState::new());
    /// assert!([1, 1, 2].into_iter().distinct(c).eq([1, 2]));
    /// ```
    fn with_hasher<S: BuildHasher>(self, hasher: S) -> WithHasher<Self, S>
    where
        Self: Sized,
    {
        WithHasher::new(self, hasher)
    }
}

/// One identity of `T`: an equality, and a hash that agrees with it.
///
/// A derived comparer of `T` also compares `&T`, `&&T`, `&mut T`, `Box<T>`, `Rc<T>` and `Arc<T>`. As a
/// bound, though, `Comparer<T>` covers `T` alone: to call operators in generic code, write
/// [`ComparerOf<T>`](crate::ComparerOf).
///
/// ```
/// use comparer_core::{prelude::*, rules::IgnoreCase};
///
/// fn position<T>(items: &[T], wanted: &T, c: impl Comparer<T>) -> Option<usize> {
///     items.iter().position(|item| c.equals(item, wanted))
/// }
/// assert_eq!(position(&["a", "b"], &"B", IgnoreCase), Some(1));
/// ```
#[diagnostic::on_unimplemented(
    message = "`{Self}` cannot compare `{T}`",
    note = "pass a name from `#[comparer(Name(...))]`, a rule such as `Natural`, or a closure inside `by_key(...)`",
    note = "pass it by value, not with `&`: a derived comparer is `Copy`, and any other can be cloned"
)]
pub trait Comparer<T: ?Sized>: AnyComparer {
    /// Returns whether the two items have the same key.
    #[inline]
    fn equals(&self, a: &T, b: &T) -> bool {
        self.equals_under(a, b, self.chosen_hasher())
    }

    /// Feeds the item's key to `state`. Equal items make the same calls.
    #[inline]
    fn hash_key<H: Hasher>(&self, item: &T, state: &mut H) {
        self.write_form(item, &mut HashSink::new(state, Purpose::Caller));
    }

    #[doc(hidden)]
    fn equals_under(&self, a: &T, b: &T, hasher: Chosen<'_>) -> bool;
    #[doc(hidden)]
    fn write_form<S: Sink>(&self, item: &T, sink: &mut S);
    #[doc(hidden)]
    fn is_integer() -> bool;
}

impl<C: AnyComparer, T: ?Sized> Comparer<T> for C
where
    C::Domain: Reach<T>,
    C::Family: Equates<C, Base<C, T>>,
{
    #[inline]
    fn equals_under(&self, a: &T, b: &T, hasher: Chosen<'_>) -> bool {
        C::Family::same(self, C::Domain::base(a), C::Domain::base(b), hasher)
    }

    #[inline]
    fn write_form<S: Sink>(&self, item: &T, sink: &mut S) {
        C::Family::form(self, C::Domain::base(item), sink);
    }

    #[inline]
    fn is_integer() -> bool {
        C::NATURE.integer && C::Family::is_integer()
    }
}

/// A comparer that matches items of one type with items of another.
///
/// Two-sided operators and look-ups need it. `Stored` is the side that is indexed. It holds between
/// a type and itself, its pointers, its `also(...)` types and its probes, and matching items always
/// hash alike.
#[diagnostic::on_unimplemented(
    message = "`{Self}` cannot match `{Stored}` with `{Probe}`",
    note = "pass a name from `#[comparer(Name(...))]`, a rule such as `Natural`, or a closure inside `by_key(...)`",
    note = "pass it by value, not with `&`: a derived comparer is `Copy`, and any other can be cloned"
)]
pub trait CrossComparer<Stored: ?Sized, Probe: ?Sized>: Comparer<Stored> + Comparer<Probe> {
    /// Returns whether the two items have the same key.
    ///
    /// ```
    /// use comparer_core::{prelude::*, rules::Text};
    ///
    /// assert!(Text.matches(&String::from("a"), "a"));
    /// ```
    #[inline]
    fn matches(&self, stored: &Stored, probe: &Probe) -> bool {
        self.matches_under(stored, probe, self.chosen_hasher())
    }

    #[doc(hidden)]
    fn matches_under(&self, stored: &Stored, probe: &Probe, hasher: Chosen<'_>) -> bool;
}

impl<C: AnyComparer, A: ?Sized, B: ?Sized> CrossComparer<A, B> for C
where
    C::Domain: Reach<A> + Reach<B>,
    C::Family: Equates<C, Base<C, A>> + Equates<C, Base<C, B>>,
    C::Family: Matches<C, Base<C, A>, Base<C, B>>,
{
    #[inline]
    fn matches_under(&self, stored: &A, probe: &B, hasher: Chosen<'_>) -> bool {
        C::Family::matches(self, C::Domain::base(stored), C::Domain::base(probe), hasher)
    }
}

/// A comparer that also puts items in a total order.
///
/// A derived comparer needs the `ord` option for it, and a hand-written one
/// [`OrdRule`](crate::OrdRule).
#[diagnostic::on_unimplemented(
    message = "`{Self}` cannot order `{A}`",
    note = "pass a name from `#[comparer(Name(...))]`, a rule such as `Natural`, or a closure inside `by_key(...)`",
    note = "pass it by value, not with `&`: a derived comparer is `Copy`, and any other can be cloned"
)]
pub trait OrdComparer<A: ?Sized, B: ?Sized = A>: CrossComparer<A, B> {
    /// Orders two items. The result is `Equal` exactly when they have the same key.
    ///
    /// ```
    /// use comparer_core::{prelude::*, rules::IgnoreCase};
    ///
    /// assert!(IgnoreCase.compare("apple", "Banana").is_lt());
    /// ```
    fn compare(&self, a: &A, b: &B) -> Ordering;
}

impl<C: AnyComparer, A: ?Sized, B: ?Sized> OrdComparer<A, B> for C
where
    C::Domain: Reach<A> + Reach<B>,
    C::Family: Equates<C, Base<C, A>> + Equates<C, Base<C, B>>,
    C::Family: Matches<C, Base<C, A>, Base<C, B>> + Orders<C, Base<C, A>, Base<C, B>>,
{
    #[inline]
    fn compare(&self, a: &A, b: &B) -> Ordering {
        C::Family::order(self, C::Domain::base(a), C::Domain::base(b))
    }
}

/// A comparer that can recognize the key of an item after the item has been given away.
///
/// Lazy operators such as [`distinct`](crate::ops::SetOps::distinct) need it. For `&T`, `Rc<T>` and
/// `Arc<T>` they keep the pointer, which always works. For `T`, `&mut T` and `Box<T>` they keep a
/// copy of the key's fields, which must be `Clone`.
///
/// ```
/// use comparer_core::{prelude::*, rules::IgnoreCase};
///
/// fn count_keys<T>(items: Vec<T>, c: impl Remember<T>) -> usize {
///     items.into_iter().distinct(c).count()
/// }
/// assert_eq!(count_keys(vec!["a", "A", "b"], IgnoreCase), 2);
/// ```
#[diagnostic::on_unimplemented(
    message = "`{Self}` is not a comparer that can remember `{T}` items",
    note = "pass a name from `#[comparer(Name(...))]`, a rule such as `Natural`, or a closure inside `by_key(...)`",
    note = "pass it by value, not with `&`: a derived comparer is `Copy`, and any other can be cloned"
)]
pub trait Remember<T: ?Sized>: Comparer<T> {
    #[doc(hidden)]
    type Memo;
    #[doc(hidden)]
    fn remember(&self, item: &T) -> Self::Memo;
    #[doc(hidden)]
    fn recognizes(&self, memo: &Self::Memo, item: &T, hasher: Chosen<'_>) -> bool;
    #[doc(hidden)]
    fn view_memo(memo: &Self::Memo) -> Option<&T>;
}

type AccessTo<C, T> = <<C as AnyComparer>::Domain as Reach<T>>::Access;

impl<C: AnyComparer, T: ?Sized> Remember<T> for C
where
    C::Domain: Reach<T>,
    C::Family: Equates<C, Base<C, T>>,
    AccessTo<C, T>: Access<C, T>,
{
    type Memo = <AccessTo<C, T> as Access<C, T>>::Memo;

    #[inline]
    fn remember(&self, item: &T) -> Self::Memo {
        AccessTo::<C, T>::remember(self, item)
    }

    #[inline]
    fn recognizes(&self, memo: &Self::Memo, item: &T, hasher: Chosen<'_>) -> bool {
        AccessTo::<C, T>::recognizes(self, memo, item, hasher)
    }

    #[inline]
    fn view_memo(memo: &Self::Memo) -> Option<&T> {
        AccessTo::<C, T>::view(memo)
    }
}
