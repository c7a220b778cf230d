//! One comparer for a whole tree, which goes by type. None of this is API.
//!
//! Each type that a tree reaches is a [`Node`] of it, with two functions. `zip` hands each pair of keys to
//! a [`Visitor`], and all but the hash is a visitor. The macros implement it for members and for listed
//! types, and `containers.rs` for what any tree goes through.
//!
//! A key's `zip` is called by its record's, with no function of ours between them. The compiler lets one
//! generic function occur only 128 times on a path of calls, and a grammar has longer paths.
#![allow(missing_debug_implementations)]

mod bytes;
mod compare;
mod containers;
mod explain;
mod list;
mod nearness;
mod options;
mod sorted_sets;

use core::marker::PhantomData;

#[cfg(not(feature = "std"))]
pub use containers::{OsStr, Path};
pub use list::{Unlisted, Unowned};
pub use options::{Asks, Explained, No, Ordered, Stored};
use sorted_sets::SortedSets;

use crate::AnyComparer;
use crate::form::{Number, Sink};
use crate::plumbing::{Nature, Reach};
use crate::rules::parts::{Collection, Element};

/// What `comparer!` implements for a tree. Its options are types, so a member's code is the same under all.
#[diagnostic::on_unimplemented(
    message = "`{Self}` is not a tree",
    label = "`in` takes the name of a tree",
    note = "declare one with `comparer! {{ Name {{ !Span }}; }}`; to compare a field by `{Self}`, name that as its rule"
)]
pub trait Tree: AnyComparer<Domain = Nodes<Self>, Family = Trees> + Copy + Default {
    /// [`Ordered`] or [`No`].
    type Ord;
    /// [`Explained`] or [`No`].
    type Explain;
    /// [`Stored`] or [`No`].
    type Bytes;
    /// The tree itself, unless its list has an error. Members reach their keys under this name, and the
    /// compiler says nothing of a bound with an error in it. So one mistake is not repeated at each.
    type Checked;
    /// Whether it has an order.
    const ORD: bool;
    /// Whether it has key bytes.
    const BYTES: bool;
}

/// A type that the tree `C` reaches.
#[diagnostic::on_unimplemented(
    message = "the tree `{C}` does not know `{Self}`",
    label = "a tree has no fallback to `Eq`",
    note = "if it is your type, make it a member: derive `KeyComparer`, with `#[comparer(in {C})]`",
    note = "or list it in `{C}`: as `{Self}` for its own `Eq` and `Hash`, as `{Self}: Rule` for a rule such as `Float`, or as `!{Self}` to leave it out",
    note = "only for a parameter's associated type: give the member `bound = \"{C}: Comparer<T::Name>\"`"
)]
pub trait Node<C> {
    /// The domain that steps through it, if it is a pointer or an owner.
    type Way: Reach<Self, Base: Node<C>>;
    /// Visits the keys of both, until the visitor has seen enough. Returns whether it went through all.
    fn zip<V: Visitor<C>>(&self, other: &Self, visitor: &mut V) -> bool;
    /// Hands the keys to the sink.
    fn form<S: Sink>(&self, sink: &mut S);
}

/// Takes the keys of two values. A result of `false` ends the walk.
pub trait Visitor<C>: Sized {
    /// Whether it looks for differences, of which one allocation has none from itself.
    const COMPARES: bool = false;

    /// Starts a struct or a tuple. It prints with its keys' names or without, and with `..` or without.
    #[inline]
    fn record(&mut self, _name: &'static str, _by_name: bool, _has_rest: bool) -> bool {
        true
    }

    /// Starts the variant that both values are.
    #[inline]
    fn variant(
        &mut self,
        _rank: impl Into<Number>,
        name: &'static str,
        by_name: bool,
        has_rest: bool,
    ) -> bool {
        self.record(name, by_name, has_rest)
    }

    /// The same for an `Option`, whose variant is no part of a path.
    #[inline]
    fn option(&mut self, is_some: bool) -> bool {
        self.variant(u64::from(is_some), if is_some { "Some" } else { "None" }, false, false)
    }

    /// Starts a key of the record. That of a newtype has no name.
    #[inline]
    fn key(&mut self, _name: &'static str) -> &mut Self {
        self
    }

    /// Comes before a key that is computed. The result goes to [`resume`](Self::resume) after it.
    #[inline]
    fn suspend(&mut self) -> SortedSets {
        SortedSets::default()
    }

    /// Comes after that key, whose value is then gone.
    #[inline]
    fn resume(&mut self, _sets: SortedSets) {}

    /// Ends the record.
    #[inline]
    fn end(&mut self) -> bool {
        true
    }

    /// Two values of an enum, of different variants.
    fn variants<T: Node<C> + ?Sized>(&mut self, a: &T, b: &T) -> bool;

    /// Two values under a rule.
    fn leaf<T: ?Sized, R, const I: usize>(&mut self, a: &T, b: &T, rule: R) -> bool
    where
        C: Asks<R, T, I>;

    /// Two lists.
    fn list<'a, T: Node<C> + 'a, L: Collection<'a, Element = &'a T> + ?Sized>(
        &mut self,
        a: &'a L,
        b: &'a L,
    ) -> bool;

    /// Two collections with no order.
    fn set<'a, L: Collection<'a, Element: Element<Seen: Node<C>>>>(
        &mut self,
        a: &'a L,
        b: &'a L,
    ) -> bool;

    /// Two maps.
    #[inline]
    fn map<'a, K: Node<C> + 'a, V: Node<C> + 'a, L: Collection<'a, Element = (&'a K, &'a V)>>(
        &mut self,
        a: &'a L,
        b: &'a L,
    ) -> bool
    where
        C: Tree,
    {
        self.set(a, b)
    }
}

/// The domain of a tree.
pub struct Nodes<C>(PhantomData<C>);

impl<C, T: Node<C> + ?Sized> Reach<T> for Nodes<C> {
    type Base = <T::Way as Reach<T>>::Base;
    type Access = <T::Way as Reach<T>>::Access;

    #[inline]
    fn base(item: &T) -> &Self::Base {
        T::Way::base(item)
    }
}

/// The family of trees.
pub enum Trees {}

impl Trees {
    /// The nature of each.
    pub const NATURE: Nature = Nature { has_tree: true, ..Nature::UNKNOWN };
}
