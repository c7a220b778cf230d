//! `NoneAsEmpty` around a collection rule. Around a text rule, it is a text wrapper like the others.

use core::cmp::Ordering;

use super::collection::CollectionRule;
use super::elements::Collection;
use super::{NoneAsEmpty, Unordered};
use crate::form::Sink;
use crate::plumbing::{BuiltIn, Chosen, Equates, Matches, Operand, Orders};
use crate::{Comparer, CrossComparer, OrdComparer};

/// A collection, or an `Option` of one.
pub trait MaybeList {
    type List: for<'a> Collection<'a> + ?Sized;
    fn list(&self) -> Option<&Self::List>;
}

impl<T: Operand<Unordered, Base: for<'a> Collection<'a>>> MaybeList for Option<T> {
    type List = T::Base;

    #[inline]
    fn list(&self) -> Option<&T::Base> {
        self.as_ref().map(T::base)
    }
}

/// The collection, unless it is missing or empty.
#[inline]
fn filled<T: MaybeList + ?Sized>(value: &T) -> Option<&T::List> {
    value.list().filter(|list| list.elements().next().is_some())
}

impl<R, T: MaybeList + ?Sized> Equates<NoneAsEmpty<R>, T> for BuiltIn
where
    R: CollectionRule + Comparer<T::List>,
{
    #[inline]
    fn same(c: &NoneAsEmpty<R>, a: &T, b: &T, hasher: Chosen<'_>) -> bool {
        super::optional::both(filled(a), filled(b), |a, b| c.0.equals_under(a, b, hasher))
    }

    #[inline]
    fn form<S: Sink>(c: &NoneAsEmpty<R>, value: &T, sink: &mut S) {
        let list = filled(value);
        sink.rank(list.is_some().into());
        if let Some(list) = list {
            c.0.write_form(list, sink);
        }
    }
}

impl<R, A: MaybeList + ?Sized, B: MaybeList + ?Sized> Matches<NoneAsEmpty<R>, A, B> for BuiltIn
where
    R: CollectionRule + CrossComparer<A::List, B::List>,
{
    #[inline]
    fn matches(c: &NoneAsEmpty<R>, a: &A, b: &B, hasher: Chosen<'_>) -> bool {
        super::optional::both(filled(a), filled(b), |a, b| c.0.matches_under(a, b, hasher))
    }
}

impl<R, A: MaybeList + ?Sized, B: MaybeList + ?Sized> Orders<NoneAsEmpty<R>, A, B> for BuiltIn
where
    R: CollectionRule + OrdComparer<A::List, B::List>,
{
    #[inline]
    fn order(c: &NoneAsEmpty<R>, a: &A, b: &B) -> Ordering {
        match (filled(a), filled(b)) {
            (Some(a), Some(b)) => c.0.compare(a, b),
            (a, b) => a.is_some().cmp(&b.is_some()),
        }
    }
}
