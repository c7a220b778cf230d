//! `assert_same!`, and what it calls.

use alloc::{format, string::String};
use core::fmt;

use super::nearest::Nearest;
use super::{ByDebug, ByRule, Explain, Place, Tells};
use crate::plumbing::Prefer;

/// Asserts that two items are equal under a comparer, and otherwise panics with the
/// [explanation](crate::Explain::explain).
///
/// It borrows its arguments and takes a message, as `assert_eq!` does. A record with no `Debug` prints by its keys.
///
/// Under `Unordered` or `AsSet`, it adds how the first three elements that only the left has each differ from
/// the nearest of the first thousand that only the right has. If they are large, it looks at fewer.
///
/// Under a value that is too long to show whole, it adds the first lines that differ: of the text, or of `{:#?}`.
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
    (@empty left $c:ident $left:ident $right:ident) => { $crate::__private::elements_of($c, $right).fill($left) };
    (@empty right $c:ident $left:ident $right:ident) => { $crate::__private::elements_of($c, $left).fill($right) };
    (@check $empty:ident $left:expr, $right:expr, $comparer:expr $(,)?) => {
        $crate::assert_same!(@check $empty $left, $right, $comparer, "")
    };
    (@check $empty:ident $left:expr, $right:expr, $comparer:expr, $($message:tt)+) => {
        // A `match` keeps the arguments' temporaries alive.
        match (&$left, &$right, &$comparer) {
            (left, right, comparer) => {
                $crate::assert_same!(@empty $empty comparer left right);
                let failure = $crate::__private::Asserted::new(comparer, left, right).failure();
                if let $crate::__private::Some(lines) = failure {
                    $crate::__private::not_same(&lines, ::core::format_args!($($message)+));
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

/// The arguments of an assertion, with three choices of `failure`.
///
/// The first is [`Explain`]'s. The second asks no `Debug` of whole values, and the third gives the error.
pub type Asserted<'a, C, A, B> = Prefer<Prefer<Arguments<'a, C, A, B>>>;

#[allow(missing_debug_implementations)]
pub struct Arguments<'a, C, A: ?Sized, B: ?Sized>(&'a C, &'a A, &'a B);

impl<'a, C, A: ?Sized, B: ?Sized> Asserted<'a, C, A, B> {
    /// Wraps them.
    pub fn new(comparer: &'a C, left: &'a A, right: &'a B) -> Self {
        Prefer(Prefer(Arguments(comparer, left, right)))
    }
}

impl<C: Explain<A, B>, A: ?Sized, B: ?Sized> Asserted<'_, C, A, B> {
    /// The lines to print, unless the two are the same.
    #[must_use]
    pub fn failure(&self) -> Option<String> {
        self.0.0.failure()
    }
}

impl<C: Tells<ByRule, A, B>, A: ?Sized, B: ?Sized> Prefer<Arguments<'_, C, A, B>> {
    /// The same.
    #[must_use]
    pub fn failure(&self) -> Option<String> {
        self.0.tell::<ByRule>()
    }
}

impl<C, A: ?Sized, B: ?Sized> Arguments<'_, C, A, B> {
    pub fn failure(&self) -> Option<String>
    where
        C: Explain<A, B>,
    {
        self.tell::<ByDebug>()
    }

    fn tell<M>(&self) -> Option<String>
    where
        C: Tells<M, A, B>,
    {
        let (Self(comparer, left, right), nearest) = (self, Nearest::default());
        let explanation = Place::explore(comparer.chosen_hasher(), |root| {
            comparer.explain_at(left, right, root.with(&nearest));
        });
        (!explanation.is_empty()).then(|| format!("{explanation}{nearest}"))
    }
}

/// The panic of [`assert_same!`].
///
/// # Panics
///
/// Always.
#[cold]
#[track_caller]
pub fn not_same(lines: &str, message: fmt::Arguments<'_>) -> ! {
    let colon = if message.as_str() == Some("") { "" } else { ": " };
    panic!("assertion `left same as right` failed{colon}{message}\n{lines}")
}
