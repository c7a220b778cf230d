//! Collections in order, as multisets and as sets.

use core::cmp::Ordering;
use core::fmt;
use core::marker::PhantomData;

use super::elements::{Collection, Element, Seen};
use super::{Natural, unordered};
use crate::form::Sink;
use crate::pairwise::{lexicographic, same_in_order};
use crate::plumbing::{
    Chosen, Direct, Equates, Matches, Nature, Operands, Orders, Reach, copies_whole_value,
};
use crate::{AnyComparer, Comparer, CrossComparer, OrdComparer, Then};

/// Collections whose elements match under `R` one by one, in order. Orders like a dictionary.
///
/// It takes slices, arrays, `Vec`, `VecDeque`, `LinkedList`, `BTreeSet`, `BTreeMap`,
/// [`KeySet`](crate::KeySet) and [`KeyMap`](crate::KeyMap). For others, see [`AsList`](struct@AsList).
///
/// ```
/// use comparer_core::{prelude::*, rules::{Each, IgnoreCase}};
///
/// assert!(Each(IgnoreCase).equals(&["a", "b"], &["A", "B"]));
/// assert!(!Each(IgnoreCase).equals(&["a", "b"], &["b", "a"]));
/// ```
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
pub struct Each<R = Natural>(pub R);

/// As [`Each`], but an explanation lines the two lists up, so that one insertion is one line.
///
/// It keeps a longest common subsequence. Between two kept elements, those that left and those that came
/// pair up in order, and it goes into each pair. An index is the left list's, or the right list's for an
/// element that only that has.
///
/// If more came than left, or fewer, each pairs with its nearest: one of the same variant, and then the one
/// with the most equal keys. Ties, and runs of more than about thirty, pair from the start.
///
/// That takes about the length times the number of edits. Past 256 edits, it may keep fewer elements than
/// it could, and stays linear.
///
/// ```
/// use comparer_core::{prelude::*, rules::{Aligned, IgnoreCase}};
///
/// let explanation = Aligned(IgnoreCase).explain(&vec!["cut", "fold"], &vec!["CUT", "glue", "fold"]);
/// assert_eq!(explanation.to_string(), r#"[1]: (none) -> "glue""#);
/// ```
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
pub struct Aligned<R = Natural>(pub R);

/// Collections with the same elements under `R`, as often each, in any order. It has no order.
///
/// It takes what [`Each`] does, and `HashSet`, `HashMap` and `BinaryHeap`. A map's elements are
/// `(key, value)` pairs. A comparison hashes each element once, and sorts the hashes.
///
/// ```
/// use comparer_core::{prelude::*, rules::{Natural, Unordered}};
///
/// assert!(Unordered(Natural).equals(&[1, 2, 2], &[2, 1, 2]));
/// assert!(!Unordered(Natural).equals(&[1, 2, 2], &[1, 1, 2]));
/// ```
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
pub struct Unordered<R = Natural>(pub R);

/// As [`Unordered`], but however often an element occurs.
///
/// ```
/// use comparer_core::{prelude::*, rules::{AsSet, Natural}};
///
/// assert!(AsSet(Natural).equals(&[1, 2, 2], &[1, 1, 2]));
/// ```
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
pub struct AsSet<R = Natural>(pub R);

/// As [`Unordered`] under `K` and `R` together, but an explanation pairs the elements by `K`, and goes into
/// each pair by `R`.
///
/// In an attribute, write `lines: Paired<ById, SameLine>`. As a value, call [`Paired(...)`](fn@Paired).
///
/// A path has the names and values of `K`'s keys, so a derived `K` needs the option `explain` too. If `K` is a
/// rule, it has the value alone, and if it is a closure, the element's index. Where a key repeats, equal elements cancel first, and the others pair in
/// order. The lines follow the left list, and then the right; a hash map or set goes by its elements' text.
/// It takes linear time.
///
/// ```
/// use comparer_core::{prelude::*, rules::Paired};
///
/// #[derive(Debug, KeyComparer)]
/// #[comparer(ById(id), explain)]
/// #[comparer(ByCount(count), explain)]
/// struct Line { id: u8, count: u8 }
///
/// let old = [Line { id: 7, count: 2 }, Line { id: 8, count: 1 }];
/// let new = [Line { id: 8, count: 1 }, Line { id: 7, count: 3 }];
/// assert_eq!(Paired(ById, ByCount).explain(&old, &new).to_string(), "[id: 7].count: 2 -> 3");
/// ```
#[derive(Clone, Copy, Default)]
pub struct Paired<K, R = Natural> {
    pub(crate) both: Then<K, R>,
}

