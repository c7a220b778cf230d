//! One key under its rule.
//!
//! Generated code reaches a key through just one of these traits, always at the key's own tokens.
//! A misfit thus gives identical errors, which the compiler shows once.
//!
//! `I` tells where-clauses apart whose types differ only in lifetimes, which would be ambiguous.

use core::cmp::Ordering;
use core::hash::Hasher;

use crate::{Comparer, CrossComparer, OrdComparer};

macro_rules! field_trait {
    (
        $(#[$attr:meta])*
        $name:ident<R $(, $other:ident)?> where R: [$($bound:tt)*];
        $(fn $method:ident($b:ty) -> $output:ty = $call:ident;)*
    ) => {
        $(#[$attr])*
        #[allow(missing_docs)]
        pub trait $name<R, $($other: ?Sized,)? const I: usize = 0> {
            fn hash<H: Hasher>(&self, rule: R, state: &mut H);
            $(fn $method(a: &$b, b: &Self, rule: R) -> $output;)*
        }

        #[diagnostic::do_not_recommend]
        impl<T: ?Sized, R: $($bound)*, $($other: ?Sized,)? const I: usize> $name<R, $($other,)? I> for T {
            #[inline(always)]
            fn hash<H: Hasher>(&self, rule: R, state: &mut H) {
                rule.hash_key(self, state);
            }
            $(
                #[inline]
                fn $method(a: &$b, b: &Self, rule: R) -> $output {
                    rule.$call(a, b)
                }
            )*
        }
    };
}

field_trait! {
    #[diagnostic::on_unimplemented(
        message = "a key with no rule needs `Eq` and `Hash`, and `{Self}` lacks them",
        label = "this key cannot be compared",
        note = "implement both for `{Self}`, or name a rule after the key: `Float` for a float, `Unordered` for a hash map, or the type's own comparer"
    )]
    PlainField<R> where R: [Comparer<T>];
    fn same(Self) -> bool = equals;
}

field_trait! {
    #[diagnostic::on_unimplemented(
        message = "the rule `{R}` cannot compare `{Self}`",
        label = "the rule does not fit this key's type",
        note = "choose a rule for this type, or wrap it: `Optional<R>` for an `Option`, `Each<R>` for a list"
    )]
    Field<R> where R: [Comparer<T>];
    fn same(Self) -> bool = equals;
}

field_trait! {
    #[diagnostic::on_unimplemented(
        message = "`ord` needs an order for every key, and `{R}` has none for `{Self}`",
        label = "this key cannot be ordered",
        note = "a key with no rule needs `Ord` and `Hash`, a hand-written rule `OrdRule`, and a derived one `ord`; or remove `ord`"
    )]
    OrdField<R> where R: [OrdComparer<T>];
    fn same(Self) -> bool = equals;
    fn order(Self) -> Ordering = compare;
}

field_trait! {
    #[diagnostic::on_unimplemented(
        message = "a key of type `{B}` cannot be matched with `{Self}` under `{R}`",
        label = "this has another type than the key",
        note = "use the same type on both sides, or a rule that takes both, such as `Text`"
    )]
    AlsoField<R, B> where R: [CrossComparer<B, T>];
    fn same(Self) -> bool = equals;
    fn same_across(B) -> bool = matches;
}

field_trait! {
    #[diagnostic::on_unimplemented(
        message = "a key of type `{B}` cannot be ordered against `{Self}` under `{R}`",
        label = "this has another type than the key",
        note = "use the same type on both sides, or a rule that orders both, such as `Text`"
    )]
    AlsoOrdField<R, B> where R: [OrdComparer<B, T> + OrdComparer<T>];
    fn same(Self) -> bool = equals;
    fn same_across(B) -> bool = matches;
    fn order(Self) -> Ordering = compare;
    fn order_across(B) -> Ordering = compare;
}

/// `Default`, with an error that says why a rule needs it.
#[diagnostic::on_unimplemented(
    message = "the rule `{Self}` needs `Default` to be named in an attribute",
    label = "no default value",
    note = "implement `Default`; for a rule with state, use `by_field(...).using(rule)`"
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

/// `Clone`, with an error that says why a copy is needed.
#[diagnostic::on_unimplemented(
    message = "this keeps a copy of each owned item's key, but `{Self}` cannot be cloned",
    label = "the key cannot be copied",
    note = "iterate by reference with `.iter()`, which copies nothing, or implement `Clone` for `{Self}`"
)]
pub trait CopyField<const I: usize> {
    /// `Self`, under a name that is sized even where `Self` is not.
    type Copy: Clone;
    /// Clones the field.
    fn copy(&self) -> Self::Copy;
    /// Takes a value that is a copy already.
    fn own(self) -> Self::Copy
    where
        Self: Sized;
    /// Borrows the copy.
    fn view(copy: &Self::Copy) -> &Self;
}

#[diagnostic::do_not_recommend]
impl<T: Clone, const I: usize> CopyField<I> for T {
    type Copy = T;

    #[inline]
    fn copy(&self) -> T {
        self.clone()
    }

    #[inline]
    fn own(self) -> T {
        self
    }

    #[inline]
    fn view(copy: &T) -> &T {
        copy
    }
}

/// A copied field.
#[allow(missing_debug_implementations)]
pub struct Kept<T: CopyField<I> + ?Sized, const I: usize>(pub(super) T::Copy);

impl<T: CopyField<I> + ?Sized, const I: usize> Kept<T, I> {
    /// Copies the field.
    #[inline]
    pub fn new(field: &T) -> Self {
        Self(field.copy())
    }

    /// Borrows the copy.
    #[inline]
    pub fn get(&self) -> &T {
        T::view(&self.0)
    }
}

impl<T: CopyField<I> + ?Sized, const I: usize> Clone for Kept<T, I> {
    fn clone(&self) -> Self {
        Self(self.0.clone())
    }
}
