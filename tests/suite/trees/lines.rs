//! What a tree's explanation prints. No member here is `Debug`.

use std::collections::{BTreeSet, HashMap};
use std::ops::Range;

use comparer_core::prelude::*;
use comparer_core::rules::{
    AsList, AsTarget, Each, Float, IgnoreCase, NoneAsEmpty, Optional, Unordered,
};
use smallvec::{Array, SmallVec};

use super::Span;

#[derive(Clone, Debug, PartialEq, Eq, Hash)]
struct Symbol(u32);

struct ArenaBox<'a, T>(&'a T);

impl<T> std::ops::Deref for ArenaBox<'_, T> {
    type Target = T;

    fn deref(&self) -> &T {
        self.0
    }
}

comparer! {
    /// Trees that differ only in where they came from.
    Spanless {
        !Span,
        Symbol,
        f64: Float,
        for<A: Array> SmallVec<A>: AsList<Each<Spanless>>,
        for<'a, T> ArenaBox<'a, T>: AsTarget<Spanless>,
    }, explain;
}

#[derive(Clone, KeyComparer)]
#[comparer(in Spanless)]
enum Expr {
    Num(f64, Span),
    Name(Symbol),
    Call(Box<Call>),
    Group(Span, Span, Box<Expr>, Span),
    Hole,
    Comma { span: Span },
}

#[derive(Clone, KeyComparer)]
#[comparer(in Spanless(flags: Unordered<Spanless>, .., !comments))]
struct Call {
    callee: Expr,
    args: Vec<Expr>,
    flags: Vec<Expr>,
    comments: Vec<String>,
    span: Span,
}

fn num(value: f64) -> Expr {
    Expr::Num(value, Span(7))
}

fn call(args: &[Expr], flags: &[Expr], at: u32) -> Expr {
    let (args, flags, comments) = (args.to_vec(), flags.to_vec(), vec![format!("secret {at}")]);
    Expr::Call(Box::new(Call {
        callee: Expr::Name(Symbol(1)),
        args,
        flags,
        comments,
        span: Span(at),
    }))
}

fn lines<T>(a: &T, b: &T) -> String
where
    Spanless: Explain<T>,
{
    Spanless.explain(a, b).to_string()
}

#[test]
fn a_path_names_the_variants_and_passes_over_a_newtype() {
    assert_eq!(
        lines(&call(&[num(1.0)], &[], 0), &call(&[num(2.0)], &[], 5)),
        "Call.args[0].Num.0: 1.0 -> 2.0"
    );
    assert_eq!(
        lines(&Expr::Name(Symbol(1)), &Expr::Name(Symbol(2))),
        "Name: Symbol(1) -> Symbol(2)"
    );
    assert_same!(
        call(&[], &[num(1.0), Expr::Hole], 0),
        call(&[], &[Expr::Hole, num(1.0)], 1),
        Spanless
    );
}

#[test]
fn a_whole_value_prints_its_keys_and_nothing_that_is_left_out() {
    let shown = |expr: Expr| {
        Spanless.explain(&Some(expr), &None).iter().next().unwrap().left().unwrap().to_owned()
    };
    assert_eq!(shown(num(1.0)), "Some(Num(1.0, ..))");
    assert_eq!(shown(Expr::Comma { span: Span(1) }), "Some(Comma { .. })");
    assert_eq!(
        shown(Expr::Group(Span(1), Span(2), Box::new(Expr::Hole), Span(3))),
        "Some(Group(.., Hole, ..))"
    );
    assert_eq!(
        shown(call(&[Expr::Hole, num(2.0)], &[num(10.0), num(9.0)], 0)),
        "Some(Call(Call { flags: {Num(9.0, ..), Num(10.0, ..)}, callee: Name(Symbol(1)), args: [Hole, Num(2.0, ..)], .. }))"
    );
    assert_eq!(lines(&num(1.0), &Expr::Hole), "Num(1.0, ..) -> Hole");
    assert_eq!(
        lines(&call(&[], &[Expr::Hole], 0), &call(&[], &[], 0)),
        "Call.flags: Hole -> (none)"
    );
    assert_eq!(lines(&vec![Span(1)], &vec![]), "[0]: .. -> (none)");
}