/// Makes a [`Paired`](struct@Paired).
#[expect(non_snake_case, reason = "so that it is spelled as the other wrappers are")]
pub const fn Paired<K, R>(key: K, rule: R) -> Paired<K, R> {
    Paired { both: Then(key, rule) }
}

impl<K: fmt::Debug, R: fmt::Debug> fmt::Debug for Paired<K, R> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_tuple("Paired").field(&self.both.0).field(&self.both.1).finish()
    }
}

/// Any collection whose reference iterates, such as `IndexMap` or `SmallVec`, under `R`. That is a list rule:
/// [`Each`], [`Aligned`], [`Unordered`], [`AsSet`] or [`Paired`](struct@Paired).
///
/// In an attribute, write `tags: AsList<Unordered>`. As a value, call [`AsList(...)`](fn@AsList), and
/// leave `P` to the compiler: it says whether the items are collections or references to them, which a
/// bound cannot leave open. Both sides of one operator must be alike in that.
///
/// ```
/// use comparer_core::{prelude::*, rules::{AsList, IgnoreCase, Unordered}};
/// use indexmap::IndexSet;
///
/// let sets = [IndexSet::from(["a", "b"]), IndexSet::from(["B", "A"])];
/// assert_eq!(sets.iter().distinct(AsList(Unordered(IgnoreCase))).count(), 1);
/// ```
pub struct AsList<R = Each, P = ()> {
    pub(crate) rule: R,
    items: PhantomData<fn() -> P>,
}

/// Makes an [`AsList`](struct@AsList).
#[expect(non_snake_case, reason = "so that it is spelled as the other wrappers are")]
pub const fn AsList<R, P>(rule: R) -> AsList<R, P> {
    AsList { rule, items: PhantomData }
}

impl<R: Clone, P> Clone for AsList<R, P> {
    fn clone(&self) -> Self {
        AsList(self.rule.clone())
    }
}

impl<R: Copy, P> Copy for AsList<R, P> {}

impl<R: Default, P> Default for AsList<R, P> {
    fn default() -> Self {
        AsList(R::default())
    }
}

impl<R: fmt::Debug, P> fmt::Debug for AsList<R, P> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_tuple("AsList").field(&self.rule).finish()
    }
}

/// The domain of collections behind as many references as `P` is `()` behind.
#[derive(Debug)]
pub struct Lists<P>(PhantomData<P>);

macro_rules! lists {
    ($($depth:ty: $item:ty => $access:ty,)*) => {$(
        impl<T: for<'a> Collection<'a> + ?Sized> Reach<$item> for Lists<$depth> {
            type Base = T;
            type Access = $access;

            #[inline]
            #[allow(clippy::needless_lifetimes, reason = "`$item` may be a reference")]
            fn base<'a>(item: &'a $item) -> &'a T {
                item
            }
        }
    )*};
}

lists! {
    (): T => Direct,
    &(): &T => crate::plumbing::Shared,
    &&(): &&T => crate::plumbing::Shared,
}

/// What counts in a collection, beside its elements.
#[derive(Debug, PartialEq, Eq)]
pub enum Counts {
    Order,
    Repeats,
    Nothing,
}

/// A member of [`Collections`].
#[diagnostic::on_unimplemented(
    message = "`AsList` needs a list rule inside it, such as `Each` or `Unordered`, not `{Self}`",
    note = "write `AsList<Each<{Self}>>`"
)]
pub trait CollectionRule: AnyComparer {
    type Inner: AnyComparer;
    /// [`Each`], if the rule has an order.
    type Kind;
    const COUNTS: Counts;
    fn inner(&self) -> &Self::Inner;
}

/// The family of the collection rules.
#[derive(Debug)]
pub enum Collections {}

macro_rules! collection_rule {
    (
        [$($generics:tt)*] $rule:ty, $domain:ty, $kind:ty, $counts:expr,
        |$c:ident| -> $inner:ty { $borrow:expr }
    ) => {
        impl<$($generics)*> AnyComparer for $rule {
            type Domain = $domain;
            type Family = Collections;
            const NATURE: Nature = <$inner>::NATURE.and(Nature::UNKNOWN);

            #[inline]
            fn chosen_hasher(&self) -> Chosen<'_> {
                self.inner().chosen_hasher()
            }
        }

        impl<$($generics)*> CollectionRule for $rule {
            type Inner = $inner;
            type Kind = $kind;
            const COUNTS: Counts = $counts;

            #[inline]
            fn inner(&self) -> &$inner {
                let $c = self;
                $borrow
            }
        }
    };
}

