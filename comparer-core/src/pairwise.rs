//! Two sequences in step: stable forms of `Iterator::eq_by` and `Iterator::cmp_by`.

use core::cmp::Ordering;

pub(crate) fn lexicographic<A, B>(
    a: impl Iterator<Item = A>,
    mut b: impl Iterator<Item = B>,
    mut order: impl FnMut(A, B) -> Ordering,
) -> Ordering {
    for a in a {
        match b.next().map_or(Ordering::Greater, |b| order(a, b)) {
            Ordering::Equal => {}
            unequal => return unequal,
        }
    }
    b.next().map_or(Ordering::Equal, |_| Ordering::Less)
}

pub(crate) fn same_in_order<A, B>(
    mut a: impl Iterator<Item = A>,
    mut b: impl Iterator<Item = B>,
    mut same: impl FnMut(A, B) -> bool,
) -> bool {
    a.all(|a| b.next().is_some_and(|b| same(a, b))) && b.next().is_none()
}
