//! Keys for one variant, skipped fields, and lists that leave nothing.

use std::collections::HashSet;
use std::io;

use comparer_core::laws;
use comparer_core::prelude::*;
use comparer_core::rules::{Desc, Float, IgnoreCase};

use super::assert_keys;

#[derive(Clone)]
struct Span(#[expect(dead_code, reason = "no key reads it")] u32);

#[test]
fn each_variant_may_have_keys_of_its_own() {
    #[derive(KeyComparer)]
    #[comparer(Same(Num.0: Float, Io.0.kind(), Parse.message: IgnoreCase, Add.0: Same, Add.1: Same, .., !Add.2), explain)]
    enum Value {
        Num(f64),
        Io(io::Error),
        Parse { message: String },
        Add(Box<Value>, Box<Value>, #[expect(dead_code, reason = "left out")] Span),
        Count(u8, u8, u8),
    }

    let io = |kind, text| Value::Io(io::Error::new(kind, text));
    let add = |n, at| Value::Add(Box::new(Value::Num(n)), Box::new(Value::Num(1.0)), Span(at));
    let values = [
        Value::Num(0.0),
        Value::Num(-0.0),
        io(io::ErrorKind::NotFound, "a"),
        io(io::ErrorKind::NotFound, "b"),
        io(io::ErrorKind::TimedOut, "a"),
        Value::Parse { message: "oh".into() },
        Value::Parse { message: "OH".into() },
        add(1.0, 1),
        add(1.0, 2),
        add(2.0, 1),
        Value::Count(0, 0, 1),
        Value::Count(0, 0, 2),
    ];
    assert_eq!(laws::check(&Same, &values), Ok(()));
    assert_eq!(values.iter().distinct(Same).count(), 8);
    assert_eq!(
        Same::FIELDS,
        ["Num.0", "Io.0.kind()", "Parse.message", "Add.0", "Add.1", "0", "1", "2"]
    );
    assert_eq!(Same.explain(&values[7], &values[9]).to_string(), "Add.0.Num.0: 1.0 -> 2.0");
    assert!(Same.differences(&values[2], &values[4]).eq(["Io.0.kind()"]));
}

#[test]
fn a_key_for_one_variant_takes_the_place_of_the_key_for_all() {
    #[derive(Clone, KeyComparer)]
    #[comparer(Same(0, Host.0: Desc<IgnoreCase>, !Secret.0, str::len(Size.0)), ord)]
    #[comparer(OnlyHosts(.., !0, Host.0))]
    enum Name {
        Path(&'static str),
        Host(&'static str),
        Secret(#[expect(dead_code, reason = "left out")] &'static str),
        Size(&'static str),
    }

    let all = || {
        [Name::Path, Name::Host, Name::Secret, Name::Size]
            .map(|name| ["a", "A", "bb"].map(name))
            .concat()
    };
    assert_keys!(Same, 3 + 2 + 1 + 2, all());
    assert_keys!(OnlyHosts, 1 + 3 + 1 + 1, all());
    assert_eq!(laws::check_order(&Same, &all()), Ok(()));
    assert!(Same.compare(&Name::Host("b"), &Name::Host("A")).is_lt());
    assert_eq!(Same::FIELDS, ["0", "Host.0", "str::len(Size.0)"]);
}

#[test]
#[expect(non_snake_case, reason = "the field has a variant's name")]
fn a_field_with_a_variants_name_wins() {
    #[derive(KeyComparer)]
    #[comparer(Same(Pair.0))]
    enum Odd {
        Pair(#[expect(dead_code, reason = "no key reads it")] u8),
        Named { Pair: (u8, u8) },
    }

    let named = |Pair| Odd::Named { Pair };
    assert_keys!(
        Same,
        3,
        [Odd::Pair(1), Odd::Pair(2), named((1, 1)), named((1, 2)), named((2, 1))]
    );
}

#[test]
fn no_rest_takes_a_skipped_field_but_a_list_may_name_it() {
    #[derive(KeyComparer)]
    #[comparer(Self(..), impl(Eq, Hash))]
    #[comparer(WithLine(line, ..))]
    struct Entry {
        name: &'static str,
        #[comparer(skip)]
        line: u32,
        #[cfg(any())]
        #[comparer(skip)]
        span: Span,
    }

    #[derive(KeyComparer)]
    #[comparer(Same(..))]
    enum Token {
        Word(
            u8,
            #[comparer(skip)]
            #[expect(dead_code, reason = "skipped")]
            Span,
        ),
        Range(u8, u8),
    }

    let entries = || [("a", 1), ("a", 2), ("b", 1)].map(|(name, line)| Entry { name, line });
    assert_eq!(HashSet::from(entries()).len(), 2);
    assert_keys!(WithLine, 3, entries());
    assert_keys!(
        Same,
        3,
        [Token::Word(1, Span(1)), Token::Word(1, Span(2)), Token::Range(1, 1), Token::Range(1, 2)]
    );
}

#[test]
fn a_rest_that_leaves_nothing_makes_all_values_the_same() {
    #[derive(KeyComparer)]
    #[comparer(Same(.., !span), ord, explain, impl(Eq, Hash))]
    struct Comma {
        #[expect(dead_code, reason = "left out")]
        span: Span,
    }

    #[derive(KeyComparer)]
    #[comparer(Self(..), impl(Eq, Hash, Ord))]
    struct Unit;

    assert_keys!(Same, 1, [1, 2].map(|at| Comma { span: Span(at) }));
    assert!(Same::FIELDS.is_empty() && Same::select(["span"]).is_err());
    assert_same!(Comma { span: Span(1) }, Comma { span: Span(2) }, Same);
    assert!(Unit.cmp(&Unit).is_eq());
}
