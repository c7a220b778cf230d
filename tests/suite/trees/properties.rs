//! Seeded random trees, beside a copy that has only what counts and std's derives.

use std::collections::BTreeMap;

use comparer_core::prelude::*;
use comparer_core::rules::IgnoreAsciiCase;
use comparer_core::{Difference, laws};
use fastrand::Rng;

use super::Span;

comparer! { Spanless { !Span, str: IgnoreAsciiCase }, ord, explain; }

#[derive(Clone, KeyComparer)]
#[comparer(in Spanless)]
enum Expr {
    Number(u8, Span),
    Name { span: Span, text: String },
    Not(Box<Expr>),
    Call(Box<Call>),
}

#[derive(Clone, KeyComparer)]
#[comparer(in Spanless(.., !comment))]
struct Call {
    comment: f32,
    args: Vec<Expr>,
    last: Option<Expr>,
    named: BTreeMap<u8, Expr>,
}

#[derive(PartialEq, Eq, PartialOrd, Ord)]
enum Bare {
    Number(u8),
    Name(String),
    Not(Box<Bare>),
    Call(Vec<Bare>, Option<Box<Bare>>, BTreeMap<u8, Bare>),
}

fn bare(expr: &Expr) -> Bare {
    match expr {
        Expr::Number(number, _) => Bare::Number(*number),
        Expr::Name { text, .. } => Bare::Name(text.to_lowercase()),
        Expr::Not(inner) => Bare::Not(Box::new(bare(inner))),
        Expr::Call(call) => Bare::Call(
            call.args.iter().map(bare).collect(),
            call.last.as_ref().map(bare).map(Box::new),
            call.named.iter().map(|(key, value)| (*key, bare(value))).collect(),
        ),
    }
}

/// `shape` decides all that counts, and `noise` the rest.
fn expr(shape: &mut Rng, noise: &mut Rng, depth: u8) -> Expr {
    let span = Span(noise.u32(..));
    match shape.u8(..if depth == 0 { 2 } else { 5 }) {
        0 => Expr::Number(shape.u8(..2), span),
        1 => Expr::Name {
            span,
            text: [["a", "A"], ["b", "B"]][shape.usize(..2)][noise.usize(..2)].into(),
        },
        2 => Expr::Not(Box::new(expr(shape, noise, depth - 1))),
        _ => {
            let (comment, counts) = (noise.f32(), [shape.u8(..4), shape.u8(..2), shape.u8(..3)]);
            let mut inner = || expr(shape, noise, depth - 1);
            Expr::Call(Box::new(Call {
                comment,
                args: (0..counts[0]).map(|_| inner()).collect(),
                last: (counts[1] == 1).then(&mut inner),
                named: (0..counts[2]).map(|key| (key, inner())).collect(),
            }))
        }
    }
}

fn seeded(shape: u64, noise: u64, depth: u8) -> Expr {
    expr(&mut Rng::with_seed(shape), &mut Rng::with_seed(noise), depth)
}

#[test]
fn the_laws_hold_and_the_order_is_that_of_stds_derive() {
    for depth in 0..4 {
        let trees: Vec<Expr> = (0..60).map(|seed| seeded(seed % 40, seed, depth)).collect();
        assert_eq!(laws::check_order(&Spanless, &trees), Ok(()));
        for (a, b) in trees.iter().flat_map(|a| trees.iter().map(move |b| (a, b))) {
            assert_eq!(Spanless.compare(a, b), bare(a).cmp(&bare(b)));
            assert_eq!(Spanless.explain(a, b).is_empty(), bare(a) == bare(b));
        }
    }
}

#[test]
fn a_long_sort_agrees_with_stds() {
    let mut trees: Vec<Expr> = (0..2000).map(|seed| seeded(seed, seed, 2)).collect();
    trees.sort_with(Spanless);
    assert!(trees.iter().map(bare).is_sorted());
}

#[test]
fn changing_only_what_is_left_out_changes_nothing() {
    for seed in 0..300 {
        let trees = [seeded(seed, 1, 4), seeded(seed, 2, 4)];
        assert_same!(trees[0], trees[1], Spanless, "seed {seed}");
        assert!(
            Spanless.compare(&trees[0], &trees[1]).is_eq() && !trees.iter().all_distinct(Spanless)
        );
    }
}

/// Changes one leaf, and returns its path.
fn change(expr: &mut Expr, rng: &mut Rng) -> Option<String> {
    match expr {
        Expr::Number(number, _) => {
            *number += 7;
            Some("Number.0".into())
        }
        Expr::Name { text, .. } => {
            text.push('!');
            Some("Name.text".into())
        }
        Expr::Not(inner) => Some(format!("Not.{}", change(inner, rng)?)),
        Expr::Call(call) => {
            let args =
                call.args.iter_mut().enumerate().map(|(at, arg)| (format!("args[{at}]"), arg));
            let named = call.named.iter_mut().map(|(key, value)| (format!("named[{key}]"), value));
            let last = call.last.iter_mut().map(|last| ("last".into(), last));
            let (step, inner) = rng.choice(args.chain(named).chain(last).collect::<Vec<_>>())?;
            Some(format!("Call.{step}.{}", change(inner, rng)?))
        }
    }
}

#[test]
fn one_changed_leaf_gives_exactly_its_path() {
    let mut changed = 0;
    for seed in 0..1000 {
        let (old, mut new) = (seeded(seed, 1, 4), seeded(seed, 2, 4));
        let path = change(&mut new, &mut Rng::with_seed(seed));
        let explanation = Spanless.explain(&old, &new);
        assert!(
            explanation.iter().map(Difference::path).eq(&path),
            "seed {seed}, {path:?}: {explanation}"
        );
        changed += usize::from(path.is_some());
    }
    assert!(changed > 900);
}
