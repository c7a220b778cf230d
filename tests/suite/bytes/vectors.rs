//! The format, byte by byte. A line of the fixture never changes: users have stored such keys.

#![expect(clippy::duplicated_attributes, reason = "one option on several comparers")]

use std::collections::{BTreeMap, BTreeSet};
use std::hash::RandomState;
use std::ops::{Bound, Range};
use std::time::Duration;

use comparer_core::prelude::*;
#[allow(clippy::wildcard_imports, reason = "every rule is used")]
use comparer_core::rules::*;
use comparer_core::{KeyBytes, Selected, by_key};

use crate::support::vectors::{assert_stored, lines};

comparer! { Tree { str: IgnoreCase, f64: Float, !char }, bytes; }

#[derive(KeyComparer)]
#[comparer(ByAll(0: IgnoreCase, 1), bytes)]
#[comparer(ByKind(), bytes, by_discriminant)]
#[comparer(AnyKind(corners()), bytes, any_variant)]
#[comparer(in Tree)]
#[repr(i8)]
enum Shape {
    Point = 5,
    Label(&'static str, u8) = -3,
}

impl Shape {
    fn corners(&self) -> u8 {
        if matches!(self, Self::Point) { 1 } else { 4 }
    }
}

fn select<C: KeyComparer, const N: usize>(_: C, names: [&str; N]) -> Selected<C> {
    C::select(names).unwrap()
}

#[test]
fn keys_of_version_1_keep_their_bytes() {
    let lines = lines! {
        Natural, &0;
        Natural, &1_u8;
        Natural, &255_i64;
        Natural, &256_usize;
        Natural, &-1;
        Natural, &-2_i8;
        Natural, &-256;
        Natural, &-257;
        Natural, &u64::MAX;
        Natural, &i64::MIN;
        Natural, &u128::MAX;
        Natural, &i128::MIN;
        Natural, &(false, true, 'a', '\u{10ffff}');
        Natural, "";
        Natural, "ab";
        Natural, "a\u{0}\u{10ffff} and a longer text";
        Natural, &(None::<u8>, Some(0), (), "");
        Natural, &[0, 1];
        Natural, &vec![vec![], vec![7]];
        Natural, &BTreeMap::from([(2, "b"), (1, "a")]);
        Natural, &Duration::new(3, 500);
        Unhashed, &(1, "a");
        Ignore, &7;
        Desc(Natural), &(1, "a");
        Float, &0.0;
        Float, &-0.0;
        Float, &1.5_f32;
        Float, &-1.5;
        Float, &5e-324;
        Float, &f64::NAN;
        Float, &f64::NEG_INFINITY;
        Rounded::<2>, &2.675;
        Rounded::<2>, &-0.125;
        Rounded::<2>, &-0.004;
        Rounded::<0>, &18_014_398_509_481_982.0;
        Rounded::<0>, &18_014_398_509_481_984.0;
        Rounded::<255>, &1e-250;
        Rounded::<2>, &f64::INFINITY;
        Text, " Fuß ";
        IgnoreAsciiCase, "ÉAz";
        IgnoreCase, "Fuß İ ᾨ";
        Trim(Text), "\u{a0} a  b\t\u{1f}\n";
        CollapseSpace(IgnoreCase), " A \t\u{3000}b\u{0}\u{1f} ";
        CollapseSpace(Text), "a long line, as it stands";
        Normalized(Text), "é\u{323}ﬁ한";
        IgnoreAccents(Text), "Crème ≠ ᾠ \u{5d1}\u{5bc} ø";
        IgnoreAccents(IgnoreCase), "ᾨδή";
        Compatible(Trim(Text)), "ﬁＡ\u{301}\u{200b}\u{323} \u{ad}";
        Numeric(Text), "v02";
        Numeric(IgnoreCase), "00 A120.7";
        Compatible(Numeric(CollapseSpace(Text))), "x²  1";
        Trim(Desc(IgnoreCase)), " Ab";
        Trim(IgnoreCase.then(Text)), " Ab";
        CollapseSpace(Text.then(Ignore)), "a  b";
        Numeric(IgnoreCase.then(Text)), "A07b";
        Numeric(Ignore), "a1";
        NoneAsEmpty(IgnoreCase), &None::<&str>;
        NoneAsEmpty(IgnoreCase), &Some("A");
        NoneAsEmpty(Each(Natural)), &None::<Vec<u8>>;
        NoneAsEmpty(AsSet(Natural)), &Some(vec![2, 1, 2]);
        AsText(IgnoreCase), "A";
        AsUtf8(IgnoreCase), &[65_u8];
        AsUtf8(IgnoreCase), &[65_u8, 255];
        AsTarget(IgnoreCase), &Box::new("A");
        (Optional(IgnoreCase), Optional(Text)), &(Some("A"), None::<&str>);
        (NoneLast(IgnoreCase), NoneLast(Text)), &(Some("A"), None::<&str>);
        Each(IgnoreCase), &["B", "a"];
        Aligned(Ignore), &[1, 2];
        AsList(Each(Desc(Natural))), &[1, 2];
        Unordered(IgnoreCase), &["b", "A", "a"];
        AsSet(IgnoreCase), &["b", "A", "a"];
        Unordered((IgnoreCase, Natural)), &BTreeMap::from([("B", 1), ("a", 2)]);
        Paired(IgnoreCase, Text), &["b", "A"];
        IgnoreCase.with_hasher(RandomState::new()), "A";
        by_key(i32::clone), &7;
        ByAll, &Shape::Point;
        ByAll, &Shape::Label("A", 7);
        ByKind, &Shape::Label("A", 7);
        AnyKind, &Shape::Point;
        select(ByAll, ["-1", "0"]), &Shape::Label("A", 7);
        select(ByKind, ["-variant"]), &Shape::Point;
        Tree, &(Shape::Label("A", 7), Some(1.0), Box::new('x'));
        Tree, &(Ok::<u8, u8>(1), Err::<u8, u8>(1), Bound::Excluded(1), Range { start: 1, end: 2 });
        Tree, &(BTreeSet::from(["B", "a"]), BTreeMap::from([("B", 1), ("a", 2)]), vec!["B", "a"]);
    };
    assert_stored(&lines, include_str!("fixtures/version-1.txt"));
}

#[test]
#[expect(deprecated, reason = "the order of the fields is not pinned")]
fn blobs_and_shared_field_names_keep_their_bytes() {
    #[derive(KeyComparer)]
    #[comparer(ByAll(..), bytes)]
    #[comparer(TopicFirst(Post.topic, ..), bytes)]
    #[comparer(in Tree)]
    enum Event {
        Login { user: u8 },
        Post { topic: u8, user: u8 },
    }

    let lines = lines! {
        ByAll, &Event::Login { user: 7 };
        ByAll, &Event::Post { topic: 9, user: 7 };
        TopicFirst, &Event::Post { topic: 9, user: 7 };
        Tree, &Event::Post { topic: 9, user: 7 };
        AsBytes, "";
        AsBytes, &[1, 255];
        AsBytes, &[0, 7, 0, 0, 8, 0, 0, 0];
        AsBytes, &[0; 126];
        AsBytes, &[0; 127];
        AsBytes, &[&[0; 127][..], &[1]].concat();
        AsBytes, &[&[0; 253][..], &[1]].concat();
        Desc(AsBytes), &[1, 0];
    };
    assert_stored(&lines, include_str!("fixtures/version-1-blobs-and-enums.txt"));
}
