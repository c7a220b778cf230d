use std::borrow::Cow;
use std::hash::Hasher;
use std::rc::Rc;

use comparer_core::laws;
use comparer_core::prelude::*;
use comparer_core::rules::{
    CollapseSpace, IgnoreAccents, IgnoreAsciiCase, IgnoreCase, NoneAsEmpty, Normalized, Text, Trim,
};
use fastrand::Rng;
use unicase::UniCase;

use crate::support::allocations;
use crate::support::hashers::calls;

/// Runs a statement with `$c` as each text rule, alone and nested.
macro_rules! under_each_rule {
    (|$c:ident| $body:expr) => {
        under_each_rule!($c, $body; Text, IgnoreCase, IgnoreAsciiCase, Trim(Text), Trim(IgnoreCase),
            CollapseSpace(Text), CollapseSpace(IgnoreCase), Normalized(Text), Normalized(IgnoreCase),
            IgnoreAccents(Text), IgnoreAccents(Trim(IgnoreAsciiCase)), NoneAsEmpty(Text),
            CollapseSpace(IgnoreAccents(IgnoreCase)), Normalized(CollapseSpace(IgnoreCase)))
    };
    ($c:ident, $body:expr; $($rule:expr),*) => {
        $({ let $c = $rule; $body; })*
    };
}

/// Few letters in many spellings, so that many samples are equal or nearly so.
fn samples(seed: u64) -> Vec<String> {
    const LETTERS: [&[&str]; 7] = [
        &["k", "K", "\u{212a}"],
        &["ss", "ß", "SS", "ẞ"],
        &["é", "e\u{301}", "E", "É"],
        &["σ", "ς", "Σ"],
        &[" ", "\t ", "\u{a0}", "", "\u{301}"],
        &["ᾳ\u{301}", "α\u{301}\u{345}", "ΆΙ"],
        &["abcdefg", "ABCDEFG", "abcdef\0"],
    ];
    let mut rng = Rng::with_seed(seed);
    let word: Vec<&[&str]> = (0..rng.usize(1..7)).map(|_| LETTERS[rng.usize(..7)]).collect();
    (0..10)
        .map(|_| word.iter().map(|spellings| spellings[rng.usize(..spellings.len())]).collect())
        .collect()
}

#[test]
fn text_rules_keep_the_laws() {
    for samples in (0..120).map(samples) {
        under_each_rule!(|c| assert_eq!(
            laws::check_order(&c, &samples),
            Ok(()),
            "{c:?} {samples:?}"
        ));
    }
}

#[test]
fn folding_is_not_lower_casing() {
    assert!(IgnoreCase.equals("Fuß", "FUSS"));
    assert!(IgnoreCase.equals("ΟΔΟΣ", "οδος") && IgnoreCase.equals("οδος", "οδοσ"));
    assert!(!IgnoreCase.equals("ı", "I"));
    assert!(!IgnoreCase.equals("ß", "s") && !IgnoreCase.equals("a", "ab"));
}

#[test]
fn the_ascii_path_makes_the_same_hasher_calls_at_any_length() {
    for (before, after) in (0..40).flat_map(|before| (0..20).map(move |after| (before, after))) {
        let spell = |letter| format!("{}{letter}{}", "A".repeat(before), "z".repeat(after));
        assert!(IgnoreCase.equals(&spell('k'), &spell('\u{212a}')));
        assert_eq!(calls(&IgnoreCase, &spell('k')), calls(&IgnoreCase, &spell('\u{212a}')));
        assert!(IgnoreAsciiCase.equals(&spell('k'), &spell('K')));
        assert!(!IgnoreCase.equals(&spell('k'), &spell('j')));
        assert_ne!(calls(&IgnoreCase, &spell('k')), calls(&IgnoreCase, &spell('j')));
    }
}

#[test]
fn ascii_folding_joins_only_letters() {
    for (a, b) in
        (0..=255_u8).flat_map(|a| (0..=255_u8).map(move |b| (char::from(a), char::from(b))))
    {
        let (x, y) = (format!("1234567{a}"), format!("1234567{b}"));
        assert_eq!(IgnoreAsciiCase.equals(&x, &y), a.eq_ignore_ascii_case(&b), "{a:?} {b:?}");
    }
}

