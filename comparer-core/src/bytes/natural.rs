//! The types whose own `Eq` and `Ord` are known, so that a key with no rule has bytes.

use alloc::borrow::{Cow, ToOwned};
use alloc::collections::{BTreeMap, BTreeSet, LinkedList, VecDeque};
use alloc::{boxed::Box, rc::Rc, string::String, vec::Vec};
use core::marker::PhantomData;
use core::time::Duration;

use crate::form::{Number, Steps, parts};
use crate::plumbing::each_tuple;

/// Such a type.
#[diagnostic::on_unimplemented(
    message = "`{Self}` has no stable bytes, since only its own `Hash` knows its parts",
    label = "this key cannot be stored",
    note = "with no rule, a key may be `bool`, `char`, an integer or text, or an option, tuple or list of those",
    note = "for a `Uuid` or a digest, use the rule `AsBytes`; for a date, a decimal or a newtype, see \"Keys that can be stored\" in `comparer_core::guide::key_bytes`"
)]
pub trait Stable {
    fn write(&self, out: &mut Vec<u8>);
}

macro_rules! stable {
    ($([$($generics:tt)*] $ty:ty),* => |$value:pat_param, $out:pat_param| $write:expr) => {$(
        impl<$($generics)*> Stable for $ty {
            #[inline]
            fn write(&self, $out: &mut Vec<u8>) {
                let $value = self;
                $write;
            }
        }
    )*};
}

stable!([] u128 => |&n, out| parts::integer(Number::unsigned(n, 0), out));
stable!([] i128 => |&n, out| parts::integer(Number::signed(n, 0), out));
stable!([] bool, [] char, [] u8, [] u16, [] u32, [] u64 => |&n, out| u128::from(n).write(out));
stable!([] i8, [] i16, [] i32, [] i64 => |&n, out| i128::from(n).write(out));
stable!([] usize => |&n, out| (n as u64).write(out));
stable!([] isize => |&n, out| (n as i64).write(out));
stable!([] str, [] String => |text, out| parts::text(text, Steps::NONE, out));
stable!([] Duration => |time, out| (time.as_secs(), time.subsec_nanos()).write(out));
stable!([] () => |(), _| {});
stable!([T: ?Sized] PhantomData<T> => |_, _| {});

stable! {
    [T: Stable + ?Sized] &T, [T: Stable + ?Sized] &mut T, [T: Stable + ?Sized] Box<T>, [T: Stable + ?Sized] Rc<T>,
    [T: Stable + ToOwned + ?Sized] Cow<'_, T> => |pointer, out| T::write(pointer, out)
}
#[cfg(target_has_atomic = "ptr")]
stable!([T: Stable + ?Sized] alloc::sync::Arc<T> => |pointer, out| T::write(pointer, out));

stable! {
    [T: Stable] Option<T> => |option, out| {
        option.is_some().write(out);
        if let Some(value) = option {
            value.write(out);
        }
    }
}

stable! {
    [T: Stable] [T], [T: Stable, const N: usize] [T; N], [T: Stable] Vec<T>, [T: Stable] VecDeque<T>,
    [T: Stable] LinkedList<T>, [T: Stable] BTreeSet<T> => |list, out| parts::list(list.iter(), out, T::write)
}
stable! {
    [K: Stable, V: Stable] BTreeMap<K, V> => |map, out| parts::list(map.iter(), out, |entry, out| entry.write(out))
}

macro_rules! tuple {
    ($(($i:tt $R:ident $A:ident $B:ident))+) => {
        stable!([$($A: Stable),+] ($($A,)+) => |tuple, out| { $(tuple.$i.write(out);)+ });
    };
}

each_tuple!(tuple);
