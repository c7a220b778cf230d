//! The bounds for generic code.

use crate::{CrossComparer, OrdComparer, Remember};

/// The bound for a function that is generic over its comparer. It covers `T` and `&T`.
///
/// With it, every hashed operator and collection takes borrowed items, and the eager ones take owned
/// items too. For a lazy operator on owned items, such as `into_iter().distinct(c)`, add
/// `+ Remember<T>`. Every comparer of `T` that is `Clone` has this trait.
///
/// ```
/// use comparer_core::{prelude::*, rules::IgnoreCase};
///
/// fn new_rows<'a, T>(rows: &'a [T], stored: &'a [T], c: impl ComparerOf<T>) -> Vec<&'a T> {
///     rows.iter().except(stored, c).collect()
/// }
/// assert_eq!(new_rows(&["a", "b", "B"], &["A"], IgnoreCase), [&"b"]);
/// ```
#[diagnostic::on_unimplemented(
    message = "`{Self}` is not a comparer of `{T}`",
    note = "pass a name from `#[comparer(Name(...))]`, a rule such as `Natural`, or a closure inside `by_key(...)`"
)]
pub trait ComparerOf<T: ?Sized>:
    Clone
    + CrossComparer<T, T>
    + for<'a> Remember<&'a T>
    + for<'a> CrossComparer<&'a T, T>
    + for<'a> CrossComparer<T, &'a T>
    + for<'a> CrossComparer<&'a T, &'a T>
{
}

impl<T: ?Sized, C> ComparerOf<T> for C where
    C: Clone
        + CrossComparer<T, T>
        + for<'a> Remember<&'a T>
        + for<'a> CrossComparer<&'a T, T>
        + for<'a> CrossComparer<T, &'a T>
        + for<'a> CrossComparer<&'a T, &'a T>
{
}

/// As [`ComparerOf`], with an order, for sorting and for the operators on sorted input.
///
/// ```
/// use comparer_core::{prelude::*, rules::IgnoreCase};
///
/// fn top<T>(rows: &[T], count: usize, c: impl OrdComparerOf<T>) -> Vec<&T> {
///     rows.iter().distinct(c.clone()).sorted_with(c).take(count).collect()
/// }
/// assert_eq!(top(&["b", "A", "a", "c"], 2, IgnoreCase), [&"A", &"b"]);
/// ```
#[diagnostic::on_unimplemented(
    message = "`{Self}` is not a comparer of `{T}` with an order",
    note = "a derived comparer needs `ord` in its attribute, and a hand-written rule `OrdRule`"
)]
pub trait OrdComparerOf<T: ?Sized>:
    ComparerOf<T>
    + OrdComparer<T, T>
    + for<'a> OrdComparer<&'a T, T>
    + for<'a> OrdComparer<T, &'a T>
    + for<'a> OrdComparer<&'a T, &'a T>
{
}

impl<T: ?Sized, C> OrdComparerOf<T> for C where
    C: ComparerOf<T>
        + OrdComparer<T, T>
        + for<'a> OrdComparer<&'a T, T>
        + for<'a> OrdComparer<T, &'a T>
        + for<'a> OrdComparer<&'a T, &'a T>
{
}
