//! Text rules inside each other: what they join, and what they cost.

use comparer_core::laws;
use comparer_core::prelude::*;
use comparer_core::rules::{
    AsText, AsUtf8, CollapseSpace, Compatible, Desc, IgnoreAccents, IgnoreAsciiCase, IgnoreCase,
    Natural, NoneAsEmpty, Normalized, Numeric, Text, Trim,
};
use comparer_core::{DynOrdComparer, KeySet};
use fastrand::Rng;
use unicase::UniCase;
use unicode_normalization::UnicodeNormalization;

use crate::support::allocations;

type Stack = DynOrdComparer<str>;

/// A rule, and then each wrapper of it.
macro_rules! wrapped {
    ($($rule:expr),*) => {[$(
        wrapped!(@ $rule; Trim CollapseSpace Normalized IgnoreAccents Compatible Numeric NoneAsEmpty AsText AsUtf8)
    ),*]};
    (@ $rule:expr; $($wrapper:ident)*) => {
        (Stack::new($rule), [$((stringify!($wrapper($rule)), Stack::new($wrapper($rule)))),*])
    };
}

fn spellings(seed: u64) -> Vec<String> {
    const LETTERS: [&[&str]; 9] = [
        &["k", "K", "\u{212a}", "ｋ"],
        &["ss", "ß", "SS"],
        &["é", "e\u{301}", "E", "É", "e"],
        &[" ", "\t ", "\u{a0}", "", "\u{301}", " \u{301} ", "\u{200b} ", "¨"],
        &["ᾠδή", "ὨΙΔΉ", "ᾨδή"],
        &["ﬁ", "fi", "FI", "f\u{ad}i"],
        &["7", "07", "⁷", "10"],
        &["\u{20d0}\u{34f}\u{20e8}", "\u{20e8}\u{20d0}"],
        &["\u{1}", "abcdefg", "ABCDEFG"],
    ];
    let mut rng = Rng::with_seed(seed);
    let word: Vec<_> = (0..rng.usize(1..4)).map(|_| LETTERS[rng.usize(..LETTERS.len())]).collect();
    (0..8).map(|_| word.iter().map(|letter| letter[rng.usize(..letter.len())]).collect()).collect()
}

#[test]
fn wrappers_keep_the_laws_and_only_loosen() {
    let stacks = wrapped!(
        Text,
        IgnoreCase,
        IgnoreAsciiCase,
        Trim(IgnoreCase),
        Desc(CollapseSpace(Text)),
        Normalized(IgnoreCase),
        IgnoreAccents(Text),
        Compatible(IgnoreCase)
    );
    for texts in (0..60).map(spellings) {
        for (inner, wrappers) in &stacks {
            for (name, wrapper) in wrappers {
                assert_eq!(laws::check_order(wrapper, &texts), Ok(()), "{name} {texts:?}");
                for (a, b) in texts.iter().flat_map(|a| texts.iter().map(move |b| (a, b))) {
                    assert!(!inner.equals(a, b) || wrapper.equals(a, b), "{name} {a:?} {b:?}");
                }
            }
        }
    }
}

#[test]
fn each_wrapper_joins_every_character_with_what_its_inner_rule_does() {
    let [(_, any_case), (_, decomposed)] = wrapped!(IgnoreCase, Normalized(IgnoreCase));
    let mut changed = 0;
    for letter in (char::MIN..=char::MAX).map(String::from) {
        let (folded, apart) =
            (UniCase::unicode(&letter).to_folded_case(), letter.nfd().collect::<String>());
        for (twin, wrappers) in [(folded, &any_case), (apart, &decomposed)] {
            if twin != letter {
                changed += 1;
                for (name, c) in wrappers {
                    assert!(c.equals(&letter, &twin), "{name} {letter}");
                }
            }
        }
    }
    assert!(changed > 14_000, "{changed}");
}

#[test]
fn an_iota_subscript_is_a_letter_where_case_is_ignored() {
    assert!(IgnoreAccents(IgnoreCase).equals("ᾠδή", &"ᾠδή".to_uppercase()));
    assert!(IgnoreAccents(Text).equals("ᾠδή", "ωδη"));
}

#[test]
fn accents_go_even_where_they_spell_another_word() {
    assert!(IgnoreAccents(Text).equals("мой", "мои"));
}

