//! From a model to code. Nothing here can fail.
//!
//! Locals have mixed-site spans and every path starts at `__c`, so no name of the user's can interfere.
//! No lint is allowed unless the user allows it, since that would break a user's `forbid`.

/// `quote!`, as the macro's own code.
macro_rules! code {
    ($($tokens:tt)*) => {
        quote::quote_spanned!(proc_macro2::Span::mixed_site()=> $($tokens)*)
    };
}

mod bounds;
mod bytes;
mod calls;
mod compare;
mod explain;
mod item;
mod memo;
mod own;
mod plan;
mod probe;
mod state;
mod tree;
mod walk;
mod warnings;

use proc_macro2::TokenStream;
use quote::ToTokens;
use syn::{Expr, Ident, Path, Visibility};

use crate::model::{Comparer, Tree};
use crate::parse::State;
use crate::scope::Scope;
use crate::tokens::{display, rewrite};
use walk::Walk;

pub(crate) fn comparer(comparer: &Comparer, krate: &Path) -> TokenStream {
    let subjects = std::iter::once(&comparer.main).chain(&comparer.also);
    let walks: Vec<Walk<'_>> = subjects.map(|subject| Walk::new(comparer, subject)).collect();
    let mut impls = own::emit(&walks[0]);
    impls.extend(warnings::of_keys(comparer));
    impls.extend(warnings::order_of_variants(comparer));
    impls.extend(warnings::order_of_fields(comparer));
    impls.extend(comparer.tree.is_some().then(|| tree::node(&walks[0])));
    let declaration = (!comparer.is_self() && comparer.tree.is_none()).then(|| {
        impls.extend(named(&walks));
        declaration(&comparer.name, &comparer.vis, &comparer.docs, || describe(comparer))
    });
    beside(declaration.as_ref(), krate, &comparer.allowed, &warnings::around(comparer, impls))
}

pub(crate) fn tree(tree: &Tree, krate: &Path) -> TokenStream {
    let describe = || " Compares the members of this tree, and all that they hold.".into();
    beside(
        Some(&declaration(&tree.name, &tree.vis, &tree.docs, describe)),
        krate,
        &[],
        &tree::impls(tree),
    )
}

pub(crate) fn state(state: &State, krate: &Path) -> TokenStream {
    let describe = || " Compares as a comparer that is made once, at its first use.".into();
    let declaration = declaration(&state.name, &state.vis, &state.docs, describe);
    beside(Some(&declaration), krate, &[], &state::impls(state))
}

/// A declaration, and impls that have core's hidden items in scope.
fn beside(
    declaration: Option<&TokenStream>,
    krate: &Path,
    allowed: &[TokenStream],
    impls: &TokenStream,
) -> TokenStream {
    code! {
        #declaration

        #(#[allow(#allowed)])*
        const _: () = {
            use #krate::__private as __c;

            #impls
        };
    }
}

fn declaration(
    name: &Ident,
    vis: &Visibility,
    docs: &[Expr],
    describe: impl FnOnce() -> String,
) -> TokenStream {
    let docs = match docs {
        [] => vec![describe().to_token_stream()],
        docs => docs.iter().map(ToTokens::to_token_stream).collect(),
    };
    code! {
        #(#[doc = #docs])*
        #[derive(::core::clone::Clone, ::core::marker::Copy, ::core::fmt::Debug, ::core::default::Default)]
        #vis struct #name;
    }
}

/// The impls of a comparer with a name. `walks` starts with the declaring type's.
fn named(walks: &[Walk<'_>]) -> TokenStream {
    let comparer @ Comparer { name, keys, .. } = walks[0].comparer;
    // An enum with no listed fields has one key all the same.
    let mut fields: Vec<&str> = keys.iter().map(|key| key.name.as_str()).collect();
    let only_variant = (fields.is_empty() && comparer.main.fields().is_none()).then(|| {
        fields.push("variant");
        code!(
            const ONLY_VARIANT: __c::bool = true;
        )
    });
    let (count, nature) = (fields.len(), nature(comparer));

    let mut impls = probe::emit(walks);
    for (position, walk) in walks.iter().enumerate() {
        impls.extend([compare::record(walk), compare::key(walk), memo::emit(walk, position)]);
        if comparer.explain {
            impls.extend(explain::emit(&walks[..position], walk));
        }
        impls.extend(comparer.bytes.then(|| bytes::emit(walk)));
        for earlier in &walks[..position] {
            impls.extend([compare::pair(earlier, walk), compare::reversed(earlier, walk)]);
        }
    }

    code! {
        #[automatically_derived]
        impl __c::AnyComparer for #name {
            type Domain = __c::Records<Self>;
            type Family = __c::AllKeys;
            #nature
        }

        #[automatically_derived]
        impl __c::KeyComparer for #name {
            const FIELDS: &'static [&'static __c::str] = &[#(#fields),*];
            type Positions = __c::Positions<#count>;
            #only_variant
        }

        #impls
    }
}

/// Says so if the keys are fields as they stand, or one integer.
fn nature(comparer: &Comparer) -> Option<TokenStream> {
    let keys = &comparer.keys;
    let plain = keys.iter().all(|key| key.is_plain() && !key.name.ends_with(')'));
    let only = comparer.key_type(0, &Scope::default()).filter(|_| keys.len() == 1);
    let integer = match only {
        Some(ty) if keys[0].rule.is_none() => {
            code!({ use __c::Otherwise as _; __c::Is::<#ty>::INTEGER })
        }
        _ if plain => code!(false),
        _ => return None,
    };
    Some(code!(const NATURE: __c::Nature = __c::Nature::derived(#plain, #integer);))
}

/// The comparer's documentation.
fn describe(comparer: &Comparer) -> String {
    let list = |items: Vec<String>| match items.split_last() {
        Some((last, others @ [_, ..])) => format!("{} and {last}", others.join(", ")),
        _ => items.concat(),
    };
    let subjects = std::iter::once(&comparer.main).chain(&comparer.also);
    let as_written = |ty: &TokenStream| {
        rewrite(ty.clone(), &mut |name, is_lifetime| {
            (is_lifetime && name.to_string().starts_with("__")).then(|| code!(_))
        })
    };
    let types =
        subjects.map(|subject| format!("`{}`", display(&as_written(&subject.ty)))).collect();
    let variant = comparer.main.fields().is_none().then(|| "its variant".to_owned());
    let keys = comparer.keys.iter().map(|key| match &key.rule {
        Some(rule) => format!("`{}: {}`", key.name, display(rule)),
        None => format!("`{}`", key.name),
    });
    let verb = if comparer.ord { "Compares and orders" } else { "Compares" };
    let keys = list(variant.into_iter().chain(keys).collect());
    format!(" {verb} {} by {}.", list(types), if keys.is_empty() { "no key" } else { &keys })
}
