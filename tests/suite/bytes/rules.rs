//! Seeded values under every built-in rule, and under `Desc` around each.

use std::borrow::Cow;
use std::collections::{BTreeMap, BTreeSet, HashMap, HashSet, LinkedList, VecDeque};
use std::hash::RandomState;
use std::path::Path;
use std::rc::Rc;
use std::time::Duration;

use comparer_core::prelude::*;
#[allow(clippy::wildcard_imports, reason = "every rule is used")]
use comparer_core::rules::*;
use comparer_core::{KeyBytes, by_field, by_key};
use fastrand::Rng;
use smallvec::SmallVec;

use super::{assert_identity, assert_order};

macro_rules! ordered {
    ($items:expr => $($c:expr),* $(,)?) => {{
        let items = $items;
        $(
            assert_order(&$c, &items);
            assert_order(&Desc($c), &items);
        )*
    }};
}

fn some<T>(rng: &mut Rng, most: usize, make: impl Fn(&mut Rng) -> T) -> Vec<T> {
    (0..rng.usize(..=most)).map(|_| make(rng)).collect()
}

/// Texts that start alike, so that they part late.
fn texts(seed: u64) -> Vec<String> {
    let (zeros, nines, letters) = ("0".repeat(256), "9".repeat(255), "x".repeat(260));
    let pieces = [
        "",
        "\0",
        "\u{1}",
        "\u{1f}",
        " ",
        "  ",
        "\t",
        "\u{a0}",
        "!",
        "/",
        ":",
        "a",
        "A",
        "ß",
        "ss",
        "é",
        "e\u{301}",
        "¨",
        "ﬁ",
        "\u{200b}",
        "ᾠ",
        "\u{7f}",
        "\u{10ffff}",
        "0",
        "00",
        "1",
        "01",
        "9",
        "10",
        "⁷",
        "abcdefg",
        &zeros,
        &nines,
        &letters,
    ];
    let mut rng = Rng::with_seed(seed);
    let piece = |rng: &mut Rng| {
        pieces[rng.usize(..pieces.len() - if seed.is_multiple_of(4) { 0 } else { 3 })]
    };
    let start = some(&mut rng, 2, piece).concat();
    (0..12).map(|_| start.clone() + &some(&mut rng, 2, piece).concat()).collect()
}

#[test]
fn text_rules_and_their_stacks() {
    macro_rules! around {
        ($texts:expr => $($c:expr),*) => {$(
            ordered! {
                $texts => $c, Trim($c), CollapseSpace($c), Numeric($c), Normalized($c), IgnoreAccents($c), Compatible($c),
                NoneAsEmpty($c), AsText($c), AsUtf8($c)
            }
        )*};
    }
    for texts in (0..24).map(texts) {
        around! {
            &texts => Natural, IgnoreAsciiCase, Numeric(IgnoreCase), Desc(CollapseSpace(Text)),
            Compatible(IgnoreAccents(Trim(IgnoreCase))), IgnoreAsciiCase.then(Desc(Text))
        }
        ordered!(&texts => Text, IgnoreCase, Numeric(Ignore), Trim(Unhashed));
    }
}

#[test]
fn digit_runs_and_texts_of_any_length() {
    let runs = [0, 1, 254, 255, 256, 257, 65_535, 65_536]
        .map(|len| ["1", "9", "0"].map(|digit| digit.repeat(len) + "a"));
    ordered!(runs.concat() => Text, Numeric(Text));
}

#[test]
fn integers_of_every_size_whatever_their_type() {
    let near = |bits: u32| [-1, 0, 1].map(|step| (1_i128 << bits) + step);
    let numbers: Vec<i128> =
        (0..127).flat_map(near).flat_map(|n| [n, -n]).chain([i128::MIN, i128::MAX]).collect();
    ordered!(&numbers => Natural);
    ordered!([0, 1 << 64, 1 << 127, u128::MAX] => Natural, Unhashed);
    macro_rules! as_each {
        ($($ty:ty)*) => {$(
            for n in numbers.iter().filter_map(|&n| <$ty>::try_from(n).ok()).chain([<$ty>::MIN]) {
                assert_eq!(Natural.key_bytes(&n), Natural.key_bytes(&i128::try_from(n).unwrap()));
            }
        )*};
    }
    as_each!(u8 u16 u32 u64 u128 usize i8 i16 i32 i64 isize);
    ordered!([(false, '\0'), (false, char::MAX), (true, 'a')] => Natural);
    ordered!([Duration::ZERO, Duration::from_nanos(1), Duration::from_secs(1), Duration::MAX] => Natural);
}

