//! For a failed assertion: the lines that differ, in two values that are too long to show whole.

use alloc::{boxed::Box, format, string::String, vec::Vec};
use core::iter::zip;

use super::align::gaps;
use super::display::{CONTEXT, WIDTH, escaped, write_part};
use crate::rules::Natural;

/// The most lines under one difference.
const MOST: usize = 20;

/// How far the next change in a long line is looked for by aligning.
const AHEAD: usize = 1024;

/// Takes the values' pretty `Debug` texts. The result is empty if it would show nothing new.
pub(super) fn changed_lines(sides: [&str; 2], all_counts: bool) -> Box<str> {
    let [a, b] = sides.map(lines);
    let mut shown = Vec::new();
    let pairs = differing(&a, &b).into_iter().flat_map(|(mut left, mut right)| {
        core::iter::from_fn(move || {
            Some((left.next(), right.next())).filter(|pair| *pair != (None, None))
        })
    });
    for (x, y) in pairs {
        let starts = x.zip(y).map_or(alloc::vec![[0, 0]], |(x, y)| windows(&a[x], &b[y]));
        for [left, right] in starts {
            shown.extend(x.map(|x| line('-', x, &a[x], left)));
            shown.extend(y.map(|y| line('+', y, &b[y], right)));
        }
        if shown.len() > MOST {
            shown.truncate(MOST);
            shown.push("... and more".into());
            break;
        }
    }
    if shown.is_empty() || a.len().max(b.len()) == 1 && shown.len() <= 2 {
        return Box::default();
    }
    let caveat = if all_counts { "" } else { " (some may not count under this rule)" };
    format!("\n    lines that differ{caveat}:\n    {}", shown.join("\n    ")).into()
}

/// A text breaks at each `\n` too. If it is all that there is, it loses its quotes.
fn lines(pretty: &str) -> Vec<Vec<char>> {
    let text = pretty.strip_prefix('"').and_then(|rest| rest.strip_suffix('"'));
    let (mut chars, mut plain) = (text.unwrap_or(pretty).chars(), String::new());
    while let Some(c) = chars.next() {
        match (c == '\\').then(|| chars.next()).flatten() {
            Some('n') => plain.push('\n'),
            Some('"') if text.is_some() => plain.push('"'),
            next => plain.extend([c].into_iter().chain(next)),
        }
    }
    plain.split('\n').map(escaped).collect()
}

fn differing<T: Eq + core::hash::Hash>(a: &[T], b: &[T]) -> Vec<super::align::Gap> {
    gaps(&Natural, (a, |a| a), (b, |b| b), None)
}

/// Where each part of two lines starts that shows a change.
fn windows(a: &[char], b: &[char]) -> Vec<[usize; 2]> {
    if a != b && a.len().max(b.len()) <= WIDTH {
        return alloc::vec![[0, 0]];
    }
    let (mut starts, mut x, mut y) = (Vec::new(), 0, 0);
    while a[x..] != b[y..] && starts.len() <= MOST {
        let shared = zip(&a[x..], &b[y..]).take_while(|(a, b)| a == b).count();
        (x, y) = (x + shared, y + shared);
        starts.push([x, y].map(|at| at.saturating_sub(CONTEXT)));
        let ahead = differing(&a[x..a.len().min(x + AHEAD)], &b[y..b.len().min(y + AHEAD)]);
        let in_sight =
            ahead.into_iter().take_while(|(a, b)| a.start.max(b.start) < WIDTH - CONTEXT);
        let Some((left, right)) = in_sight.last() else { break };
        (x, y) = (x + left.end, y + right.end);
    }
    starts
}

fn line(sign: char, index: usize, text: &[char], start: usize) -> String {
    let mut line = format!("{sign} {}: ", index + 1);
    // Writing to a `String` cannot fail.
    _ = write_part(&mut line, text, start);
    line
}
