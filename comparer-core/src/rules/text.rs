//! Exact text, and the wrappers that rewrite text for another rule.

use alloc::borrow::Cow;
use alloc::string::String;
use core::cmp::Ordering;
use core::hash::{Hash, Hasher};

use crate::pairwise::{lexicographic, same_in_order};
use crate::plumbing::{
    Equates, Lend, Matches, Orders, Record, Through, Unique, Values, copies_whole_value, members,
};
use crate::table::is_peek;
use crate::{AnyComparer, Comparer, OrdComparer, OrdRule, Rule};

/// The same text, across `String`, `&str`, `Cow<str>`, `Box<str>`, `Rc<str>` and `Arc<str>`.
///
/// Orders by code point.
///
/// ```
/// use comparer_core::{prelude::*, rules::Text};
///
/// assert!(Text.matches(&String::from("a"), &Box::<str>::from("a")));
/// ```
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
pub struct Text;

impl Rule for Text {
    type Value = str;

    const AS_TEXT: Option<fn(&str) -> &str> = Some(|text| text);

    #[inline]
    fn same(&self, a: &str, b: &str) -> bool {
        a == b
    }

    #[inline]
    fn hash_value<H: Hasher>(&self, value: &str, state: &mut H) {
        value.hash(state);
    }
}

impl OrdRule for Text {
    #[inline]
    fn order(&self, a: &str, b: &str) -> Ordering {
        a.cmp(b)
    }
}

/// A member of [`Rewriters`].
pub trait Rewrite {
    type Inner;
    fn inner(&self) -> &Self::Inner;
    fn rewrite(text: &str) -> Cow<'_, str>;
}

/// The family of wrappers that hand rewritten text to an inner rule.
#[derive(Debug)]
pub enum Rewriters {}

macro_rules! rewriter {
    ($name:ident in $domain:ty, |$text:ident| $rewritten:expr) => {
        impl<R: $crate::AnyComparer> $crate::AnyComparer for $name<R> {
            $crate::plumbing::members!($domain, $crate::rules::text::Rewriters, 0: R);
            const WORDWISE: bool = R::WORDWISE;
        }

        impl<R> $crate::rules::text::Rewrite for $name<R> {
            type Inner = R;

            fn inner(&self) -> &R {
                &self.0
            }

            #[inline]
            fn rewrite($text: &str) -> Cow<'_, str> {
                $rewritten
            }
        }
    };
}
#[cfg(feature = "unicode")]
pub(super) use rewriter;

impl<W: Rewrite<Inner: Comparer<str>>> Equates<W, str> for Rewriters {
    #[inline]
    fn same(c: &W, a: &str, b: &str) -> bool {
        c.inner().equals(&W::rewrite(a), &W::rewrite(b))
    }

    #[inline]
    fn hash<H: Hasher>(c: &W, text: &str, state: &mut H) {
        if is_peek::<H>() {
            return state.write(text.as_bytes());
        }
        c.inner().hash_key(&W::rewrite(text), state);
    }
}

impl<W: Rewrite<Inner: Comparer<str>>> Matches<W, str, str> for Rewriters {
    #[inline]
    fn matches(c: &W, a: &str, b: &str) -> bool {
        Self::same(c, a, b)
    }
}

impl<W: Rewrite<Inner: OrdComparer<str>>> Orders<W, str, str> for Rewriters {
    #[inline]
    fn order(c: &W, a: &str, b: &str) -> Ordering {
        c.inner().compare(&W::rewrite(a), &W::rewrite(b))
    }
}

copies_whole_value!(Rewriters);

/// Equal under `R` without leading and trailing white space, as `str::trim` sees it.
///
/// ```
/// use comparer_core::{prelude::*, rules::{Text, Trim}};
///
/// assert!(Trim(Text).equals(" a b\n", "a b"));
/// ```
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
pub struct Trim<R = Text>(pub R);

rewriter!(Trim in Values<str>, |text| Cow::Borrowed(text.trim()));

/// Optional text under `R`, where `None` equals `""`. It also takes text that is not optional.
///
/// ```
/// use comparer_core::{prelude::*, rules::{NoneAsEmpty, Text, Trim}};
///
/// assert!(NoneAsEmpty(Trim(Text)).equals(&None, &Some("  ")));
/// ```
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
pub struct NoneAsEmpty<R = Text>(pub R);

rewriter!(NoneAsEmpty in Through<NoneAsEmpty>, |text| Cow::Borrowed(text));

macro_rules! maybe_text {
    ($([$($generics:tt)*] $item:ty, |$this:ident| $text:expr;)*) => {$(
        #[diagnostic::do_not_recommend]
        impl<$($generics)*> Record<NoneAsEmpty> for $item {
            type Base = str;
            type Access = Unique;

            #[inline]
            fn base(&self) -> &str {
                let $this = self;
                $text
            }
        }
    )*};
}

maybe_text! {
    [T: Lend<str>] Option<T>, |text| text.as_ref().map_or("", T::lend);
    [] str, |text| text;
    [] String, |text| text;
    [] Cow<'_, str>, |text| text;
}

/// Equal under `R` once trimmed, and with each inner run of white space as one space.
///
/// ```
/// use comparer_core::{prelude::*, rules::{CollapseSpace, Text}};
///
/// assert!(CollapseSpace(Text).equals(" a \t b", "a b"));
/// assert!(!CollapseSpace(Text).equals("ab", "a b"));
/// ```
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
pub struct CollapseSpace<R = Text>(pub R);

/// The family of [`CollapseSpace`].
#[derive(Debug)]
pub enum Words {}

impl<R: AnyComparer> AnyComparer for CollapseSpace<R> {
    members!(Values<str>, Words, 0: R);
    const WORDWISE: bool = R::WORDWISE;
}

/// Splits text into what `R` compares: its words, which needs no buffer, or else one whole piece.
fn pieces<R: AnyComparer>(text: &str) -> impl Iterator<Item = Cow<'_, str>> {
    let mut words = text.split_whitespace();
    // Blank text is one empty piece, since `R` may find that equal to a word.
    let mut first = Cow::Borrowed(words.next().unwrap_or(""));
    if !R::WORDWISE {
        for word in words.by_ref() {
            first.to_mut().extend([" ", word]);
        }
    }
    core::iter::once(first).chain(words.map(Cow::Borrowed))
}

impl<R: Comparer<str>> Equates<CollapseSpace<R>, str> for Words {
    fn same(c: &CollapseSpace<R>, a: &str, b: &str) -> bool {
        same_in_order(pieces::<R>(a), pieces::<R>(b), |a, b| c.0.equals(&a, &b))
    }

    fn hash<H: Hasher>(c: &CollapseSpace<R>, text: &str, state: &mut H) {
        if is_peek::<H>() {
            return state.write(text.as_bytes());
        }
        let mut count = 0;
        for piece in pieces::<R>(text) {
            c.0.hash_key(&piece, state);
            count += 1;
        }
        state.write_usize(count);
    }
}

impl<R: Comparer<str>> Matches<CollapseSpace<R>, str, str> for Words {
    fn matches(c: &CollapseSpace<R>, a: &str, b: &str) -> bool {
        Self::same(c, a, b)
    }
}

impl<R: OrdComparer<str>> Orders<CollapseSpace<R>, str, str> for Words {
    fn order(c: &CollapseSpace<R>, a: &str, b: &str) -> Ordering {
        lexicographic(pieces::<R>(a), pieces::<R>(b), |a, b| c.0.compare(&a, &b))
    }
}

copies_whole_value!(Words);