#[test]
fn decomposing_agrees_with_the_normalization_crate() {
    const CHARS: [char; 16] = [
        'a', 'é', 'ệ', '\u{301}', '\u{323}', '\u{345}', '\u{5b0}', '\u{f73}', '한', 'ﬁ', '²', 'ǆ',
        '\u{fdfa}', 'ｶ', 'ﾞ', ' ',
    ];
    let mut rng = Rng::with_seed(1);
    let mut text = || (0..rng.usize(..14)).map(|_| CHARS[rng.usize(..16)]).collect::<String>();
    for _ in 0..2000 {
        let (a, b) = (text(), text());
        assert!(Normalized(Text).equals(&a, &a.nfd().collect()), "{a:?}");
        assert!(Compatible(Text).equals(&a, &a.nfkd().collect()), "{a:?}");
        assert_eq!(Normalized(Text).compare(&a, &b), a.nfd().cmp(b.nfd()), "{a:?} {b:?}");
        assert_eq!(Compatible(Text).compare(&a, &b), a.nfkd().cmp(b.nfkd()), "{a:?} {b:?}");
    }
}

#[test]
fn pasted_text_is_one_key() {
    let pasted = ["kim", "kim\u{200b}", "\u{feff}ki\u{ad}m", "ｋｉｍ", "KIM \u{200b}", "ｷﾑ"];
    assert!(pasted.into_iter().distinct(Compatible(Trim(IgnoreCase))).eq(["kim", "ｷﾑ"]));
    assert!(Compatible(Text).equals("x²", "x2") && !Compatible(Text).equals("é", "e"));
}

#[test]
fn no_stack_of_built_in_rules_allocates_on_ascii_of_any_length() {
    fn check(c: impl OrdComparer<str> + for<'a> Comparer<&'a str>) {
        let (a, b) = (" The  quick 007 fox ".repeat(500), "The quick\t007 fox ".repeat(500));
        let mut state = std::hash::DefaultHasher::new();
        let mut verdicts = None;
        let count = allocations(|| {
            c.hash_key(&a[..], &mut state);
            verdicts = Some((c.equals(&a[..], &b[..]), c.compare(&a[..], &b[..]).is_eq()));
        });
        assert_eq!((count, verdicts), (0, Some((true, true))));
        assert!(KeySet::new(c).insert(&a[..]));
    }
    check(CollapseSpace(Natural));
    check(CollapseSpace(Desc(IgnoreCase)));
    check(AsText(Numeric(Compatible(CollapseSpace(IgnoreAccents(IgnoreCase))))));
    check(AsUtf8(CollapseSpace(Text)));
}

#[test]
fn collapsed_text_orders_word_by_word() {
    assert!(CollapseSpace(Text).compare("a  b", "a\u{1}b").is_lt());
}

#[test]
fn numbers_order_by_value_at_any_length() {
    let (long, longer) = (format!("v{}", "9".repeat(400)), format!("v1{}", "0".repeat(400)));
    let sorted = [
        "", "0", "00a", "1", "v", "v-1", "v01", "v1", "v01a", "v2", "v2.9", "v2.10", "v10", &long,
        &longer, "va",
    ];
    for pair in sorted.windows(2) {
        assert!(Numeric(Text).compare(pair[0], pair[1]).is_lt(), "{pair:?}");
        assert!(Numeric(Desc(Text)).compare(pair[0], pair[1]).is_gt(), "{pair:?}");
    }
    assert!(!Numeric(Text).equals("v01", "v1") && Numeric(IgnoreCase).equals("V1", "v1"));
}

#[test]
fn numbers_order_as_integers_do_also_around_a_hand_written_rule() {
    let by_hand = Numeric(Stack::new(IgnoreCase));
    let mut rng = Rng::with_seed(1);
    let mut name = || {
        let parts = (rng.char('a'..='b'), rng.u128(..) >> rng.u32(..128), rng.u8(8..12));
        let text = format!("{}{:02$}.{3}", parts.0, parts.1, rng.usize(..4), parts.2);
        (parts, if rng.bool() { text.to_uppercase() } else { text })
    };
    for _ in 0..2000 {
        let ((x, a), (y, b)) = (name(), name());
        if x != y {
            assert_eq!(
                (Numeric(IgnoreCase).compare(&a, &b), by_hand.compare(&a, &b)),
                (x.cmp(&y), x.cmp(&y))
            );
        }
    }
    for texts in (0..60).map(spellings) {
        assert_eq!(laws::check_order(&by_hand, &texts), Ok(()), "{texts:?}");
    }
}
