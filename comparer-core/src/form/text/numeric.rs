//! The order in which runs of ASCII digits count by value. No run is parsed, so none overflows.

use core::cmp::Ordering;
use core::iter::Peekable;

use super::{Form, Steps};
use crate::pairwise::lexicographic;

pub(super) fn order(a: &str, b: &str, steps: Steps) -> Ordering {
    let form = |text| Form::new(text, steps).peekable();
    let (mut left, mut right) = (form(a), form(b));
    let by_value = loop {
        match (left.peek().copied(), right.peek().copied()) {
            (Some('0'..='9'), Some('0'..='9')) => match numbers(&mut left, &mut right) {
                Ordering::Equal => {}
                unequal => break unequal,
            },
            (Some(x), Some(y)) if x == y => _ = (left.next(), right.next()),
            (x, y) => break x.map(|c| steps.rank(c)).cmp(&y.map(|c| steps.rank(c))),
        }
    };
    // Only leading zeros can still differ.
    by_value.then_with(|| super::chars::order(a, b, steps))
}

/// Orders the numbers that both sides start with. If they are equal, it reads past them.
fn numbers<I: Iterator<Item = char>>(a: &mut Peekable<I>, b: &mut Peekable<I>) -> Ordering {
    while a.next_if_eq(&'0').is_some() {}
    while b.next_if_eq(&'0').is_some() {}
    let mut by_digits = Ordering::Equal;
    loop {
        match (a.next_if(char::is_ascii_digit), b.next_if(char::is_ascii_digit)) {
            (Some(a), Some(b)) => by_digits = by_digits.then(a.cmp(&b)),
            (a, b) => return a.is_some().cmp(&b.is_some()).then(by_digits),
        }
    }
}

/// The same order where a hand-written rule orders the text between the numbers.
pub(crate) fn order_around(a: &str, b: &str, between: impl Fn(&str, &str) -> Ordering) -> Ordering {
    lexicographic(pieces(a), pieces(b), |(text_a, a), (text_b, b)| {
        between(text_a, text_b).then_with(|| match (a.is_empty(), b.is_empty()) {
            (false, false) => numbers(&mut a.chars().peekable(), &mut b.chars().peekable()),
            (a, b) => b.cmp(&a),
        })
    })
}

/// Each run of digits with the text before it. The last piece has no digits.
pub(crate) fn pieces(text: &str) -> impl Iterator<Item = (&str, &str)> {
    let mut unread = Some(text);
    core::iter::from_fn(move || {
        let text = unread?;
        let (before, rest) = text.split_at(text.find(is_digit).unwrap_or(text.len()));
        let (digits, rest) = rest.split_at(rest.find(|c| !is_digit(c)).unwrap_or(rest.len()));
        unread = (!digits.is_empty()).then_some(rest);
        Some((before, digits))
    })
}

fn is_digit(c: char) -> bool {
    c.is_ascii_digit()
}
