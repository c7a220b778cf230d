//! Two lists' elements, by key.

use alloc::vec::Vec;
use core::iter::zip;

use crate::CrossComparer;
use crate::form::Seeds;
use crate::plumbing::Chosen;
use crate::table::{Code, Index, spread};

/// The elements of both sides that share a key, for each key. Each is hashed once.
///
/// With `only_uneven`, it may pass over keys whose elements all pair up at the two ends of the lists. That
/// keeps lists that are nearly alike linear under a rule that adds nothing to the hash.
pub(super) fn classes<A: Copy, B: Copy, X: ?Sized, Y: ?Sized>(
    rule: &impl CrossComparer<X, Y>,
    (a, left): (&[A], fn(&A) -> &X),
    (b, right): (&[B], fn(&B) -> &Y),
    (hasher, only_uneven): (Chosen<'_>, bool),
) -> Vec<(Vec<A>, Vec<B>)> {
    let (seeds, mut index) = (Seeds::new(), Index::new());
    let seeds = seeds.any();
    let a: Vec<_> =
        a.iter().map(|own| (own, spread(seeds.hash_under(hasher, rule, left(own))))).collect();
    let b: Vec<_> =
        b.iter().map(|own| (own, spread(seeds.hash_under(hasher, rule, right(own))))).collect();
    let are_twins = |(a, b): &(&(&A, Code), &(&B, Code))| {
        only_uneven && a.1 == b.1 && rule.matches_under(left(a.0), right(b.0), hasher)
    };
    let start = zip(&a, &b).take_while(are_twins).count();
    let end = zip(a[start..].iter().rev(), b[start..].iter().rev()).take_while(are_twins).count();
    let (a_end, b_end) = (a.len() - end, b.len() - end);

    let mut classes = Vec::<(Vec<A>, Vec<B>)>::new();
    for &(own, code) in &a[start..a_end] {
        let same = |at: usize| rule.equals_under(left(&classes[at].0[0]), left(own), hasher);
        match index.find(code, same) {
            Ok(at) => classes[at].0.push(*own),
            Err(vacancy) => {
                index.fill(vacancy, classes.len());
                classes.push((alloc::vec![*own], Vec::new()));
            }
        }
    }
    let has = |(a, b): &(Vec<A>, Vec<B>), own: &B| match a.first() {
        Some(first) => rule.matches_under(left(first), right(own), hasher),
        None => rule.equals_under(right(&b[0]), right(own), hasher),
    };
    for &(own, code) in &b[start..b_end] {
        match index.find(code, |at| has(&classes[at], own)) {
            Ok(at) => classes[at].1.push(*own),
            Err(vacancy) => {
                index.fill(vacancy, classes.len());
                classes.push((Vec::new(), alloc::vec![*own]));
            }
        }
    }
    for (a, b) in zip(&a[..start], &b).chain(zip(&a[a_end..], &b[b_end..])) {
        if let Ok(at) = index.find(b.1, |at| has(&classes[at], b.0)) {
            classes[at].0.push(*a.0);
            classes[at].1.push(*b.0);
        }
    }
    classes
}