#[test]
fn floats_with_both_zeros_and_nan() {
    let mut rng = Rng::with_seed(1);
    let edge = 2_f64.powi(54) / 100.0;
    let sizes =
        [0.0, 5e-324, 0.004, 0.005, 0.125, 2.675, 2.67, 1e15, f64::MAX, f64::INFINITY, f64::NAN];
    let edges = (0..8).map(|step| f64::from_bits(edge.to_bits() - 4 + step));
    let random: Vec<f64> = (0..40).map(|_| f64::from_bits(rng.u64(..))).collect();
    let floats: Vec<f64> =
        sizes.into_iter().chain(edges).chain(random).flat_map(|size| [size, -size]).collect();
    ordered!(&floats => Float, Rounded::<0>, Rounded::<2>, Rounded::<255>);
    assert_eq!(Float.key_bytes(&0.1_f32), Float.key_bytes(&f64::from(0.1_f32)));
}

#[test]
fn options_tuples_and_nested_lists() {
    for seed in 0..20 {
        let rng = &mut Rng::with_seed(seed);
        let word = |rng: &mut Rng| ["", "\0", "a", "A"][rng.usize(..4)];
        let maybe = |rng: &mut Rng| rng.bool().then(|| word(rng));
        ordered! {
            some(rng, 20, |rng| (maybe(rng), rng.i8(-1..2))) => Natural, (Optional(IgnoreCase), Ignore),
            (NoneLast(Desc(Text)), Desc(Natural)), (NoneAsEmpty(IgnoreCase), Natural.with_hasher(RandomState::new())),
            by_key(|pair: &(_, i8)| pair.1.abs()).then(by_field(|pair: &(Option<&str>, _)| &pair.0)),
        }
        let lists = some(rng, 30, |rng| some(rng, 2, |rng| some(rng, 2, word)));
        ordered! {
            &lists => Natural, Each(Each(IgnoreCase)), Aligned(Desc(Each(Ignore))), Each(AsTarget(Natural)),
            AsList::<_, ()>(Each(NoneAsEmpty(Each(Desc(Text))))),
        }
        assert_identity(&Unordered(AsSet(IgnoreCase)), &lists);
        assert_identity(&Desc(AsSet(Unordered(Ignore))), &lists);
        assert_identity(&Each(Paired(IgnoreCase, Ignore)), &lists);
        ordered!(some(rng, 10, |rng| rng.bool().then(|| some(rng, 1, word))) => NoneAsEmpty(Each(Text)), Natural);
        let maps = some(rng, 20, |rng| {
            HashMap::<_, _>::from_iter(some(rng, 2, |rng| (word(rng), rng.bool())))
        });
        assert_identity(&Unordered((IgnoreCase, Natural)), &maps);
        ordered!(maps.into_iter().map(BTreeMap::from_iter).collect::<Vec<_>>() => Natural, Each((Desc(Text), Natural)));
        ordered!(some(rng, 20, |rng| some(rng, 2, |rng| [0, b'a', b'A', 0xff][rng.usize(..4)])) => AsUtf8(IgnoreCase));
    }
}

#[test]
fn no_pointer_or_owner_changes_them() {
    let text = Text.key_bytes("a");
    assert_eq!(
        [
            Natural.key_bytes("a"),
            Natural.key_bytes(&Cow::from("a")),
            Natural.key_bytes(&&Rc::<str>::from("a"))
        ],
        [&*text; 3]
    );
    assert_eq!(AsUtf8(Text).key_bytes(Path::new("a")), AsUtf8(Text).key_bytes(b"a"));

    let lists = [
        Natural.key_bytes(&vec![1_u8, 2]),
        Natural.key_bytes(&VecDeque::from([1_i64, 2])),
        Natural.key_bytes(&LinkedList::from([Box::new(1), Box::new(2)])),
        Natural.key_bytes(&BTreeSet::from([2, 1])),
        AsList(Each(Natural)).key_bytes(&SmallVec::<[u8; 2]>::from([1, 2])),
        Unordered(Natural).key_bytes(&HashSet::from([2, 1])),
    ];
    assert_eq!(lists, [&*Each(Natural).key_bytes(&[1, 2]); 6]);
}
