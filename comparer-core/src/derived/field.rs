//! One key under its rule.
//!
//! Generated code reaches a key through just one of these traits, always at the key's own tokens.
//! A misfit thus gives identical errors, which the compiler shows once.
//!
//! A further trait gets the rule from `fitted`. For a misfit that has no type, and so raises no second error.
//!
//! Equality and form take the selection and the key's position, which spares each key a call in generated code.
//!
//! `I` tells where-clauses apart whose types differ only in lifetimes, which would be ambiguous.

use core::cmp::Ordering;
use core::hash::{Hash, Hasher};

use super::adopt::{Addresses, addresses};
use super::{Recalled, Selection};
use crate::form::{Purpose, Sink};
use crate::plumbing::Keeper;
use crate::rules::Natural;
use crate::{Comparer, CrossComparer, OrdComparer};

macro_rules! field_trait {
    // A key with no rule goes straight to std's traits. Those may be a comparer's in turn, and the compiler
    // allows itself only so many steps.
    ($(#[$attr:meta])* $name:ident<R> for Natural where T: [$($bound:tt)*]; $(fn $order:ident(Self);)?) => {
        $(#[$attr])*
        #[allow(missing_docs)]
        pub trait $name<R, const I: usize = 0> {
            type Rule: Comparer<Self>;
            fn fitted(value: &Self, rule: R) -> Self::Rule;
            fn form<S: Sink>(&self, sink: &mut S, rule: R, keeper: Keeper, on: Selection<'_>, at: usize);
            fn same(a: &Self, b: &Self, rule: R, on: Selection<'_>, at: usize) -> bool;
            $(fn $order(a: &Self, b: &Self, rule: R) -> Ordering;)?
        }

        #[diagnostic::do_not_recommend]
        impl<T: $($bound)* + ?Sized, const I: usize> $name<Natural, I> for T {
            type Rule = Natural;

            #[inline]
            fn fitted(_: &Self, rule: Natural) -> Natural {
                rule
            }

            #[inline]
            fn form<S: Sink>(&self, sink: &mut S, _: Natural, _: Keeper, on: Selection<'_>, at: usize) {
                if on.has(at) {
                    sink.natural(self);
                }
            }

            #[inline]
            fn same(a: &Self, b: &Self, _: Natural, on: Selection<'_>, at: usize) -> bool {
                !on.has(at) || a == b
            }

            $(
                #[inline]
                fn $order(a: &Self, b: &Self, _: Natural) -> Ordering {
                    a.cmp(b)
                }
            )?
        }
    };
    (
        $(#[$attr:meta])*
        $name:ident<R $(, $other:ident)?> where R: [$($bound:tt)*];
        $(fn $order:ident($b:ty);)*
    ) => {
        $(#[$attr])*
        #[allow(missing_docs)]
        pub trait $name<R, $($other: ?Sized,)? const I: usize = 0> {
            type Rule: Comparer<Self>;
            fn fitted(value: &Self, rule: R) -> Self::Rule;
            fn form<S: Sink>(&self, sink: &mut S, rule: R, keeper: Keeper, on: Selection<'_>, at: usize);
            fn same(a: &Self, b: &Self, rule: R, on: Selection<'_>, at: usize) -> bool;
            $(
                fn same_across(a: &$other, b: &Self, rule: R, on: Selection<'_>, at: usize) -> bool;
                fn recognize_across(a: Recalled<'_, $other>, b: &Self, rule: R, on: Selection<'_>, at: usize) -> bool;
                fn addresses(&self, rule: R) -> Addresses;
            )?
            $(fn $order(a: &$b, b: &Self, rule: R) -> Ordering;)*
        }

        #[diagnostic::do_not_recommend]
        impl<T: ?Sized, R: $($bound)*, $($other: ?Sized,)? const I: usize> $name<R, $($other,)? I> for T {
            type Rule = R;

            #[inline]
            fn fitted(_: &Self, rule: R) -> R {
                rule
            }

            #[inline]
            fn form<S: Sink>(&self, sink: &mut S, rule: R, keeper: Keeper, on: Selection<'_>, at: usize) {
                if !on.has(at) {
                    return;
                }
                if const { R::NATURE.names_hasher } {
                    form_under::<T, _, R>(self, sink, &rule, keeper);
                } else {
                    rule.write_form(self, sink);
                }
            }

            #[inline]
            fn same(a: &Self, b: &Self, rule: R, on: Selection<'_>, at: usize) -> bool {
                !on.has(at) || rule.equals_under(a, b, on.hasher)
            }

            $(
                #[inline]
                fn same_across(a: &$other, b: &Self, rule: R, on: Selection<'_>, at: usize) -> bool {
                    !on.has(at) || rule.matches_under(a, b, on.hasher)
                }

                #[inline]
                fn recognize_across(a: Recalled<'_, $other>, b: &Self, rule: R, on: Selection<'_>, at: usize) -> bool {
                    !on.has(at) || match a.addresses {
                        Some(kept) => addresses::<T, R>(&rule, b).is_some_and(|own| *own == *kept),
                        None => rule.matches_under(a.value, b, on.hasher),
                    }
                }

                #[inline]
                fn addresses(&self, rule: R) -> Addresses {
                    addresses::<T, R>(&rule, self)
                }
            )?

            $(
                #[inline]
                fn $order(a: &$b, b: &Self, rule: R) -> Ordering {
                    rule.compare(a, b)
                }
            )*
        }
    };
}

/// For a table, a key with a hasher of its own is hashed by that, and the result stands in for it.
fn form_under<T: ?Sized, S: Sink, R: Comparer<T>>(key: &T, sink: &mut S, rule: &R, keeper: Keeper) {
    let Some(mut sink) = sink.named_hasher() else { return rule.write_form(key, sink) };
    if let Purpose::Table(seeds, _) = sink.purpose {
        // Hashers with no state are all alike, and need no keeping.
        let hasher = match size_of::<R>() {
            0 => rule.chosen_hasher(),
            _ => keeper.and_then(|keeper| keeper(seeds.named.as_ref())),
        };
        if hasher.is_some() {
            return sink.state.write_u64(seeds.hash_under(hasher, rule, key).unwrap_or(0));
        }
    }
    rule.write_form(key, &mut sink);
}

field_trait! {
    #[diagnostic::on_unimplemented(
        message = "a key with no rule needs `Eq` and `Hash`, and `{Self}` lacks one or both",
        label = "this key cannot be compared",
        note = "add `#[derive(Hash)]` to `{Self}` if only that is missing, or else name the rule `Unhashed` after the key",
        note = "or name another rule: `Float` for a float, `Optional<Float>` for an optional one, `Unordered` for a hash map, the type's own comparer, or `Partial` if it has only `PartialEq`"
    )]
    PlainField<R> for Natural where T: [Eq + Hash];
}

field_trait! {
    #[diagnostic::on_unimplemented(
        message = "the rule `{R}` cannot compare `{Self}`",
        label = "the rule does not fit this key's type",
        note = "choose a rule for this type, or wrap it: `Optional<R>` for an `Option`, `Each<R>` for a list, `AsUtf8<R>` for a path or bytes",
        note = "for an optional list, `Optional<Each<R>>`; or `NoneAsEmpty<Each<R>>`, under which `None` equals an empty list",
        note = "a wrapper with no rule inside needs `Eq` and `Hash`: add `#[derive(Hash)]`, or put `Unhashed` inside it",
        note = "only for another crate's text, collection or pointer: `AsText<R>` around a text rule, `AsList<R>` around a list rule, `AsTarget<R>` around any"
    )]
    Field<R> where R: [Comparer<T>];
}

field_trait! {
    #[diagnostic::on_unimplemented(
        message = "`ord` needs an order for every key, and `{R}` has none for `{Self}`",
        label = "this key cannot be ordered",
        note = "a hand-written rule needs `OrdRule`, and a derived one `ord`; `Unordered` and `AsSet` have no order, so remove `ord`",
        note = "`Natural`, and a wrapper with no rule inside, need `Ord` and `Hash`: derive them, or use `Unhashed` for a type with no `Hash`",
        note = "for the type's own `Eq` and `Ord` alone, write `Self(...), impl(Eq, Ord)`, which needs no `Hash`"
    )]
    OrdField<R> where R: [OrdComparer<T>];
    fn order(Self);
}

field_trait! {
    #[diagnostic::on_unimplemented(
        message = "under `ord`, this key needs `Ord` and `Hash`, and `{Self}` lacks one or both",
        label = "this key cannot be ordered or hashed",
        note = "add `#[derive(Hash)]` to `{Self}` if only that is missing, or else name the rule `Unhashed` or `Desc<Unhashed>` after the key",
        note = "for the type's own `Eq` and `Ord` alone, write `Self(...), impl(Eq, Ord)`, which needs no `Hash`"
    )]
    PlainOrdField<R> for Natural where T: [Ord + Hash];
    fn order(Self);
}

field_trait! {
    #[diagnostic::on_unimplemented(
        message = "a key of type `{B}` cannot be matched with `{Self}` under `{R}`",
        label = "this has another type than the key",
        note = "use the same type on both sides, or a rule that takes both, such as `Text`",
        note = "a key with no rule also needs `Eq` and `Hash`: add `#[derive(Hash)]`, or name the rule `Unhashed`"
    )]
    AlsoField<R, B> where R: [CrossComparer<B, T>];
}

