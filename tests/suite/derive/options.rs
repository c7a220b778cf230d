//! `impl(...)`, `any_variant` and `by_variant`.

use std::collections::{BTreeSet, HashSet};

use comparer_core::prelude::*;
use comparer_core::rules::{Desc, Float, IgnoreCase, Natural};
use comparer_core::{KeySet, laws};

use super::assert_keys;

#[test]
fn a_types_own_traits_become_its_comparer() {
    #[derive(Debug, KeyComparer)]
    #[comparer(ByContent(score: Desc<Float>, name: IgnoreCase, .., !cache), ord, impl(Eq, Hash, Ord))]
    #[comparer(ByCache(cache))]
    struct Entry<'a, T> {
        name: &'a str,
        score: f64,
        extra: T,
        cache: u8,
    }

    let entry = |name, score, cache| Entry { name, score, extra: 'x', cache };
    let entries = || [entry("a", 1.0, 0), entry("A", 1.0, 1), entry("b", 2.0, 1)];
    assert_eq!(laws::check_order(&Natural, &entries()), Ok(()));
    assert_eq!(HashSet::from(entries()).len(), 2);
    assert!(BTreeSet::from(entries()).iter().map(|entry| entry.score).eq([2.0, 1.0]));
    assert!(entries()[2] < entries()[0] && !ByCache.equals(&entries()[0], &entries()[1]));
}

#[test]
fn a_generic_enum_may_hold_itself_under_its_own_traits() {
    #[derive(Debug, KeyComparer)]
    #[comparer(ByTree(.., !depth), ord, impl(Eq, Hash, Ord))]
    enum Tree<T> {
        Leaf { value: T },
        Fork { children: Vec<Tree<T>>, depth: u8 },
    }

    let fork = |value, depth| Tree::Fork { children: vec![Tree::Leaf { value }], depth };
    assert_eq!(HashSet::from([fork(1, 0), fork(1, 9), fork(2, 0)]).len(), 2);
    assert!(
        Tree::Leaf { value: 9 } < fork(1, 0) && matches!(fork(1, 3), Tree::Fork { depth: 3, .. })
    );
}

#[derive(Clone, KeyComparer)]
#[comparer(ByAsset(id() as u32), any_variant, ord, also(Row(asset)))]
#[comparer(ByHandle(id()), by_variant)]
#[comparer(ByLabel(label: IgnoreCase, label.len()), any_variant)]
#[comparer(ByAll(..), any_variant)]
enum Handle {
    Strong { id: u32, label: String },
    Weak { label: String, id: u32 },
}

struct Row {
    asset: u32,
}

impl Handle {
    fn id(&self) -> u32 {
        let (Self::Strong { id, .. } | Self::Weak { id, .. }) = self;
        *id
    }
}

fn handles() -> [Handle; 3] {
    let label = String::from;
    [
        Handle::Strong { id: 7, label: label("a") },
        Handle::Weak { id: 7, label: label("a") },
        Handle::Weak { id: 1, label: label("A") },
    ]
}

#[test]
fn any_variant_leaves_the_variant_out_and_by_variant_keeps_it() {
    assert_keys!(ByAsset, 2, handles());
    assert_keys!(ByHandle, 3, handles());
    assert_keys!(ByLabel, 1, handles());
    assert_keys!(ByAll, 2, handles());
    let [strong, weak, other] = handles();
    assert_eq!(ByAsset.differences(&strong, &weak).count(), 0);
    assert!(ByAll.differences(&strong, &other).eq(["id", "label"]));
    assert!(ByAsset.compare(&other, &strong).is_lt());
}

#[test]
fn under_any_variant_an_enum_has_probes_and_other_types() {
    assert!(KeySet::<_, ByAll>::from(handles()).contains(&ByAll::key(&1, "A")));
    assert_eq!(handles().iter().anti_join([Row { asset: 7 }], ByAsset).count(), 1);
}

#[test]
fn by_discriminant_orders_variants_as_the_derive_of_std_does() {
    const BASE: i8 = -128;

    #[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord, KeyComparer)]
    #[comparer(AsStd(..), ord, by_discriminant)]
    #[comparer(AsDeclared(..), ord, by_variant)]
    #[repr(i8)]
    enum Code {
        Zero(String),
        High(String) = 126,
        Highest,
        Low(String) = BASE,
        Next,
    }

    #[derive(Clone, Copy, KeyComparer)]
    #[comparer(Self(), impl(Eq, Ord), by_discriminant)]
    #[repr(u64)]
    enum Flag {
        Top = 1 << 63,
        One = 1,
    }

    let code = |n: usize| match (n % 5, (n * 7 % 11).to_string()) {
        (0, text) => Code::Zero(text),
        (1, text) => Code::High(text),
        (2, text) => Code::Low(text),
        (3, _) => Code::Highest,
        _ => Code::Next,
    };
    // Enough for the sort to make forms.
    let mut expected: Vec<Code> = (0..2000).map(code).collect();
    expected.sort();
    assert!((0..2000).map(code).sorted_with(AsStd).eq(expected));
    assert!(AsDeclared.compare(&Code::Highest, &Code::Next).is_lt());
    assert!(Flag::One < Flag::Top);
}
