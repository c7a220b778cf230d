//! The rules that an explanation does not go into.

use alloc::string::{String, ToString};
use alloc::vec::Vec;
use core::fmt::Debug;
use core::hash::Hash;

use super::parting::Texts;
use super::rules::explains;
use super::whole::text;
use super::{Explains, One, Place, Shown};
use crate::form::{HashSink, NoHasher, Sink, Steps, natural};
use crate::plumbing::{BuiltIn, Closure, HandsOn, Lens, Wrappers};
use crate::rules::{self, NoneAsEmpty};
use crate::traits::Rules;
use crate::{Comparer, CrossComparer};

/// Notes two values that differ, and shows them as `shown`.
fn note<C: CrossComparer<A, B>, A: ?Sized, B: ?Sized>(
    c: &C,
    (a, b): (&A, &B),
    shown: [&dyn Debug; 2],
    place: Place<'_>,
) {
    place.leaf(shown, C::NATURE.steps == Some(Steps::NONE), &|| {
        let mut texts = [Texts::default(), Texts::default()];
        c.write_form(a, &mut texts[0]);
        c.write_form(b, &mut texts[1]);
        texts
    });
}

fn leaf<A: Debug + ?Sized, B: Debug + ?Sized>(
    c: &impl CrossComparer<A, B>,
    (a, b): (&A, &B),
    place: Place<'_>,
) {
    if !c.matches_under(a, b, place.hasher) {
        note(c, (a, b), [&a, &b], place);
    }
}

fn show_leaf<A: Debug + ?Sized, B: Debug + ?Sized>(item: One<&A, &B>, out: &mut Shown) {
    match item {
        One::Left(a) => out.debug(a),
        One::Right(b) => out.debug(b),
    }
}

/// Implements [`Explains`] for leaves. Those that compare only a part of their value say how to print that part.
macro_rules! leaves {
    (whole: $([$($generics:tt)*] $rule:ty),*) => {$(
        explains! {
            [X: ?Sized, Y: ?Sized, $($generics)*] $rule: BuiltIn, (X, Y),
            [A: Debug, B: Debug, $rule: CrossComparer<A, B>],
            |c, items, _, place| leaf(c, items, place),
            |_, item, _, out| show_leaf(item, out)
        }
    )*};
    ($([$($generics:tt)*] $rule:ty: $family:ty, is_closure: $is_closure:literal, |$c:ident, $item:ident| $part:expr;)*) => {$(
        explains! {
            [X: ?Sized, Y: ?Sized, $($generics)*] $rule: $family, (X, Y),
            [A: Debug, B: Debug, $rule: CrossComparer<A, B>],
            |$c, (a, b), _, place| if !place.inside::<$rule>().hides {
                leaf($c, (a, b), place);
            } else if !$c.matches_under(a, b, place.hasher) {
                note($c, (a, b), [&{ let $item = a; $part }, &{ let $item = b; $part }], place);
            },
            |$c, item, _, out| match item {
                _ if $is_closure && out.is_key => out.has_no_name(),
                _ if !out.hides => show_leaf(item, out),
                One::Left($item) => out.debug(&$part),
                One::Right($item) => out.debug(&$part),
            }
        }
    )*};
}

leaves! {
    whole: [] rules::Natural, [] rules::Unhashed, [] rules::Partial, [] rules::Float, [const DIGITS: u8] rules::Rounded<DIGITS>,
    [R] rules::Trim<R>, [R] rules::CollapseSpace<R>, [R] rules::Numeric<R>, [R] rules::AsUtf8<R>
}
#[cfg(feature = "unicode")]
leaves!(whole: [R] rules::Normalized<R>, [R] rules::IgnoreAccents<R>, [R] rules::Compatible<R>);

leaves! {
    [C: HandsOn<R, A, Target: Debug> + HandsOn<R, B, Target: Debug>, R, K] C: Wrappers<R, Lens, K>, is_closure: false, |c, item| seen(c, item);
    [C, R, K] C: Wrappers<R, Closure, K>, is_closure: true, |c, item| Keys::of(c, item);
    [] rules::Identity: BuiltIn, is_closure: false, |c, item| Keys::of(c, item);
    [] rules::PtrEq: BuiltIn, is_closure: false, |c, item| Keys::of(c, item);
}
#[cfg(target_has_atomic = "ptr")]
leaves! {
    [T: ?Sized] crate::DynComparer<T>: BuiltIn, is_closure: true, |c, item| Keys::of(c, item);
    [T: ?Sized] crate::DynOrdComparer<T>: BuiltIn, is_closure: true, |c, item| Keys::of(c, item);
}

fn seen<C: HandsOn<R, T, Target: Debug>, R, T: ?Sized>(c: &C, item: &T) -> Keys {
    Keys(alloc::vec![c.hand_on(item, |_, target| text(target))])
}

explains! {
    [R] NoneAsEmpty<R>: BuiltIn, (str, str), [A: Debug, B: Debug, NoneAsEmpty<R>: CrossComparer<A, B>],
    |c, items, _, place| leaf(c, items, place),
    |_, item, _, out| show_leaf(item, out)
}

// Nothing says what a hand-written rule leaves out. As the key beside a tree, it would print the whole element.
explains! {
    [X: ?Sized, Y: ?Sized, R] R: Rules, (X, Y), [A: Debug, B: Debug, R: CrossComparer<A, B>],
    |c, items, _, place| leaf(c, items, place),
    |_, item, _, out| if out.is_key && out.hides && R::NATURE.steps.is_none() { out.has_no_name() } else { show_leaf(item, out) }
}

/// The parts of a key that need not be `Debug`: its texts and integers, and `..` for any other.
struct Keys(Vec<String>);

impl Keys {
    fn of<T: ?Sized>(c: &impl Comparer<T>, item: &T) -> Self {
        let mut keys = Self(Vec::new());
        c.write_form(item, &mut keys);
        keys
    }
}

impl Sink for Keys {
    type Hasher = NoHasher;

    fn natural<T: Hash + ?Sized>(&mut self, value: &T) {
        if natural::is_text::<T>() {
            natural::read_text(value, |bytes| self.0.push(text(&String::from_utf8_lossy(bytes))));
        } else {
            self.0.push(
                natural::value(value).map_or_else(|| "..".into(), |number| number.to_string()),
            );
        }
    }

    fn text(&mut self, own: &str, _: Steps) {
        self.0.push(text(own));
    }

    fn rank(&mut self, _: u64) {
        self.opaque();
    }

    fn opaque(&mut self) -> Option<HashSink<'_, NoHasher>> {
        self.0.push("..".into());
        None
    }
}

impl Debug for Keys {
    fn fmt(&self, f: &mut core::fmt::Formatter<'_>) -> core::fmt::Result {
        f.write_str(&self.0.join(", "))
    }
}
