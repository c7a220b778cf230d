//! Finds the subexpressions that a text repeats, however each is spaced.

use std::iter::Peekable;
use std::ops::Range;

use comparer_core::prelude::*;

struct Span(Range<usize>);

comparer! { Spanless { !Span }; }

#[derive(KeyComparer)]
#[comparer(in Spanless)]
enum Expr {
    Atom(char),
    List(Vec<Expr>, Span),
}

/// Reads expressions up to a closing parenthesis, or to the end.
fn parse(chars: &mut Peekable<impl Iterator<Item = (usize, char)>>) -> Vec<Expr> {
    let mut exprs = Vec::new();
    while let Some((start, c)) = chars.next_if(|&(_, c)| c != ')') {
        if c == '(' {
            let inner = parse(chars);
            let end = chars.next().map_or(start, |(at, _)| at);
            exprs.push(Expr::List(inner, Span(start..end + 1)));
        } else if !c.is_whitespace() {
            exprs.push(Expr::Atom(c));
        }
    }
    exprs
}

/// Every list, at any depth, with its place.
fn lists(exprs: &[Expr]) -> Vec<(&Expr, &Span)> {
    let mut found = Vec::new();
    for expr in exprs {
        if let Expr::List(inner, span) = expr {
            found.push((expr, span));
            found.extend(lists(inner));
        }
    }
    found
}

fn main() {
    let text = "(+ (* (- a b) (- a  b)) (* ( - a b ) (- a b)) (- b a))";
    let exprs = parse(&mut text.char_indices().peekable());

    let groups = lists(&exprs).into_iter().key_by(|&(expr, _)| expr).using(Spanless).groups();
    let repeats = groups.filter(|group| group.len() > 1);
    let report: Vec<String> = repeats
        .map(|group| format!("{} times: {}", group.len(), &text[group[0].1.0.clone()]))
        .collect();

    println!("{}", report.join("\n"));
    assert_eq!(report, ["2 times: (* (- a b) (- a  b))", "4 times: (- a b)"]);
}