#[test]
fn containers_have_the_paths_that_their_rules_give() {
    assert_eq!(lines(&(1, Some(num(1.0))), &(2, Some(num(2.0)))), "0: 1 -> 2\n1.Num.0: 1.0 -> 2.0");
    assert_eq!(lines::<Result<u8, char>>(&Ok(1), &Ok(2)), "Ok: 1 -> 2");
    assert_eq!(lines(&Ok((1, 2)), &Err('x')), "Ok((1, 2)) -> Err('x')");
    assert_eq!(lines::<Range<u8>>(&(1..2), &(1..3)), "end: 2 -> 3");
    assert_eq!(lines(&Some(1..2), &None), "Some(Range { start: 1, end: 2 }) -> None");
    assert_eq!(lines(&BTreeSet::from([1, 2]), &BTreeSet::from([2, 3])), "1 -> (none)\n(none) -> 3");

    let old = HashMap::from([("a", num(1.0)), ("b", Expr::Hole)]);
    let new = HashMap::from([("a", num(2.0))]);
    assert_eq!(lines(&old, &new), "[\"a\"].Num.0: 1.0 -> 2.0\n[\"b\"]: Hole -> (none)");
    assert_eq!(lines(&Some(old), &None), r#"Some({"a": Num(1.0, ..), "b": Hole}) -> None"#);
}

#[test]
fn another_crates_list_and_pointer_go_as_listed() {
    let (one, two) = (num(1.0), num(2.0));
    let list = |exprs: &[_]| exprs.iter().copied().map(ArenaBox).collect::<SmallVec<[_; 2]>>();
    assert_eq!(
        lines(&list(&[&one]), &list(&[&two, &one])),
        "[0].Num.0: 1.0 -> 2.0\n[1]: (none) -> Num(1.0, ..)"
    );
}

#[test]
fn a_key_under_any_rule_prints_as_that_sees_it() {
    #[derive(KeyComparer)]
    #[comparer(ByOwner(owner), explain)]
    enum Login {
        User { owner: &'static str, password: &'static str },
    }

    #[derive(KeyComparer)]
    #[comparer(in Spanless(login: ByOwner, pair: Optional<(IgnoreCase, Spanless)>, more: NoneAsEmpty<Each<Spanless>>, text.len()))]
    struct Request {
        login: Login,
        pair: Option<(&'static str, Expr)>,
        more: Option<Vec<Expr>>,
        text: &'static str,
    }

    let login = || Login::User { owner: "ann", password: "secret" };
    let old = Request { login: login(), pair: Some(("a", num(1.0))), more: None, text: "abc" };
    let new = Request { login: login(), pair: None, more: Some(vec![Expr::Hole]), text: "xyz" };
    assert_eq!(
        lines(&old, &new),
        "pair: Some((\"a\", Num(1.0, ..))) -> None\nmore: None -> [Hole]"
    );
    assert_eq!(
        Spanless.explain(&vec![new], &vec![]).iter().next().unwrap().left(),
        Some(
            r#"Request { login: User { owner: "ann", .. }, pair: None, more: [Hole], text.len(): 3, .. }"#
        )
    );
}

#[test]
fn a_rule_around_a_tree_shows_no_span_even_if_debug_would() {
    #[derive(Debug, KeyComparer)]
    #[comparer(in Spanless(word))]
    struct Token {
        word: char,
        secret: u8,
    }

    let tokens = Some(vec![Token { word: 'a', secret: 1 }]);
    let explanation = Optional(Each(Spanless)).explain(&tokens, &None::<Vec<Token>>);
    assert_eq!(explanation.to_string(), "Some([Token { word: 'a', .. }]) -> None");
    assert_eq!(
        Unordered(Spanless).explain(&[num(1.0)], &[num(1.0), Expr::Hole]).to_string(),
        "(none) -> Hole"
    );
    assert_same!(
        Some([num(1.0), Expr::Hole]),
        Some([Expr::Hole, num(1.0)]),
        Optional(Unordered(Spanless))
    );
    assert_same!(Vec::<Expr>::new(), [], Spanless);
}
