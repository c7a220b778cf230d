//! The bytes of each built-in rule that has any.

use alloc::vec::Vec;

use super::natural::Stable;
use super::{KeyBytes, Writes};
use crate::form::text::{self, numeric};
use crate::form::{Steps, parts};
use crate::plumbing::{BuiltIn, HandsOn, Wrappers, each_tuple};
use crate::rules::parts::{
    Blob, Collection, CollectionRule, Collections, Counts, Element, MaybeList, Seen, float_rank,
    rounded,
};
use crate::rules::{self, AsUtf8, NoneAsEmpty};
use crate::traits::Rules;
use crate::{AnyComparer, Rule, Then};

/// Implements [`Writes`] for this base.
macro_rules! writes {
    (
        $family:ty: $([$($generics:tt)*] $rule:ty, $base:ty),+ =>
        |$c:pat_param, $item:pat_param, $out:pat_param| $write:expr
    ) => {$(
        impl<$($generics)*> Writes<$rule, $base> for $family {
            #[inline]
            fn write($c: &$rule, $item: &$base, $out: &mut Vec<u8>) {
                $write;
            }
        }
    )+};
}

writes! {
    BuiltIn: [T: Stable + ?Sized] rules::Natural, T, [T: Stable + ?Sized] rules::Unhashed, T
        => |_, value, out| value.write(out)
}
writes!(BuiltIn: [T: ?Sized] rules::Ignore, T => |_, _, _| {});
writes! {
    BuiltIn: [F: Into<f64> + Copy] rules::Float, F
        => |_, &value, out| out.extend(float_rank(value, f64::to_bits).to_be_bytes())
}
writes! {
    BuiltIn: [F: Into<f64> + Copy, const DIGITS: u8] rules::Rounded<DIGITS>, F
        => |_, &value, out| out.extend(float_rank(value, rounded::<DIGITS>).to_be_bytes())
}

writes!(Rules: [] Blob, [u8] => |_, bytes, out| parts::blob(bytes, out));
writes!(Rules: [] rules::Text, str, [] rules::IgnoreAsciiCase, str => |c, text, out| stack(c, text, out));
#[cfg(feature = "unicode")]
writes!(Rules: [] rules::IgnoreCase, str => |c, text, out| stack(c, text, out));

#[inline]
fn stack<R: Rule>(_: &R, text: &str, out: &mut Vec<u8>) {
    parts::text(text, const { R::STEPS.unwrap() }, out);
}

macro_rules! text_wrappers {
    ($($rule:ident),*) => {$(
        writes! {
            BuiltIn: [R: KeyBytes<str>] rules::$rule<R>, str => |c, text, out| match <rules::$rule<R>>::NATURE.steps {
                Some(steps) => parts::text(text, steps, out),
                None => handed_on(&c.0, text, const { <rules::$rule>::NATURE.steps.unwrap() }, out),
            }
        }
    )*};
}

text_wrappers!(Trim, CollapseSpace, Numeric, NoneAsEmpty);
#[cfg(feature = "unicode")]
text_wrappers!(Normalized, IgnoreAccents, Compatible);

/// A wrapper's one step, around a rule that is no stack of steps.
fn handed_on(rule: &impl KeyBytes<str>, text: &str, step: Steps, out: &mut Vec<u8>) {
    let start = out.len();
    rule.write_key_bytes(&text::rewritten(text, step), out);
    let whole = out.len() - start;
    // A rule with no bytes joins all texts, so their numbers must not part them.
    if step.has(Steps::NUMERIC) && whole > 0 {
        for (before, digits) in numeric::pieces(text) {
            rule.write_key_bytes(before, out);
            if !digits.is_empty() {
                parts::digits(digits.chars(), out);
            }
        }
        out.push(parts::END);
        out[start..].rotate_left(whole);
    }
}

writes! {
    BuiltIn: [R: KeyBytes<str>] AsUtf8<R>, [u8] => |c, bytes, out| {
        let text = core::str::from_utf8(bytes);
        text.is_err().write(out);
        match text {
            Ok(text) => c.0.write_key_bytes(text, out),
            Err(_) => bytes.write(out),
        }
    }
}

macro_rules! options {
    ($($rule:ident, $rank:ident);*) => {$(
        writes! {
            BuiltIn: [R: KeyBytes<T>, T] rules::$rule<R>, Option<T> => |c, option, out| {
                option.$rank().write(out);
                if let Some(value) = option {
                    c.0.write_key_bytes(value, out);
                }
            }
        }
    )*};
}

options!(Optional, is_some; NoneLast, is_none);

impl<C: CollectionRule, T: for<'a> Collection<'a> + ?Sized> Writes<C, T> for Collections
where
    C::Inner: for<'a> KeyBytes<Seen<'a, T>>,
{
    #[inline]
    fn write(c: &C, list: &T, out: &mut Vec<u8>) {
        elements(c, list.elements(), out);
    }
}

#[inline]
fn elements<C: CollectionRule<Inner: KeyBytes<E::Seen>>, E: Element>(
    c: &C,
    elements: impl Iterator<Item = E>,
    out: &mut Vec<u8>,
) {
    let write = |element: E, out: &mut Vec<u8>| c.inner().write_key_bytes(element.seen(), out);
    match C::COUNTS {
        Counts::Order => parts::list(elements, out, write),
        counts => parts::unordered(elements, counts == Counts::Repeats, out, write),
    }
}

writes! {
    BuiltIn: [R: KeyBytes<T::List>, T: MaybeList + ?Sized] NoneAsEmpty<R>, T => |c, value, out| match value.list() {
        Some(list) => c.0.write_key_bytes(list, out),
        None => out.push(parts::END),
    }
}

writes! {
    Wrappers<R, S, K>: [C: HandsOn<R, T>, R: KeyBytes<C::Target>, T: ?Sized, S, K] C, T
        => |c, item, out| parts::directed(C::REVERSES, out, |out| c.hand_on(item, |rule, target| rule.write_key_bytes(target, out)))
}
writes! {
    BuiltIn: [F: KeyBytes<T>, S: KeyBytes<T>, T: ?Sized] Then<F, S>, T => |c, item, out| {
        c.0.write_key_bytes(item, out);
        c.1.write_key_bytes(item, out);
    }
}

macro_rules! tuple {
    ($(($i:tt $R:ident $A:ident $B:ident))+) => {
        writes! {
            BuiltIn: [$($R: KeyBytes<$A>, $A),+] ($($R,)+), ($($A,)+)
                => |c, tuple, out| { $(c.$i.write_key_bytes(&tuple.$i, out);)+ }
        }
    };
}

each_tuple!(tuple);
