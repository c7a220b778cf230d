//! Collections in order, as multisets and as sets.

use alloc::vec::Vec;
use core::cmp::Ordering;
use core::hash::Hasher;

use foldhash::SharedSeed;
use foldhash::fast::RandomState;
use foldhash::quality::FoldHasher;

use super::Natural;
use super::elements::{Collection, Element, HashedBy, MatchedBy, OrderedBy};
use crate::AnyComparer;
use crate::pairwise::{lexicographic, same_in_order};
use crate::plumbing::{Equates, Hashing, Matches, Orders, Through, copies_whole_value, members};
use crate::table::{Hash32, Index, is_peek};

/// Collections whose elements match under `R` one by one, in order. Orders like a dictionary.
///
/// It takes slices, arrays, `Vec`, `VecDeque`, `LinkedList`, `BTreeSet` and `BTreeMap`.
///
/// ```
/// use comparer_core::{prelude::*, rules::{Each, IgnoreCase}};
///
/// assert!(Each(IgnoreCase).equals(&["a", "b"], &["A", "B"]));
/// assert!(!Each(IgnoreCase).equals(&["a", "b"], &["b", "a"]));
/// ```
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
pub struct Each<R = Natural>(pub R);

/// Collections with the same elements under `R`, as often each, in any order. It has no order.
///
/// It takes all of std's collections; a map's elements are `(key, value)` pairs. Time is linear.
///
/// ```
/// use comparer_core::{prelude::*, rules::{Natural, Unordered}};
///
/// assert!(Unordered(Natural).equals(&[1, 2, 2], &[2, 1, 2]));
/// assert!(!Unordered(Natural).equals(&[1, 2, 2], &[1, 1, 2]));
/// ```
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
pub struct Unordered<R = Natural>(pub R);

/// As [`Unordered`], but however often an element occurs. Time is O(n log n).
///
/// ```
/// use comparer_core::{prelude::*, rules::{AsSet, Natural}};
///
/// assert!(AsSet(Natural).equals(&[1, 2, 2], &[1, 1, 2]));
/// ```
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
pub struct AsSet<R = Natural>(pub R);

/// Up to this many elements, searching beats a table, and nothing is allocated.
const FEW: usize = 32;

/// The family of the three collection rules.
#[derive(Debug)]
pub enum Collections {}

impl<R: AnyComparer> AnyComparer for Each<R> {
    members!(Through<Each>, Collections, 0: R);
}

impl<R: AnyComparer> AnyComparer for Unordered<R> {
    members!(Through<Unordered>, Collections, 0: R);
}

impl<R: AnyComparer> AnyComparer for AsSet<R> {
    members!(Through<Unordered>, Collections, 0: R);
}

/// How a member of [`Collections`] hashes `T`.
pub trait HashCollection<T: ?Sized> {
    fn hash_collection<H: Hasher>(&self, collection: &T, state: &mut H);
}

impl<C: HashCollection<T>, T: ?Sized> Equates<C, T> for Collections
where
    Self: Matches<C, T, T>,
{
    #[inline]
    fn same(c: &C, a: &T, b: &T) -> bool {
        Self::matches(c, a, b)
    }

    #[inline]
    fn hash<H: Hasher>(c: &C, collection: &T, state: &mut H) {
        if !is_peek::<H>() {
            c.hash_collection(collection, state);
        }
    }
}

copies_whole_value!(Collections);

impl<R, T: Collection<Kind: HashedBy<R>> + ?Sized> HashCollection<T> for Each<R> {
    fn hash_collection<H: Hasher>(&self, collection: &T, state: &mut H) {
        state.write_usize(collection.elements().len());
        collection.elements().for_each(|element| T::Kind::hash(&self.0, element, state));
    }
}

impl<R, T: Collection<Kind: HashedBy<R>> + ?Sized> HashCollection<T> for Unordered<R> {
    fn hash_collection<H: Hasher>(&self, collection: &T, state: &mut H) {
        // A sum, since repeats would cancel under xor.
        let sum = element_hashes(&self.0, collection, state.finish()).fold(0, u64::wrapping_add);
        state.write_usize(collection.elements().len());
        state.write_u64(sum);
    }
}

impl<R, T: Collection<Kind: HashedBy<R>> + ?Sized> HashCollection<T> for AsSet<R> {
    fn hash_collection<H: Hasher>(&self, collection: &T, state: &mut H) {
        let each = element_hashes(&self.0, collection, state.finish());
        let (mut few, mut many) = ([0; FEW], Vec::new());
        let hashes = if let Some(few) = few.get_mut(..collection.elements().len()) {
            few.iter_mut().zip(each).for_each(|(slot, hash)| *slot = hash);
            few
        } else {
            many.extend(each);
            &mut many[..]
        };
        hashes.sort_unstable();
        state.write_u64(hashes.chunk_by(u64::eq).map(|run| run[0]).fold(0, u64::wrapping_add));
    }
}