#[test]
fn every_character_hashes_as_its_folded_bytes() {
    for letter in char::MIN..=char::MAX {
        let text = letter.to_string();
        let mut expected = UniCase::unicode(&text).to_folded_case().into_bytes();
        expected.push(0xff);
        expected.resize(16, 0);
        let expected = u128::from_le_bytes(expected.try_into().unwrap());
        assert_eq!(calls(&IgnoreCase, &text), [expected.to_ne_bytes()], "{letter:?}");
    }
}

#[test]
fn fields_do_not_run_together() {
    let sixteen = "0123456789abcdef";
    let pairs = [
        (("ab", "c"), ("a", "bc")),
        (("a", ""), ("", "a")),
        (("a b", "c"), ("a", "b c")),
        ((sixteen, ""), ("", sixteen)),
    ];
    for (a, b) in pairs {
        under_each_rule!(|c| {
            assert!(!(c, c).equals(&a, &b));
            assert_ne!(calls(&(c, c), &a).concat(), calls(&(c, c), &b).concat(), "{c:?}");
        });
    }
}

#[test]
fn text_rules_allocate_nothing_on_ascii_and_ignore_case_never_does() {
    fn exercise(c: &impl OrdComparer<str>, a: &str, b: &str) {
        let mut state = std::hash::DefaultHasher::new();
        c.hash_key(a, &mut state);
        std::hint::black_box((state.finish(), c.equals(a, b), c.compare(a, b)));
    }
    let (a, b) = (" The  quick brown fox jumps ", "the quick\tBROWN fox jumps");
    under_each_rule!(|c| assert_eq!(allocations(|| exercise(&c, a, b)), 0, "{c:?}"));
    assert_eq!(allocations(|| exercise(&IgnoreCase, "Straße der ΟΔΟΣ", "STRASSE DER οδος")), 0);
}

#[test]
fn a_row_of_accented_letters_allocates_nothing() {
    let (composed, decomposed) = ("éééééǖǖǖÉÉ".repeat(4), "e\u{301}".repeat(40));
    under_each_rule!(|c| {
        let count = allocations(|| assert!(!c.equals(&*composed, &*decomposed)));
        assert_eq!(count, 0, "{c:?}");
    });
    assert!(Normalized(Text).equals("éé\u{323}é", "e\u{301}e\u{323}\u{301}e\u{301}"));
}

#[test]
fn text_matches_across_its_owners() {
    let owned = [String::from("a"), String::from("b")];
    assert!(owned.iter().except([Cow::from("a")], Text).eq(["b"]));
    assert!(owned.iter().except([Box::<str>::from("A")], IgnoreCase).eq(["b"]));
    assert!(owned.into_iter().except([Rc::<str>::from(" b")], Trim(Text)).eq(["a"]));
}

#[test]
fn space_rules_differ_in_inner_runs() {
    assert!(Trim(Text).equals("\u{a0} a b\n", "a b") && !Trim(Text).equals("a  b", "a b"));
    assert!(
        CollapseSpace(Text).equals(" a \u{a0}\tb ", "a b")
            && !CollapseSpace(Text).equals("ab", "a b")
    );
}

#[test]
fn a_hand_written_rule_sees_collapsed_text_whole() {
    struct Length;

    impl Rule for Length {
        type Value = str;

        fn same(&self, a: &str, b: &str) -> bool {
            a.len() == b.len()
        }

        fn hash_value<H: Hasher>(&self, value: &str, state: &mut H) {
            state.write_usize(value.len());
        }
    }

    assert!(
        [" a   b ", "xyz", "xy"].into_iter().distinct(CollapseSpace(Length)).eq([" a   b ", "xy"])
    );
}

#[test]
fn normalizing_reorders_marks_and_keeps_compatibility_forms_apart() {
    assert!(Normalized(Text).equals("q\u{307}\u{323}", "q\u{323}\u{307}"));
    assert!(Normalized(Text).equals("한", "\u{1112}\u{1161}\u{11ab}"));
    assert!(Normalized(IgnoreCase).equals("ÉCOLE", "e\u{301}cole"));
    assert!(!Normalized(Text).equals("x²", "x2"));
}

#[test]
fn accents_go_but_marks_that_spell_another_word_stay() {
    assert!(IgnoreAccents(Text).equals("Crème Việt", "Creme Viet"));
    for (a, b) in [("か", "が"), ("कल", "कुल"), ("=", "≠"), ("ø", "o")] {
        assert!(!IgnoreAccents(Text).equals(a, b), "{a} {b}");
    }
}