collection_rule!([R: AnyComparer] Each<R>, Operands<Each>, Each, Counts::Order, |c| -> R { &c.0 });
collection_rule!([R: AnyComparer] Aligned<R>, Operands<Each>, Each, Counts::Order, |c| -> R { &c.0 });
collection_rule! {
    [R: AnyComparer] Unordered<R>, Operands<Unordered>, (), Counts::Repeats, |c| -> R { &c.0 }
}
collection_rule! {
    [R: AnyComparer] AsSet<R>, Operands<Unordered>, (), Counts::Nothing, |c| -> R { &c.0 }
}
collection_rule! {
    [K: AnyComparer, R: AnyComparer] Paired<K, R>, Operands<Unordered>, (), Counts::Repeats,
    |c| -> Then<K, R> { &c.both }
}
collection_rule! {
    [R: CollectionRule, P] AsList<R, P>, Lists<P>, R::Kind, R::COUNTS,
    |c| -> R::Inner { c.rule.inner() }
}

impl<C: CollectionRule, T: for<'a> Collection<'a> + ?Sized> Equates<C, T> for Collections
where
    C::Inner: for<'a> CrossComparer<Seen<'a, T>, Seen<'a, T>>,
{
    #[inline]
    fn same(c: &C, a: &T, b: &T, hasher: Chosen<'_>) -> bool {
        same::<C, _, _>(c.inner(), a, b, hasher)
    }

    #[inline]
    fn form<S: Sink>(c: &C, list: &T, sink: &mut S) {
        form::<C, _, _>(c.inner(), list, sink);
    }
}

#[inline]
pub(crate) fn form<'a, C, T, S: Sink>(rule: &C::Inner, list: &'a T, sink: &mut S)
where
    C: CollectionRule<Inner: Comparer<Seen<'a, T>>>,
    T: Collection<'a> + ?Sized,
{
    sink.place(list);
    let Some(mut sink) = sink.opaque() else { return };
    if C::COUNTS != Counts::Nothing {
        sink.rank(list.count() as u64);
    }
    if C::COUNTS == Counts::Order {
        list.elements().for_each(|element| rule.write_form(element.seen(), &mut sink));
    } else {
        unordered::hash(rule, list.elements(), C::COUNTS == Counts::Repeats, &mut sink);
    }
}

impl<C: CollectionRule, A, B> Matches<C, A, B> for Collections
where
    A: for<'a> Collection<'a> + ?Sized,
    B: for<'a> Collection<'a> + ?Sized,
    C::Inner: for<'a> CrossComparer<Seen<'a, A>, Seen<'a, B>>,
{
    #[inline]
    fn matches(c: &C, a: &A, b: &B, hasher: Chosen<'_>) -> bool {
        same::<C, _, _>(c.inner(), a, b, hasher)
    }
}

pub(crate) fn same<'a, C, A, B>(rule: &C::Inner, a: &'a A, b: &'a B, hasher: Chosen<'_>) -> bool
where
    C: CollectionRule<Inner: CrossComparer<Seen<'a, A>, Seen<'a, B>>>,
    A: Collection<'a> + ?Sized,
    B: Collection<'a> + ?Sized,
{
    let (left, right) = (a.count(), b.count());
    if left != right && C::COUNTS != Counts::Nothing {
        return false;
    }
    let (a, b) = (a.elements(), b.elements());
    if C::COUNTS == Counts::Order || left.max(right) <= 1 {
        same_in_order(a, b, |a, b| rule.matches_under(a.seen(), b.seen(), hasher))
    } else {
        let hasher = rule.chosen_hasher().or(hasher);
        unordered::same(rule, a, b, C::COUNTS == Counts::Repeats, hasher)
    }
}

impl<C: CollectionRule<Kind = Each>, A, B> Orders<C, A, B> for Collections
where
    A: for<'a> Collection<'a> + ?Sized,
    B: for<'a> Collection<'a> + ?Sized,
    C::Inner: for<'a> OrdComparer<Seen<'a, A>, Seen<'a, B>>,
{
    fn order(c: &C, a: &A, b: &B) -> Ordering {
        lexicographic(a.elements(), b.elements(), |a, b| c.inner().compare(a.seen(), b.seen()))
    }
}

copies_whole_value!([C] C, Collections);