/// Hashes each element alone. A `Hasher` cannot be forked, so its state so far seeds another.
fn element_hashes<R, T>(rule: &R, collection: &T, seed: u64) -> impl Iterator<Item = u64>
where
    T: Collection<Kind: HashedBy<R>> + ?Sized,
{
    let shared = SharedSeed::from_u64(seed);
    collection.elements().map(move |element| {
        let mut hasher = FoldHasher::with_seed(!seed, &shared);
        T::Kind::hash(rule, element, &mut hasher);
        hasher.finish()
    })
}

impl<R, A, B> Matches<Each<R>, A, B> for Collections
where
    A: Collection<Kind: MatchedBy<R, B::Kind>> + ?Sized,
    B: Collection + ?Sized,
{
    fn matches(c: &Each<R>, a: &A, b: &B) -> bool {
        let (a, b) = (a.elements(), b.elements());
        a.len() == b.len() && same_in_order(a, b, |a, b| A::Kind::matches(&c.0, a, b))
    }
}

impl<R, A, B> Orders<Each<R>, A, B> for Collections
where
    A: Collection<Kind: OrderedBy<R, B::Kind>> + ?Sized,
    B: Collection + ?Sized,
{
    fn order(c: &Each<R>, a: &A, b: &B) -> Ordering {
        lexicographic(a.elements(), b.elements(), |a, b| A::Kind::order(&c.0, a, b))
    }
}

impl<R: AnyComparer, A, B> Matches<Unordered<R>, A, B> for Collections
where
    A: Collection<Kind: HashedBy<R> + MatchedBy<R, A::Kind> + MatchedBy<R, B::Kind>> + ?Sized,
    B: Collection<Kind: HashedBy<R>> + ?Sized,
{
    fn matches(c: &Unordered<R>, a: &A, b: &B) -> bool {
        a.elements().len() == b.elements().len() && same_counts(&c.0, a, b, |a, b| a == b)
    }
}

impl<R: AnyComparer, A, B> Matches<AsSet<R>, A, B> for Collections
where
    A: Collection<Kind: HashedBy<R> + MatchedBy<R, A::Kind> + MatchedBy<R, B::Kind>> + ?Sized,
    B: Collection<Kind: HashedBy<R>> + ?Sized,
{
    fn matches(c: &AsSet<R>, a: &A, b: &B) -> bool {
        same_counts(&c.0, a, b, |_, in_b| in_b > 0)
    }
}

/// Whether every element of `b` is in `a`, and `agree` accepts each key's counts in `a` and in `b`.
fn same_counts<'a, R, A, B>(rule: &R, a: &'a A, b: &'a B, agree: fn(usize, usize) -> bool) -> bool
where
    R: AnyComparer,
    A: Collection<Kind: HashedBy<R> + MatchedBy<R, A::Kind> + MatchedBy<R, B::Kind>> + ?Sized,
    B: Collection<Kind: HashedBy<R>> + ?Sized,
{
    let within = |x, y| <A::Kind as MatchedBy<R, A::Kind>>::matches(rule, x, y);
    let across = |x, y| <A::Kind as MatchedBy<R, B::Kind>>::matches(rule, x, y);

    if a.elements().len().max(b.elements().len()) <= FEW {
        // Each element counts towards the first element of `a` that matches it.
        let mut counts = [(0, 0); FEW];
        for (at, y) in a.elements().enumerate() {
            counts[a.elements().take(at).position(|x| within(x, y)).unwrap_or(at)].0 += 1;
        }
        return b.elements().all(|y| {
            a.elements().position(|x| across(x, y)).map(|at| counts[at].1 += 1).is_some()
        }) && counts.iter().all(|&(in_a, in_b)| in_a == 0 || agree(in_a, in_b));
    }

    let seed = RandomState::default();
    let mut index = Index::new();
    let mut keys: Vec<(Element<'a, A>, usize, usize)> = Vec::new();
    for y in a.elements() {
        let hash = hash_element::<R, A::Kind>(rule, &seed, y);
        if let Some(at) = index.find(hash, |at| within(keys[at].0, y)) {
            keys[at].1 += 1;
        } else {
            index.insert(hash, keys.len());
            keys.push((y, 1, 0));
        }
    }
    b.elements().all(|y| {
        let hash = hash_element::<R, B::Kind>(rule, &seed, y);
        index.find(hash, |at| across(keys[at].0, y)).map(|at| keys[at].2 += 1).is_some()
    }) && keys.iter().all(|&(_, in_a, in_b)| agree(in_a, in_b))
}

fn hash_element<R: AnyComparer, K: HashedBy<R>>(
    rule: &R,
    seed: &RandomState,
    element: K::Element<'_>,
) -> Hash32 {
    let mut state = rule.hashing().start(seed);
    K::hash(rule, element, &mut state);
    Hash32::new(state.finish())
}
