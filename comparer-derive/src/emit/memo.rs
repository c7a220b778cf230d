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
use crate::types::{
    has_elided_lifetime, is_plainly_sized, is_slice_of_unknown, is_unsized, optional_referent,
};

/// One copied value.
struct Slot {
    holder: Holder,
    ty: TokenStream,
    /// What is copied. For `Adopted`, the copy.
    source: TokenStream,
}

/// The type in core that holds a copy.
#[derive(Clone, Copy, Debug, PartialEq)]
enum Holder {
    /// None: the copy has the field's own type, which is cheapest to compile.
    Bare,
    FieldCopy,
    OptionCopy,
    Adopted,
}

impl Holder {
    fn path(self, span: Span) -> TokenStream {
        let name = Ident::new(&format!("{self:?}"), span);
        quote_spanned!(span=> __c::#name)
    }
}

impl Slot {
    fn new(holder: Holder, ty: TokenStream, source: &TokenStream) -> Self {
        Self { holder, ty, source: source.clone() }
    }

    /// The copy's type, its bound, and the expression that makes it.
    fn parts(&self, number: usize) -> [TokenStream; 3] {
        let (Self { holder, ty, source }, path) = (self, self.holder.path(Span::mixed_site()));
        // The compiler checks and evaluates each constant, so only a type that needs one gets it.
        let number = names(ty).iter().any(|name| name.starts_with('\'')).then(|| code!(#number,));
        let (held, bound) =
            (code!(#path<#ty, #number>), code!(for<'__x> #ty: __c::Copyable<#number>));
        let as_itself = code!(for<'__x> #ty: __c::Copyable<#number Copy = #ty>);
        match holder {
            Holder::Bare => {
                [ty.clone(), as_itself, code!(<#ty as __c::Copyable<#number>>::copy(#source))]
            }
            Holder::Adopted => [held, as_itself, source.clone()],
            _ => [held, bound, code!(#path::new(#source))],
        }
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
    let (name, ty, memo) = (&walk.comparer.name, &walk.subject.ty, format_ident!("__Memo{number}"));
    let (arms, same, plans) = if let Some(plans) = plans(walk) {
        (walk.arms("self"), same_as_copy(walk, &plans), plans)
    } else {
        let whole = Plan {
            slots: vec![Slot::new(Holder::FieldCopy, ty.clone(), &code!(self))],
            values: Vec::new(),
        };
        let same =
            code!(<Self as __c::Key<#name>>::same(self, __c::FieldCopy::get(&__other.0.0), __on));
        (vec![Arm { pattern: None, values: Vec::new() }], same, vec![whole])
    };

    // `for<'x>` defers each bound to the first use, so that a key that cannot be cloned still derives.
    let (mut own, mut keyed) = (walk.subject.scope.clone(), walk.scope.clone());
    let marker = (!own.params.is_empty()).then(|| code!(__c::PhantomData));
    let (mut numbers, mut tuples, mut copies) = (0.., Vec::new(), Vec::new());
    for (at, (arm, plan)) in arms.into_iter().zip(&plans).enumerate() {
        let (mut types, mut values) = (Vec::new(), Vec::new());
        for (slot, number) in plan.slots.iter().zip(&mut numbers) {
            let [held, bound, copy] = slot.parts(number);
            own.predicates.extend((slot.holder != Holder::Bare).then(|| bound.clone()));
            keyed.predicates.push(bound);
            types.push(held);
            values.push(copy);
        }
        tuples.push(code!((#(#types,)*)));
        let copy = choice(at, plans.len(), &code!((#(#values,)*)));
        copies.push((arm.pattern, code!(#memo(#copy, #marker))));
    }

    let (payload, keep) = (choices(&tuples), each(copies));
    let params = own.params.iter().map(|param| &param.declaration);
    let arguments = own.params.iter().map(|param| &param.argument);
    let (memo_ty, predicates) = (code!(#memo<#(#arguments),*>), &own.predicates);
    let field = marker.as_ref().map(|marker| code!(#marker<fn(&#ty)>));
    // A struct, since a bare tuple would expose private field types.
    let declaration =
        code!(pub struct #memo<#(#params),*>(#payload, #field) where #(#predicates,)*;);
    let same = same_fn(&memo_ty, &same);
    let members = code! {
        type Memo = #memo_ty;

        #[inline]
        fn copy_key(&self) -> #memo_ty {
            #keep
        }

        #same
    };
    own.predicates.push(code!(for<'__x> #payload: __c::Clone));
    let clone = code!(
        #[inline]
        fn clone(&self) -> Self {
            Self(__c::Clone::clone(&self.0), #marker)
        }
    );
    let clone = implement(&own, &code!(__c::Clone for #memo_ty), &clone);
    [declaration, clone, implement(&keyed, &code!(__c::CopyKey<#name> for #ty), &members)]
        .into_iter()
        .collect()
}

/// The body of the `same` function that takes a copy.
fn same_as_copy(walk: &Walk<'_>, plans: &[Plan]) -> TokenStream {
    let (arms, is_struct) = (walk.arms("self"), walk.subject.fields().is_some());
    let tuple = |plan: &Plan| {
        let slots = (0..plan.slots.len()).map(binding);
        code!((#(#slots,)*))
    };
    let kept = plans.iter().enumerate().map(|(at, plan)| Arm {
        pattern: (!is_struct).then(|| choice(at, plans.len(), &tuple(plan))),
        values: plan.values.clone(),
    });
    let kept: Vec<Arm> = kept.collect();
    let same = if walk.is_main() {
        same(&walk.keys, "same", (&arms, &code!(&__other.0), &kept))
    } else {
        same(&walk.keys, "recognize_across", (&kept, &code!(&__other.0), &arms))
    };
    let unpack = plans.first().filter(|_| is_struct).map(tuple).into_iter();
    code!(#(let #unpack = &__other.0;)* #same)
}

/// Plans a copy of the key's fields. Returns `None` if only the whole item will do.
fn plans(walk: &Walk<'_>) -> Option<Vec<Plan>> {
    let variants = walk.subject.variants.iter().zip(walk.arms("self")).zip(&walk.keys);
    let plan = variants.map(|((variant, arm), keys)| {
        let mut plan = Plan::default();
        let mut roots = Vec::<(String, usize)>::new();
        for ((value, reference), key) in variant.values.iter().zip(&arm.values).zip(keys) {
            let (next, span) = (plan.slots.len(), shown_at(value.span));
            let kept = |holder: Holder, slot| {
                let (path, binding) = (holder.path(span), binding(slot));
                match holder {
                    Holder::Bare => quote_spanned!(span=> &*#binding),
                    _ if !walk.is_main() => quote_spanned!(span=> #path::recalled(#binding)),
                    Holder::OptionCopy => quote_spanned!(span=> &#path::get(#binding)),
                    _ => quote_spanned!(span=> #path::get(#binding)),
                }
            };
            let direct = if walk.is_main() {
                of_value(
                    value,
                    reference,
                    variant.fields.last() == Some(&value.path.first.to_string()),
                )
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
                plan.slots.push(Slot::new(
                    Holder::FieldCopy,
                    value.root_ty.clone()?,
                    &code!(&#root),
                ));
                roots.push((name, next));
                next
            };
            let root = kept(Holder::FieldCopy, slot);
            plan.values.push(borrow(value, quote_spanned!(span=> (*#root)), &value.path.rest));
        }
        Some(plan)
    });
    plan.collect()
}

/// A slot for the value's owned form, if its type is known and has one. Only a last field can lack a size.
fn of_value(value: &Value, reference: &TokenStream, is_last: bool) -> Option<Slot> {
    let tokens = value.ty.as_ref()?;
    if !value.stated {
        let holder =
            if is_last && !is_plainly_sized(tokens) { Holder::FieldCopy } else { Holder::Bare };
        return Some(Slot::new(holder, tokens.clone(), reference));
    }
    let stated: Type = syn::parse2(tokens.clone()).ok()?;
    let (holder, ty) = match optional_referent(&stated) {
        Some(referent) if has_elided_lifetime(tokens) => (Holder::OptionCopy, referent),
        _ => (Holder::FieldCopy, &stated),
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
        return of_value(value, reference, true)
            .filter(|slot| slot.ty.to_string() == ty.to_string());
    }
    // A copy cannot borrow from the item, as a counterpart with a lifetime might.
    let borrows = names(ty).iter().any(|name| name.starts_with('\''));
    let KeyCalls { span, own, rule, .. } = key;
    let addresses = quote_spanned!(*span=> |__value| <_ as #own>::addresses(__value, #rule));
    let copy = code!(__c::Adopt::<#ty, _>::new(#reference).adopt(#addresses));
    (!borrows).then(|| Slot { holder: Holder::Adopted, ty: ty.clone(), source: copy })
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