field_trait! {
    #[diagnostic::on_unimplemented(
        message = "a key of type `{B}` cannot be ordered against `{Self}` under `{R}`",
        label = "this has another type than the key",
        note = "use the same type on both sides, or a rule that orders both, such as `Text`",
        note = "a key with no rule also needs `Ord` and `Hash`: add `#[derive(Hash)]`, or name the rule `Unhashed`"
    )]
    AlsoOrdField<R, B> where R: [OrdComparer<B, T> + OrdComparer<T>];
    fn order(Self);
    fn order_across(B);
}

/// `Default`, with an error that says why a rule needs it.
#[diagnostic::on_unimplemented(
    message = "the rule `{Self}` needs `Default` to be named in an attribute",
    label = "no default value",
    note = "implement `Default`; or name a value of it, and use that name: `comparer! {{ Name: {Self} = value; }}`"
)]
pub trait NamedRule: Default {}

#[diagnostic::do_not_recommend]
impl<R: Default> NamedRule for R {}

/// Makes the rule that an attribute names.
#[inline]
#[must_use]
pub fn rule<R: NamedRule>() -> R {
    R::default()
}

/// `Copy`, with an error that says why a field needs it.
#[diagnostic::on_unimplemented(
    message = "a key of a packed struct must be `Copy`, and `{Self}` is not",
    label = "this field cannot be borrowed, since it may be unaligned",
    note = "leave it out of the key, or remove `repr(packed)`"
)]
pub trait PackedField: Copy {}

#[diagnostic::do_not_recommend]
impl<T: Copy> PackedField for T {}

/// Copies a field out of a packed struct.
#[inline]
pub fn unpacked<T: PackedField>(field: T) -> T {
    field
}
