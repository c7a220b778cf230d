//! The lazy adaptors as iterators: hints, other ways to consume them, odd sources, and traits.

use std::fmt::Debug;
use std::iter::{FusedIterator, repeat_n};

use comparer_core::prelude::*;
use comparer_core::rules::{Natural, Text};

use crate::support::hashers::SOUND;
use crate::support::rows::{ByContent, ByKey, short_pairs};
use crate::support::sources::resuming;

/// After each number of steps, every way to finish must agree with `next`.
#[track_caller]
pub fn keeps_the_protocol<I>(mut items: I)
where
    I: FusedIterator<Item: PartialEq + Debug> + Clone + Debug + Send + Sync,
{
    let mut stepped = items.clone();
    let all: Vec<_> = std::iter::from_fn(|| stepped.next()).collect();
    for step in 0..=all.len() {
        let rest = &all[step..];
        let (low, high) = items.size_hint();
        assert!(low <= rest.len() && high.is_none_or(|high| rest.len() <= high), "{items:?}");
        assert_eq!(items.clone().collect::<Vec<_>>(), rest);
        assert_eq!(items.clone().count(), rest.len());
        assert_eq!(items.clone().last().as_ref(), rest.last());
        assert_eq!(items.clone().nth(1).as_ref(), rest.get(1));
        let mut folded = Vec::new();
        items.clone().for_each(|item| folded.push(item));
        assert_eq!(folded, rest);
        assert_eq!(items.next().as_ref(), rest.first());
    }
    assert_eq!(items.next(), None);
}

#[test]
fn hints_folds_and_clones_agree_with_next_after_partial_use() {
    macro_rules! check {
        ($left:expr, $right:expr, $c:expr; $($unary:ident)*; $($binary:ident)*) => {
            $(keeps_the_protocol($left.$unary($c));)*
            $(keeps_the_protocol($left.$binary($right, $c));)*
        };
    }
    for (mut left, mut right) in short_pairs().filter(|(a, b)| a.len() + b.len() < 18).take(50) {
        macro_rules! hashed {
            ($c:expr) => {
                check!(left.iter().copied(), right.iter().copied(), $c;
                    distinct repeats distinct_adjacent groups;
                    union except intersect semi_join anti_join except_all intersect_all
                    inner_join left_join right_join full_join group_join);
                check!(left.iter().map(|row| if row.content == 0 { Err(row.id) } else { Ok(row) }),
                    &right, $c; distinct_ok; except_ok intersect_ok semi_join_ok anti_join_ok);
            };
        }
        hashed!(ByKey);
        hashed!(ByKey.with_hasher(SOUND));
        keeps_the_protocol(left.iter().diff(&right, ByKey, ByContent));
        for _unsorted_then_sorted in 0..2 {
            check!(left.iter(), &right, ByKey; ; merge_union merge_except merge_intersect);
            keeps_the_protocol(left.iter().merge_diff(&right, ByKey, ByContent));
            left.sort_with(ByKey);
            right.sort_with(ByKey);
        }
    }
}

#[test]
fn huge_hints_do_not_overflow_or_reserve() {
    let huge = || repeat_n("a", usize::MAX);
    let mut union = huge().union(huge(), Text);
    assert_eq!(union.size_hint(), (0, None));
    assert_eq!(union.next(), Some("a"));
    assert_eq!(huge().merge_union(huge(), Text).size_hint().1, None);
    let mut join = huge().left_join(["a", "a"], Text);
    assert_eq!(join.next(), Some(("a", Some("a"))));
    assert_eq!(join.size_hint(), (usize::MAX, None));
}

#[test]
fn a_source_that_resumes_is_still_filtered() {
    let source = || resuming(vec![Some("a"), None, Some("a"), Some("b"), None, Some("c")]);
    let four = |items: &mut dyn Iterator<Item = &'static str>| [(); 4].map(|()| items.next());

    assert_eq!(four(&mut source().distinct(Text)), [Some("a"), None, Some("b"), None]);
    assert_eq!(four(&mut source().except(["b"], Text)), [Some("a"), None, None, Some("c")]);
    assert_eq!(four(&mut source().semi_join(["a"], Text)), [Some("a"), None, Some("a"), None]);
    assert_eq!(four(&mut source().repeats(Text)), [None, Some("a"), None, None]);
    assert_eq!(four(&mut source().union(["z"], Text)), [Some("a"), Some("z"), None, None]);
}

#[test]
fn reading_all_input_stops_at_the_first_none() {
    // Past the size from which rows go in batches, and on and off a batch's end.
    for len in [3, 4096 + 512, 4096 + 600] {
        let c = Natural.with_hasher(SOUND);
        let source = || resuming((0..len).map(Some).chain([None, Some(len)]).collect());
        assert_eq!(source().distinct(c).count(), len);
        assert_eq!(source().distinct(c).collect::<Vec<_>>().len(), len);
        assert_eq!(source().tally(c).len(), len);
        assert_eq!(source().semi_join(0..=len, c).count(), len);
        assert!((0..=len).anti_join(source(), c).eq([len]));
    }
}
