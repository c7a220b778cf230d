//! [`KeyBy`], and the iterators that its operators return.

mod duplicates;
mod joins;
mod rows;
mod sets;

use core::borrow::Borrow;
use core::fmt;

pub use duplicates::Repeats;
pub use joins::{FullJoin, GroupJoin, InnerJoin, LeftJoin, RightJoin};
use rows::{KeyFn, Rows, WithKey, WithoutItems};
pub use sets::{AntiJoin, Distinct, Except, ExceptAll, Intersect, IntersectAll, SemiJoin, Union};

use crate::AnyComparer;
use crate::rules::Natural;

/// Items with a closure for their key. Made by [`key_by`](super::SetOps::key_by) and
/// [`key_by_some`](super::SetOps::key_by_some).
///
/// It is not an iterator. Its methods are the hashed operators, with no comparer argument. Each has the
/// order, survivor, laziness and cost of the operator with its name, and yields the items, never the keys.
/// The closure runs once an item, and no key is cloned.
///
/// The other side is another `KeyBy`. Where its items are not yielded, it may also be plain [`Keys`].
///
/// ```
/// use comparer_core::{prelude::*, rules::IgnoreCase};
///
/// let users = [(1, "Ann"), (2, "ANN"), (3, "Bo")];
/// let orders = [("tea", 3), ("jam", 3)];
///
/// assert_eq!(users.iter().key_by(|user| user.1).using(IgnoreCase).groups().len(), 2);
/// assert!(users.iter().key_by(|user| user.0).anti_join([1, 2]).eq([&(3, "Bo")]));
///
/// let pairs = users.iter().key_by(|user| user.0).inner_join(orders.iter().key_by(|order| order.1));
/// assert!(pairs.map(|(user, order)| (user.1, order.0)).eq([("Bo", "tea"), ("Bo", "jam")]));
/// ```
#[derive(Clone)]
#[must_use = "this does nothing until an operator is called on it"]
pub struct KeyBy<I, F, R = Natural> {
    rows: Rows<I, F>,
    rule: R,
}

impl<I, F> KeyBy<I, F> {
    pub(super) fn new(items: I, key: F) -> Self {
        Self { rows: Rows { items, key }, rule: Natural }
    }

    /// Compares the keys under `rule`, in place of their own `Eq`. It goes on the left side, and holds
    /// for both.
    ///
    /// ```
    /// # use comparer_core::{prelude::*, rules::IgnoreCase};
    /// let rows = [(1, "a"), (2, "b")];
    /// assert!(rows.iter().key_by(|row| row.1).using(IgnoreCase).semi_join(["B"]).eq([&(2, "b")]));
    /// ```
    pub fn using<R: AnyComparer>(self, rule: R) -> KeyBy<I, F, R> {
        KeyBy { rows: self.rows, rule }
    }
}

impl<I, F, R: fmt::Debug> fmt::Debug for KeyBy<I, F, R> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("KeyBy").field("rule", &self.rule).finish_non_exhaustive()
    }
}

/// The closure of [`key_by`](super::SetOps::key_by), which finds a key in every item.
#[derive(Clone, Copy, Debug)]
pub struct Always<F>(pub(super) F);

/// The closure of [`key_by_some`](super::SetOps::key_by_some), which may find none.
#[derive(Clone, Copy, Debug)]
pub struct Sometimes<F>(pub(super) F);

/// The other side of an operator that needs only its keys: a [`KeyBy`], or an `IntoIterator` of keys.
///
/// This trait is for bounds, not for implementing.
#[diagnostic::on_unimplemented(
    message = "`{Self}` cannot be the other side",
    note = "pass the keys themselves, or items after `key_by`; `.using` goes on the left side only"
)]
pub trait Keys {
    /// The type of the keys.
    type Key;
    #[doc(hidden)]
    type Rows: Iterator<Item = WithKey<Self::Key, ()>>;
    #[doc(hidden)]
    fn into_key_rows(self) -> Self::Rows;
}

#[diagnostic::do_not_recommend]
impl<J: IntoIterator> Keys for J {
    type Key = J::Item;
    type Rows = rows::PlainKeys<J::IntoIter>;

    fn into_key_rows(self) -> Self::Rows {
        rows::PlainKeys(self.into_iter())
    }
}

// The bound stands for `R = Natural`, so that a `KeyBy` with a rule gets the error of `Keys`.
#[diagnostic::do_not_recommend]
impl<J: Iterator, G: KeyFn<J::Item>, R> Keys for KeyBy<J, G, R>
where
    Natural: Borrow<R>,
{
    type Key = G::Key;
    type Rows = WithoutItems<J, G>;

    fn into_key_rows(self) -> Self::Rows {
        WithoutItems(self.rows)
    }
}
