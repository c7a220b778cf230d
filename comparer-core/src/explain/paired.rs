//! Elements that pair up by a key.

use alloc::vec::Vec;
use core::iter::zip;

use super::classes::classes;
use super::place::Step;
use super::unordered::in_order;
use super::whole::{Prints, whole};
use super::{One, Place, Shown, Tells};
use crate::Then;
use crate::plumbing::last_name;
use crate::rules::parts::{Collection, Element};

/// An element and its position.
type Numbered<E> = (usize, E);

pub(super) fn paired<'a, M, K, R, A: Element, B: Element, X, Y>(
    both: &Then<K, R>,
    a: &'a X,
    b: &'a Y,
    place: Place<'_>,
) where
    X: Collection<'a, Element = A> + ?Sized,
    Y: Collection<'a, Element = B> + ?Sized,
    K: Tells<M, A::Seen, B::Seen>,
    R: Tells<M, A::Seen, B::Seen>,
    M: Prints<A::Seen> + Prints<B::Seen>,
{
    let text = |one: One<&A, &B>| whole(both, one.map(A::seen, B::seen), place);
    let key = |one: One<&A, &B>| {
        Shown::of_key(place.hides, |out| both.0.show_one(one.map(A::seen, B::seen), out))
    };
    let a = numbered(a, |a| key(One::Left(a)).unwrap_or_default() + &text(One::Left(a)));
    let b = numbered(b, |b| key(One::Right(b)).unwrap_or_default() + &text(One::Right(b)));

    let (mut only_left, mut only_right) = (Vec::new(), Vec::new());
    for (mut a, mut b) in classes(both, (&a, seen), (&b, seen), (place.hasher, true)) {
        a.sort_unstable_by_key(|a| a.0);
        b.sort_unstable_by_key(|b| b.0);
        let equal = a.len().min(b.len());
        only_left.extend(&a[equal..]);
        only_right.extend(&b[equal..]);
    }
    only_left.sort_unstable_by_key(|a: &Numbered<A>| a.0);
    only_right.sort_unstable_by_key(|b: &Numbered<B>| b.0);

    let (mut old, mut new) = (Vec::new(), Vec::new());
    for (a, b) in classes(&both.0, (&only_left, seen), (&only_right, seen), (place.hasher, false)) {
        old.extend(
            zip(&a, b.iter().map(|b| Some(b.1)).chain(core::iter::repeat(None)))
                .map(|(a, b)| (*a, b)),
        );
        new.extend(b.iter().skip(a.len()).copied());
    }
    old.sort_unstable_by_key(|((at, _), _)| *at);
    new.sort_unstable_by_key(|(at, _)| *at);

    for ((at, a), b) in &old {
        let key = key(One::Left(a));
        let place = place.then(key.as_deref().map_or(Step::Index(*at), Step::Key));
        match b {
            Some(b) => both.1.explain_at(a.seen(), b.seen(), place),
            None => place.note(Some(text(One::Left(a))), None),
        }
    }
    for (at, b) in &new {
        let key = key(One::Right(b));
        place
            .then(key.as_deref().map_or(Step::Index(*at), Step::Key))
            .note(None, Some(text(One::Right(b))));
    }
}

fn seen<E: Element>(element: &Numbered<E>) -> &E::Seen {
    element.1.seen()
}

/// A hash table's order is its seed's, so its elements go by their text. No trait says what is one.
fn numbered<'a, L: Collection<'a> + ?Sized>(
    list: &'a L,
    text: impl Fn(&L::Element) -> alloc::string::String,
) -> Vec<Numbered<L::Element>> {
    let elements: Vec<_> = list.elements().collect();
    let is_hashed =
        matches!(last_name::<L>(), "HashSet" | "HashMap" | "AHashSet" | "AHashMap" | "HashTable");
    if is_hashed { in_order(elements, text) } else { elements }.into_iter().enumerate().collect()
}
