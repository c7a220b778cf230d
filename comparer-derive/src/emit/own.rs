//! The declaring type's own `Eq`, `Hash` and `Ord`, under `impl(...)`.

use proc_macro2::TokenStream;

use super::implement_unmarked;
use super::walk::Walk;

/// The impls are not marked as derived, so that clippy objects to a `derive(Hash)` beside them.
pub(super) fn emit(walk: &Walk<'_>) -> TokenStream {
    let (name, ty, own) = (&walk.comparer.name, &walk.subject.ty, &walk.comparer.own);
    let mut impls = TokenStream::new();
    let mut implement = |wanted: bool, name: TokenStream, body: TokenStream| {
        impls.extend(
            wanted.then(|| implement_unmarked(&walk.scope, &code!(__c::#name for #ty), &body)),
        );
    };
    implement(own.eq, code!(Eq), code!());
    implement(
        own.eq,
        code!(PartialEq),
        code! {
            #[inline]
            fn eq(&self, __other: &Self) -> __c::bool {
                <Self as __c::Key<#name>>::same(self, __other, __c::Selection::ALL)
            }
        },
    );
    implement(
        own.hash,
        code!(Hash),
        code! {
            #[inline]
            fn hash<__H: __c::Hasher>(&self, __state: &mut __H) {
                <Self as __c::Key<#name>>::hash(self, __state);
            }
        },
    );
    implement(
        own.ord,
        code!(Ord),
        code! {
            #[inline]
            fn cmp(&self, __other: &Self) -> __c::Ordering {
                <Self as __c::Order<#name, Self>>::order(self, __other, __c::Selection::ALL)
            }
        },
    );
    implement(
        own.ord,
        code!(PartialOrd),
        code! {
            #[inline]
            fn partial_cmp(&self, __other: &Self) -> __c::Option<__c::Ordering> {
                __c::Some(__c::Ord::cmp(self, __other))
            }
        },
    );
    impls
}
