//! The copy of a key that a lazy operator keeps when it gives an owned item away.

use proc_macro2::{Span, TokenStream};
use quote::{ToTokens, format_ident, quote_spanned};
use syn::{Ident, Type};

use super::calls::KeyCalls;
use super::compare::{same, same_fn};
use super::item::implement;
use super::walk::{Arm, Walk, borrow, each};
use crate::model::Value;
use crate::tokens::{names, shown_at};
use crate::types::{has_elided_lifetime, is_slice_of_unknown, is_unsized, optional_referent};

/// One copied field.
struct Slot {
    /// The type in core that holds it.
    holder: &'static str,
    ty: TokenStream,
    /// Makes the copy.
    copy: TokenStream,
}

impl Slot {
    fn new(holder: &'static str, ty: TokenStream, reference: &TokenStream) -> Self {
        let name = Ident::new(holder, Span::mixed_site());
        Self { holder, ty, copy: code!(__c::#name::new(#reference)) }
    }
}

/// One variant's copy.
#[derive(Default)]
struct Plan {
    slots: Vec<Slot>,
    /// The value of each key, out of the slots.
    values: Vec<TokenStream>,
}

pub(super) fn emit(walk: &Walk<'_>, number: usize) -> TokenStream {
    let (name, ty) = (&walk.comparer.name, &walk.subject.ty);
    let memo = format_ident!("__Memo{number}");
    let arms = walk.arms("self");

    let (plans, keep, same) = if let Some(plans) = plans(walk, &arms) {
        let keep = each(arms.iter().zip(&plans).enumerate().map(|(at, (arm, plan))| {
            let copies = plan.slots.iter().map(|slot| &slot.copy);
            // Clippy objects to a block that ends in `()`.
            let is_unit = plan.slots.is_empty();
            let copy = if is_unit {
                code!(<() as __c::Default>::default())
            } else {
                code!((#(#copies,)*))
            };
            (arm.pattern.clone(), choice(at, plans.len(), &copy))
        }));
        let kept: Vec<Arm> = plans
            .iter()
            .enumerate()
            .map(|(at, plan)| {
                let slots = (0..plan.slots.len()).map(binding);
                let pattern = arms[at]
                    .pattern
                    .is_some()
                    .then(|| choice(at, plans.len(), &code!((#(#slots,)*))));
                Arm { pattern, values: plan.values.clone() }
            })
            .collect();
        let same = if walk.is_main() {
            same(&walk.keys, "same", (&arms, &code!(&__other.0), &kept))
        } else {
            same(&walk.keys, "recognize_across", (&kept, &code!(&__other.0), &arms))
        };
        let unpack = walk.subject.fields().map(|_| {
            let slots = (0..plans[0].slots.len()).map(binding);
            code!(let (#(#slots,)*) = &__other.0;)
        });
        (plans, keep, code!(#unpack #same))
    } else {
        let whole = Slot::new("FieldCopy", ty.clone(), &code!(self));
        let same =
            code!(<Self as __c::Key<#name>>::same(self, __c::FieldCopy::get(&__other.0.0), __on));
        (
            vec![Plan { slots: vec![whole], values: Vec::new() }],
            code!((__c::FieldCopy::new(self),)),
            same,
        )
    };

    // `for<'x>` defers each bound to the first use, so that a key that cannot be cloned still derives.
    let mut bounds = Vec::new();
    let mut tuples = Vec::new();
    for plan in &plans {
        let kept = plan.slots.iter().map(|Slot { holder, ty, .. }| {
            let (number, name) = (bounds.len(), Ident::new(holder, Span::mixed_site()));
            let bound = if *holder == "Adopted" { code!(Adoptable) } else { code!(Copyable) };
            bounds.push(code!(for<'__x> #ty: __c::#bound<#number>));
            code!(__c::#name<#ty, #number>)
        });
        tuples.push(code!((#(#kept,)*)));
    }
    let payload = choices(&tuples);
    let (mut own, mut keyed) = (walk.subject.scope.clone(), walk.scope.clone());
    own.predicates.extend(bounds.iter().cloned());
    keyed.predicates.extend(bounds);

    let params = own.params.iter().map(|param| &param.declaration);
    let arguments = own.params.iter().map(|param| &param.argument);
    let (memo_ty, predicates) = (code!(#memo<#(#arguments),*>), &own.predicates);
    let clone = code! {
        #[inline]
        fn clone(&self) -> Self {
            Self(__c::Clone::clone(&self.0), __c::PhantomData)
        }
    };
    let same = same_fn(&memo_ty, &same);
    // For an empty enum, wrapping the copy would be unreachable code.
    let keep = if arms.is_empty() { keep } else { code!(#memo(#keep, __c::PhantomData)) };
    let members = code! {
        type Memo = #memo_ty;

        #[inline]
        fn copy_key(&self) -> #memo_ty {
            #keep
        }

        #same
    };
    let clone = implement(&own, &code!(__c::Clone for #memo_ty), &clone);
    let keep = implement(&keyed, &code!(__c::CopyKey<#name> for #ty), &members);
    // A struct, since a bare tuple would expose private field types.
    code! {
        pub struct #memo<#(#params),*>(#payload, __c::PhantomData<fn(&#ty)>) where #(#predicates,)*;
        #clone
        #keep
    }
}

/// Plans a copy of the key's fields. Returns `None` if only the whole item will do.
fn plans(walk: &Walk<'_>, arms: &[Arm]) -> Option<Vec<Plan>> {
    let variants = walk.subject.variants.iter().zip(arms).zip(&walk.keys);
    let plan = variants.map(|((variant, arm), keys)| {
        let mut plan = Plan::default();
        let mut roots = Vec::<(String, usize)>::new();
        for ((value, reference), key) in variant.values.iter().zip(&arm.values).zip(keys) {
            let (next, span) = (plan.slots.len(), shown_at(value.span));
            let kept = |holder: &str, slot| {
                let (name, binding) = (Ident::new(holder, span), binding(slot));
                match holder {
                    _ if !walk.is_main() => quote_spanned!(span=> __c::#name::recalled(#binding)),
                    "OptionCopy" => quote_spanned!(span=> &__c::#name::get(#binding)),
                    _ => quote_spanned!(span=> __c::#name::get(#binding)),
                }
            };
            let direct = if walk.is_main() {
                of_value(value, reference)
            } else {
                of_also(walk, value, (reference, key))
            };
            if let Some(slot) = direct {
                plan.values.push(kept(slot.holder, next));
                plan.slots.push(slot);
                continue;
            }
            // The value's type is unknown, so copy the field that it is reached from, once.
            let name = value.path.first.to_string();
            let slot = if let Some((_, slot)) = roots.iter().find(|(root, _)| *root == name) {
                *slot
            } else {
                let root = walk.root(variant, value, "self");
                plan.slots.push(Slot::new("FieldCopy", value.root_ty.clone()?, &code!(&#root)));
                roots.push((name, next));
                next
            };
            let root = kept("FieldCopy", slot);
            plan.values.push(borrow(value, quote_spanned!(span=> (*#root)), &value.path.rest));
        }
        Some(plan)
    });
    plan.collect()
}

/// A slot for the value's owned form, if its type is known and has one.
fn of_value(value: &Value, reference: &TokenStream) -> Option<Slot> {
    let tokens = value.ty.as_ref()?;
    if !value.stated {
        return Some(Slot::new("FieldCopy", tokens.clone(), reference));
    }
    let stated: Type = syn::parse2(tokens.clone()).ok()?;
    let (holder, ty) = match optional_referent(&stated) {
        Some(referent) if has_elided_lifetime(tokens) => ("OptionCopy", referent),
        _ => ("FieldCopy", &stated),
    };
    // What holds a slice may be `Clone` though the elements are not.
    let tokens = ty.to_token_stream();
    (!has_elided_lifetime(&tokens) && !is_slice_of_unknown(ty))
        .then(|| Slot::new(holder, tokens, reference))
}

/// A slot for a value of an `also` type, as the declaring type's.
fn of_also(
    walk: &Walk<'_>,
    value: &Value,
    (reference, key): (&TokenStream, &KeyCalls),
) -> Option<Slot> {
    let ty = walk.comparer.key_type(value.key, &walk.subject.scope)?;
    if syn::parse2(ty.clone()).is_ok_and(|ty| is_unsized(&ty)) {
        return of_value(value, reference).filter(|slot| slot.ty.to_string() == ty.to_string());
    }
    // A copy cannot borrow from the item, as a counterpart with a lifetime might.
    let borrows = names(ty).iter().any(|name| name.starts_with('\''));
    let KeyCalls { span, own, rule, .. } = key;
    let addresses = quote_spanned!(*span=> |__value| <_ as #own>::addresses(__value, #rule));
    let copy = code!(__c::Adopt::<#ty, _>::new(#reference).adopt(#addresses));
    (!borrows).then(|| Slot { holder: "Adopted", ty: ty.clone(), copy })
}

fn binding(slot: usize) -> Ident {
    format_ident!("__kept{slot}", span = Span::mixed_site())
}

/// A type that holds one of `types`: a balanced tree of `Result`s, since an enum's fields are public.
fn choices(types: &[TokenStream]) -> TokenStream {
    match types {
        [] => code!(__c::Infallible),
        [only] => only.clone(),
        _ => {
            let (first, second) = types.split_at(types.len() / 2);
            let (first, second) = (choices(first), choices(second));
            code!(__c::Result<#first, #second>)
        }
    }
}

/// The value or pattern for number `at` of `count` [`choices`].
fn choice(at: usize, count: usize, inner: &TokenStream) -> TokenStream {
    let half = count / 2;
    if count <= 1 {
        inner.clone()
    } else if at < half {
        let inner = choice(at, half, inner);
        code!(__c::Ok(#inner))
    } else {
        let inner = choice(at - half, count - half, inner);
        code!(__c::Err(#inner))
    }
}
