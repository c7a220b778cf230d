//! `assert_same!`, and what it calls.

use core::fmt;

use super::Explanation;
use crate::AnyComparer;
use crate::plumbing::{Base, Reach};

/// Asserts that two items are equal under a comparer, and otherwise panics with the
/// [explanation](crate::Explain::explain).
///
/// It borrows its arguments and takes a message, as `assert_eq!` does.
///
/// ```
/// use comparer_core::{prelude::*, rules::{IgnoreCase, Unordered}};
///
/// let (actual, step) = (vec!["b", "A"], 2);
/// assert_same!(actual[1], "a", IgnoreCase);
/// assert_same!(actual, ["a", "B"], Unordered(IgnoreCase), "after step {step}");
/// ```
#[macro_export]
macro_rules! assert_same {
    // Nothing else tells the compiler what an empty list's elements are.
    (@empty neither $($unused:tt)*) => {};
    (@empty left $c:ident $left:ident $right:ident) => { $crate::__private::same_elements($c, $right, $left) };
    (@empty right $c:ident $left:ident $right:ident) => { $crate::__private::same_elements($c, $left, $right) };
    (@check $empty:ident $left:expr, $right:expr, $comparer:expr $(,)?) => {
        $crate::assert_same!(@check $empty $left, $right, $comparer, "")
    };
    (@check $empty:ident $left:expr, $right:expr, $comparer:expr, $($message:tt)+) => {
        // A `match` keeps the arguments' temporaries alive.
        match (&$left, &$right, &$comparer) {
            (left, right, comparer) => {
                $crate::assert_same!(@empty $empty comparer left right);
                let explanation = $crate::Explain::explain(comparer, left, right);
                if !explanation.is_empty() {
                    $crate::__private::not_same(&explanation, ::core::format_args!($($message)+));
                }
            }
        }
    };
    ($(&)? [], $($rest:tt)+) => { $crate::assert_same!(@check left [], $($rest)+) };
    (vec![], $($rest:tt)+) => { $crate::assert_same!(@check left $crate::__private::Vec::new(), $($rest)+) };
    ($left:expr, $(&)? [], $($rest:tt)+) => { $crate::assert_same!(@check right $left, [], $($rest)+) };
    ($left:expr, vec![], $($rest:tt)+) => {
        $crate::assert_same!(@check right $left, $crate::__private::Vec::new(), $($rest)+)
    };
    ($left:expr, $right:expr, $($rest:tt)+) => { $crate::assert_same!(@check neither $left, $right, $($rest)+) };
}

/// Gives an empty list the elements of another.
pub fn same_elements<'a, C, A: ?Sized, T: 'a>(_: &C, _list: &'a A, _empty: &[T])
where
    C: AnyComparer<Domain: Reach<A>>,
    &'a Base<C, A>: IntoIterator<Item = &'a T>,
    Base<C, A>: 'a,
{
}

/// The panic of [`assert_same!`].
///
/// # Panics
///
/// Always.
#[cold]
#[track_caller]
pub fn not_same(explanation: &Explanation, message: fmt::Arguments<'_>) -> ! {
    let colon = if message.as_str() == Some("") { "" } else { ": " };
    panic!("assertion `left same as right` failed{colon}{message}\n{explanation}")
}
