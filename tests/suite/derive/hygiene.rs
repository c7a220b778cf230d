//! Generated code among hostile names.

use comparer_core::prelude::*;

use super::assert_keys;

#[no_implicit_prelude]
#[allow(dead_code, non_camel_case_types, non_upper_case_globals, unused_macros, reason = "decoys")]
mod hostile {
    mod core {}
    mod comparer_core {}
    struct Option;
    struct Some;
    struct None;
    struct Ok;
    struct Err;
    struct Result;
    struct bool;
    struct str;
    struct usize;
    trait Hash {}
    trait Hasher {}
    trait Clone {}
    trait Default {}
    trait Sized {}
    const other: u8 = 0;
    const state: u8 = 0;
    const key: u8 = 0;

    macro_rules! matches {
        () => {};
    }

    #[derive(::comparer_core::KeyComparer)]
    #[comparer(ByKey(key, inner.0), ord, also(Twin))]
    #[comparer(ByText(text: ::comparer_core::rules::IgnoreCase, key))]
    pub struct Item<T> {
        pub key: u8,
        pub inner: (u8,),
        pub text: T,
    }

    pub struct Twin {
        pub key: u8,
        pub inner: (u8,),
    }

    #[derive(::comparer_core::KeyComparer)]
    #[comparer(ByVariant(..), ord)]
    pub enum Choice {
        A(u8),
        B { other: u8 },
    }

    ::comparer_core::comparer! {
        pub Stateful: ::comparer_core::rules::IgnoreCase = ::comparer_core::rules::IgnoreCase;
    }

    #[expect(clippy::unused_self, reason = "decoys")]
    impl<T> Item<T> {
        pub fn same(&self) {}
        pub fn hash(&self) {}
        pub fn clone(&self) {}
    }
}

#[test]
fn no_prelude_is_needed_and_local_names_do_not_interfere() {
    use hostile::{ByKey, ByText, ByVariant, Choice, Item};

    let items =
        || [(1, "a"), (1, "A"), (1, "b")].map(|(key, text)| Item { key, inner: (0,), text });
    assert_keys!(ByKey, 1, items());
    assert_keys!(ByText, 2, items());
    assert_keys!(hostile::Stateful, 1, ["a", "A"]);
    assert_keys!(ByVariant, 2, [Choice::A(1), Choice::B { other: 1 }, Choice::A(1)]);
}

#[test]
fn fields_may_be_raw_or_named_like_generated_locals() {
    #[derive(KeyComparer)]
    #[comparer(ByAll(r#type, ..), ord)]
    struct Odd {
        r#type: u8,
        r#fn: u8,
        __other: u8,
        __state: u8,
        __on: u8,
        __c: u8,
    }

    #[derive(KeyComparer)]
    #[comparer(ByFields(r#type, __other, __on), ord)]
    enum Odder {
        Only { r#type: u8, __other: u8, __on: u8 },
    }

    let odd = |n| Odd { r#type: 0, r#fn: 0, __other: 0, __state: n, __on: 0, __c: 0 };
    assert_keys!(ByAll, 2, [1, 2, 1].map(odd));
    assert_eq!(ByAll::FIELDS[..2], ["type", "fn"]);
    assert!(ByAll.matches(&odd(1), &ByAll::key(&0, &0, &0, &1, &0, &0)));
    assert_keys!(ByFields, 2, [1, 2, 1].map(|n| Odder::Only { r#type: 0, __other: n, __on: 0 }));
}

#[test]
fn a_macro_may_make_the_struct() {
    macro_rules! record {
        ($vis:vis $name:ident, $comparer:ident, $field:ident: $ty:ty, $rule:ty, $(#[$more:meta])*) => {
            #[derive(KeyComparer)]
            #[comparer($comparer($field: $rule, inner), ord)]
            $(#[$more])*
            $vis struct $name {
                $field: $ty,
                inner: u8,
            }

            impl $name {
                fn new($field: $ty) -> Self {
                    Self { $field, inner: 0 }
                }
            }
        };
    }
    record!(Made, ByName, name: &'static str, comparer_core::rules::IgnoreCase, #[comparer(Exact(name))]);

    assert_keys!(ByName, 1, ["a", "A"].map(Made::new));
    assert_keys!(Exact, 2, ["a", "A"].map(Made::new));
}

#[test]
fn the_crate_may_be_reached_by_another_path() {
    mod facade {
        pub use comparer_core as renamed;
    }

    #[derive(KeyComparer)]
    #[comparer(crate = facade::renamed)]
    #[comparer(ById(0))]
    struct Item(u8);

    assert_keys!(ById, 1, [Item(1), Item(1)]);
}
