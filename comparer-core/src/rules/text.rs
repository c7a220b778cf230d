//! The text rules. Each is one step in the making of a text's form.

use alloc::borrow::Cow;
use alloc::string::String;
use core::cmp::Ordering;
use core::hash::Hasher;

use crate::form::{Sink, Steps, text};
use crate::plumbing::{
    BuiltIn, Chosen, Equates, Lend, Matches, Operands, Orders, Values, copies_whole_value, members,
    operands,
};
use crate::{AnyComparer, Comparer, OrdComparer, OrdRule, Rule};

/// Declares a rule that compares text after one step.
macro_rules! text_rule {
    ($(#[$doc:meta])* $name:ident = $step:expr) => {
        $(#[$doc])*
        #[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
        pub struct $name;

        #[diagnostic::do_not_recommend]
        impl Rule for $name {
            type Value = str;

            const STEPS: Option<Steps> = Some($step);

            #[inline]
            fn same(&self, a: &str, b: &str) -> bool {
                text::same(a, b, $step)
            }

            #[inline]
            fn hash_value<H: Hasher>(&self, value: &str, state: &mut H) {
                text::hash(value, $step, state);
            }

            #[inline]
            fn value_form<S: Sink>(&self, value: &str, sink: &mut S) {
                sink.text(value, $step);
            }
        }

        impl OrdRule for $name {
            #[inline]
            fn order(&self, a: &str, b: &str) -> Ordering {
                text::order(a, b, $step)
            }
        }
    };
}

/// Declares a rule that adds one step to those of the rule `R` inside it.
///
/// A hand-written `R` has no steps. It is handed the text after this one.
macro_rules! text_wrapper {
    ($(#[$doc:meta])* $name:ident = $step:expr) => {
        text_wrapper!($(#[$doc])* $name = $step, Values<str>);
    };
    ($(#[$doc:meta])* $name:ident = $step:expr, $domain:ty) => {
        $(#[$doc])*
        #[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
        pub struct $name<R = Text>(pub R);

        impl<R: AnyComparer> AnyComparer for $name<R> {
            members!($domain, BuiltIn, 0: R, match R::NATURE.steps {
                Some(steps) => Some(steps.and($step)),
                None => None,
            });
        }

        impl<R: Comparer<str>> Equates<$name<R>, str> for BuiltIn {
            #[inline]
            fn same(c: &$name<R>, a: &str, b: &str, hasher: Chosen<'_>) -> bool {
                if let Some(steps) = <$name<R>>::NATURE.steps {
                    return text::same(a, b, steps);
                }
                c.0.equals_under(&text::rewritten(a, $step), &text::rewritten(b, $step), hasher)
            }

            #[inline]
            fn form<S: Sink>(c: &$name<R>, value: &str, sink: &mut S) {
                if let Some(steps) = <$name<R>>::NATURE.steps {
                    sink.text(value, steps);
                } else if let Some(mut sink) = sink.opaque() {
                    c.0.write_form(&*text::rewritten(value, $step), &mut sink);
                }
            }
        }

        impl<R: OrdComparer<str>> Orders<$name<R>, str, str> for BuiltIn {
            #[inline]
            fn order(c: &$name<R>, a: &str, b: &str) -> Ordering {
                match <$name<R>>::NATURE.steps {
                    Some(steps) => text::order(a, b, steps),
                    None => order_by_hand(&c.0, a, b, $step),
                }
            }
        }

        impl<R: Comparer<str>> Matches<$name<R>, str, str> for BuiltIn {
            #[inline]
            fn matches(c: &$name<R>, a: &str, b: &str, hasher: Chosen<'_>) -> bool {
                <Self as Equates<_, str>>::same(c, a, b, hasher)
            }
        }

        copies_whole_value!([R] $name<R>);
    };
}

fn order_by_hand(rule: &impl OrdComparer<str>, a: &str, b: &str, step: Steps) -> Ordering {
    let whole = rule.compare(&text::rewritten(a, step), &text::rewritten(b, step));
    if step.has(Steps::NUMERIC) && whole.is_ne() {
        text::numeric::order_around(a, b, |a, b| rule.compare(a, b)).then(whole)
    } else {
        whole
    }
}

text_rule! {
    /// The same text, across `String`, `&str`, `Cow<str>`, `Box<str>`, `Rc<str>` and `Arc<str>`.
    ///
    /// Orders by code point.
    ///
    /// ```
    /// use comparer_core::{prelude::*, rules::Text};
    ///
    /// assert!(Text.matches(&String::from("a"), &Box::<str>::from("a")));
    /// ```
    Text = Steps::NONE
}

text_rule! {
    /// Equal when ASCII letters differ only in case. Other characters must match exactly.
    ///
    /// ```
    /// use comparer_core::{prelude::*, rules::IgnoreAsciiCase};
    ///
    /// assert!(IgnoreAsciiCase.equals("Content-Type", "content-type"));
    /// assert!(!IgnoreAsciiCase.equals("É", "é"));
    /// ```
    IgnoreAsciiCase = Steps::ASCII_CASE
}

#[cfg(feature = "unicode")]
text_rule! {
    /// Equal after Unicode full case folding. Needs the `unicode` feature.
    ///
    /// It is the same in every locale, never allocates, and orders by the folded code points. It
    /// does not normalize: for that, use [`Normalized<IgnoreCase>`](Normalized).
    ///
    /// ```
    /// use comparer_core::{prelude::*, rules::IgnoreCase};
    ///
    /// assert!(IgnoreCase.equals("Fuß", "FUSS"));
    /// ```
    IgnoreCase = Steps::CASE
}

text_wrapper! {
    /// Equal under `R` without leading and trailing white space, as `str::trim` sees it.
    ///
    /// ```
    /// use comparer_core::{prelude::*, rules::{Text, Trim}};
    ///
    /// assert!(Trim(Text).equals(" a b\n", "a b"));
    /// ```
    Trim = Steps::TRIM
}

text_wrapper! {
    /// Equal under `R` once trimmed, and with each inner run of white space as one space.
    ///
    /// ```
    /// use comparer_core::{prelude::*, rules::{CollapseSpace, Text}};
    ///
    /// assert!(CollapseSpace(Text).equals(" a \t b", "a b"));
    /// assert!(!CollapseSpace(Text).equals("ab", "a b"));
    /// ```
    CollapseSpace = Steps::COLLAPSE
}

text_wrapper! {
    /// Equal as under `R`, but runs of ASCII digits order by their value: `v2` before `v10`.
    ///
    /// A run may have any length. Leading zeros only break ties, so `v01` comes just before `v1`.
    /// Signs and decimal points are text like any other.
    ///
    /// Any `R` but a stack of built-in text rules orders only the text between the numbers. It must keep the
    /// digits, or no lawful order exists; [`laws::check_order`](crate::laws::check_order) finds out. So to
    /// drop dashes, put `Numeric` inside: `by_key(|text: &str| text.replace('-', "")).using(Numeric(Text))`.
    ///
    /// ```
    /// use comparer_core::{prelude::*, rules::{IgnoreCase, Numeric}};
    ///
    /// let sorted = ["v10", "V2", "v1"].into_iter().sorted_with(Numeric(IgnoreCase));
    /// assert!(sorted.eq(["v1", "V2", "v10"]));
    /// ```
    Numeric = Steps::NUMERIC
}

#[cfg(feature = "unicode")]
text_wrapper! {
    /// Equal under `R` in Unicode's canonical decomposition (NFD). Needs the `unicode` feature.
    ///
    /// ```
    /// use comparer_core::{prelude::*, rules::{Normalized, Text}};
    ///
    /// assert!(Normalized(Text).equals("caf\u{e9}", "cafe\u{301}"));
    /// assert!(!Normalized(Text).equals("café", "cafe"));
    /// ```
    Normalized = Steps::CANONICAL
}

#[cfg(feature = "unicode")]
text_wrapper! {
    /// As [`Normalized`], and also without diacritics. Needs the `unicode` feature.
    ///
    /// It drops the accents of Latin, Greek and Cyrillic, and the optional points of Hebrew and Arabic.
    /// It does so even where a language counts the result as another letter: Russian `мой` equals `мои`,
    /// and Spanish `año` equals `ano`. Indic vowel signs and Japanese voicing marks stay. So do letters
    /// that Unicode does not decompose, such as `ø` and `ł`.
    ///
    /// Together with [`IgnoreCase`], the Greek iota subscript counts as the `ι` that it folds to.
    ///
    /// ```
    /// use comparer_core::{prelude::*, rules::{IgnoreAccents, IgnoreCase}};
    ///
    /// assert!(IgnoreAccents(IgnoreCase).equals("Crème Brûlée", "creme brulee"));
    /// ```
    IgnoreAccents = Steps::ACCENTS
}

#[cfg(feature = "unicode")]
text_wrapper! {
    /// Equal under `R` in Unicode's compatibility decomposition (NFKD), and without invisible
    /// characters. Needs the `unicode` feature.
    ///
    /// It sees through what pasted text brings along: full-width letters, ligatures, soft hyphens,
    /// zero-width spaces, and all else that Unicode calls a default ignorable code point.
    ///
    /// It also joins some texts that their writers keep apart. Superscripts become plain, so `x²` equals
    /// `x2`. The zero-width joiner and non-joiner go, though they change the spelling of words in Persian
    /// and in Indic scripts, and make one emoji of several.
    ///
    /// ```
    /// use comparer_core::{prelude::*, rules::{Compatible, Text}};
    ///
    /// assert!(Compatible(Text).equals("kim\u{200b}", "kim"));
    /// assert!(Compatible(Text).equals("ＡＢ", "AB"));
    /// ```
    Compatible = Steps::COMPATIBLE
}

text_wrapper! {
    /// An optional text or collection under `R`, where `None` equals an empty one. It also takes those
    /// that are not optional.
    ///
    /// For a collection, `R` is a list rule, such as [`Each`](super::Each) or [`Unordered`](super::Unordered).
    ///
    /// ```
    /// use comparer_core::{prelude::*, rules::{Each, NoneAsEmpty, Text, Trim}};
    ///
    /// assert!(NoneAsEmpty(Trim(Text)).equals(&None, &Some("  ")));
    /// assert!(NoneAsEmpty(Each(Text)).equals(&None, &Some(Vec::<String>::new())));
    /// ```
    NoneAsEmpty = Steps::NONE, Operands<NoneAsEmpty>
}

operands! {
    NoneAsEmpty => str:
    [T: Lend<str>] Option<T>, |text| text.as_ref().map_or("", T::lend);
    [] str, |text| text;
    [] String, |text| text;
    [] Cow<'_, str>, |text| text;
}
