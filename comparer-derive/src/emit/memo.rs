//! The copy of a key that a lazy operator keeps when it gives an owned item away.

use proc_macro2::{Span, TokenStream};
use quote::format_ident;
use syn::Ident;

use super::compare::{same, same_fn};
use super::implement;
use super::walk::{Arm, Walk, borrow, each};
use crate::model::Value;
use crate::tokens::{names, shown_at};

/// One copied field.
struct Slot {
    ty: TokenStream,
    /// Makes the copy.
    copy: TokenStream,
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
            (arm.pattern.clone(), choice(at, plans.len(), &code!((#(#copies,)*))))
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
            same(&walk.keys, "same_across", (&kept, &code!(&__other.0), &arms))
        };
        let unpack = walk.subject.fields().map(|_| {
            let slots = (0..plans[0].slots.len()).map(binding);
            code!(let (#(#slots,)*) = &__other.0;)
        });
        (plans, keep, code!(#unpack #same))
    } else {
        let whole = Slot { ty: ty.clone(), copy: TokenStream::new() };
        let same = code!(<Self as __c::Key<#name>>::same(self, __c::Kept::get(&__other.0.0), __on));
        (
            vec![Plan { slots: vec![whole], values: Vec::new() }],
            code!((__c::Kept::new(self),)),
            same,
        )
    };

    // `for<'x>` defers each bound to the first use, so that a key that cannot be cloned still derives.
    let mut bounds = Vec::new();
    let mut tuples = Vec::new();
    for plan in &plans {
        let kept = plan.slots.iter().map(|Slot { ty, .. }| {
            let number = bounds.len();
            bounds.push(code!(for<'__x> #ty: __c::CopyField<#number>));
            code!(__c::Kept<#ty, #number>)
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
    let keep = if arms.is_empty() { keep } else { code!(#memo({ #keep }, __c::PhantomData)) };
    let members = code! {
        type Memo = #memo_ty;

        #[inline]
        fn keep(&self) -> #memo_ty {
            #keep
        }

        #same
    };
    let clone = implement(&own, &code!(__c::Clone for #memo_ty), &clone);
    let keep = implement(&keyed, &code!(__c::Keep<#name> for #ty), &members);
    // A struct, since a bare tuple would expose private field types.
    code! {
        pub struct #memo<#(#params),*>(#payload, __c::PhantomData<fn(&#ty)>) where #(#predicates,)*;
        #clone
        #keep
    }
}

/// Plans a copy of the key's fields. Returns `None` if only the whole item will do.
fn plans(walk: &Walk<'_>, arms: &[Arm]) -> Option<Vec<Plan>> {
    let variants = walk.subject.variants.iter().zip(arms);
    let plan = variants.map(|(variant, arm)| {
        let mut plan = Plan::default();
        let mut roots = Vec::<(String, usize)>::new();
        for (value, reference) in variant.values.iter().zip(&arm.values) {
            let (next, span) = (plan.slots.len(), shown_at(value.span));
            let kept = |slot| {
                let binding = binding(slot);
                quote::quote_spanned!(span=> __c::Kept::get(#binding))
            };
            if let Some(slot) = direct(walk, value, reference) {
                plan.slots.push(slot);
                plan.values.push(kept(next));
                continue;
            }
            // The value's type is unknown, so copy the field that it is reached from, once.
            let name = value.path.first.to_string();
            let slot = if let Some((_, slot)) = roots.iter().find(|(root, _)| *root == name) {
                *slot
            } else {
                let root = walk.root(variant, value, "self");
                plan.slots
                    .push(Slot { ty: value.root_ty.clone()?, copy: code!(__c::Kept::new(&#root)) });
                roots.push((name, next));
                next
            };
            let root = kept(slot);
            plan.values.push(borrow(
                value,
                quote::quote_spanned!(span=> (*#root)),
                &value.path.rest,
            ));
        }
        Some(plan)
    });
    plan.collect()
}

/// A slot for the value itself, if its type is known and can be cloned.
fn direct(walk: &Walk<'_>, value: &Value, reference: &TokenStream) -> Option<Slot> {
    let unsized_view = |ty: &TokenStream| {
        let text = ty.to_string();
        text == "str" || text.starts_with('[') && !text.contains(';')
    };
    if walk.is_main() {
        let ty = value.ty.clone().filter(|ty| !unsized_view(ty))?;
        return Some(Slot { ty, copy: code!(__c::Kept::new(#reference)) });
    }
    // A copy cannot borrow from the item, as a counterpart with a lifetime might.
    let ty = walk.comparer.key_type(value.key, &walk.subject.scope)?;
    let borrows = names(ty).iter().any(|name| name.starts_with('\''));
    (!borrows && !unsized_view(ty)).then(|| Slot {
        ty: ty.clone(),
        copy: code!(__c::Adopt::<#ty, _>::new(#reference).adopt()),
    })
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
