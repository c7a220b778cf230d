//! Where and how two items differ.

mod align;
mod assert;
mod changed_lines;
mod classes;
pub(crate) mod display;
mod empty;
mod explanation;
mod hashes;
mod leaves;
pub(crate) mod lists;
mod nearest;
mod nearness;
mod one;
mod paired;
mod parting;
mod place;
mod rules;
mod shown;
pub(crate) mod unordered;
mod whole;

pub use assert::{Asserted, not_same};
pub use empty::elements_of;
pub use explanation::{Difference, Explanation};
pub use nearness::Nearness;
pub(crate) use nearness::SAME_VARIANT;
pub use one::One;
pub(crate) use place::Job;
pub use place::Place;
pub use shown::Shown;
pub use whole::{ByDebug, ByRule, Printed};

use crate::plumbing::{Base, Chosen, Reach};
use crate::{AnyComparer, CrossComparer};

/// A comparer that can say where two items differ, and with what values.
///
/// A derived comparer needs the option `explain` for it, and so does each one that it names. Every rule
/// has it for values that are `Debug`. A whole value prints by that, left-out fields and all, so give a
/// secret a `Debug` that hides it. Under a [tree](crate::guide::trees) or
/// [`Serialized`](crate::guide::serialized), nothing prints that a comparer on the way leaves out,
/// unless that is a hand-written rule.
///
/// ```
/// use comparer_core::{prelude::*, rules::{Each, IgnoreCase}};
///
/// #[derive(KeyComparer)]
/// #[comparer(ByContent(name: IgnoreCase, scores: Each), explain)]
/// struct Player { name: &'static str, scores: Vec<u8> }
///
/// let old = Player { name: "Ann", scores: vec![1, 2] };
/// let new = Player { name: "ANN", scores: vec![1, 3, 4] };
/// assert_eq!(ByContent.explain(&old, &new).to_string(), "scores[1]: 2 -> 3\nscores[2]: (none) -> 4");
/// ```
#[diagnostic::on_unimplemented(
    message = "`{Self}` cannot explain how `{A}` and `{B}` differ",
    note = "for a derived comparer, add the option `explain`; in generic code, add the bound `Explain<{A}>`"
)]
pub trait Explain<A: ?Sized, B: ?Sized = A>: CrossComparer<A, B> + Tells<ByDebug, A, B> {
    /// Lists the differences, in key order. There are none exactly when the items are equal.
    ///
    /// It goes into derived comparers, options, tuples and collections, and through pointers and
    /// wrappers. Any other rule is a leaf, and so is a change of variant. It reads both items whole, at
    /// [about five times](crate::guide::performance#explanations) the cost of `equals`, and writes the values that differ.
    fn explain(&self, a: &A, b: &B) -> Explanation {
        Place::explore(self.chosen_hasher(), |root| self.explain_at(a, b, root))
    }
}

impl<C: Tells<ByDebug, A, B>, A: ?Sized, B: ?Sized> Explain<A, B> for C {}

/// What is behind [`Explain`]. `M` is how a wrapper prints a whole value: [`ByDebug`] or [`ByRule`].
#[diagnostic::on_unimplemented(
    message = "`{Self}` cannot explain how `{A}` and `{B}` differ",
    note = "for a derived comparer, add the option `explain`; in generic code, add the bound `Explain<{A}>`"
)]
pub trait Tells<M, A: ?Sized, B: ?Sized>: CrossComparer<A, B> {
    /// Notes the differences.
    fn explain_at(&self, a: &A, b: &B, place: Place<'_>);
    /// Prints an item as the comparer sees it.
    fn show_one(&self, item: One<&A, &B>, out: &mut Shown);
    /// How near the two are.
    fn nearness_of(&self, a: &A, b: &B, hasher: Chosen<'_>) -> Nearness;
}

impl<M, C: AnyComparer + CrossComparer<A, B>, A: ?Sized, B: ?Sized> Tells<M, A, B> for C
where
    C::Domain: Reach<A> + Reach<B>,
    C::Family: Explains<M, C, A, B, Base<C, A>, Base<C, B>>,
{
    fn explain_at(&self, a: &A, b: &B, place: Place<'_>) {
        C::Family::explain(self, (a, b), (C::Domain::base(a), C::Domain::base(b)), place);
    }

    fn show_one(&self, item: One<&A, &B>, out: &mut Shown) {
        C::Family::show(self, item, item.map(C::Domain::base, C::Domain::base), out);
    }

    fn nearness_of(&self, a: &A, b: &B, hasher: Chosen<'_>) -> Nearness {
        C::Family::nearness(self, (C::Domain::base(a), C::Domain::base(b)), hasher)
    }
}

/// A family's explanation. A leaf shows the items `A` and `B`; any other goes into their bases.
#[diagnostic::on_unimplemented(
    message = "`{C}` cannot explain how `{A}` and `{B}` differ",
    note = "for a derived comparer, add the option `explain`; in generic code, add the bound `Explain<{A}>`"
)]
pub trait Explains<M, C, A: ?Sized, B: ?Sized, X: ?Sized, Y: ?Sized> {
    fn explain(c: &C, items: (&A, &B), bases: (&X, &Y), place: Place<'_>);
    fn show(c: &C, item: One<&A, &B>, base: One<&X, &Y>, out: &mut Shown);

    /// A leaf or a list has no keys, so all are as near.
    fn nearness(_: &C, _bases: (&X, &Y), _: Chosen<'_>) -> Nearness {
        0
    }
}
