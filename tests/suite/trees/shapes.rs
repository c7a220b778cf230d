//! What a tree goes through, and what its list and its members may say.

use std::borrow::Cow;
use std::collections::{BTreeMap, BinaryHeap, HashMap, HashSet, LinkedList, VecDeque};
use std::marker::PhantomData;
use std::ops::Bound;
use std::path::{Path, PathBuf};
use std::rc::Rc;
use std::sync::Arc;
use std::time::Duration;

use comparer_core::prelude::*;
use comparer_core::rules::{Desc, IgnoreCase, Natural, Rounded, Unordered};
use comparer_core::{KeyMap, KeySet, laws};

use super::Span;

struct Comment;

comparer! {
    Exact { !Span, !Vec<Comment> }, ord, explain;
    Loose { !Span, String: IgnoreCase, f64: Rounded<1>, !u64, u8: Desc }, ord;
}

#[derive(Clone, Copy, KeyComparer)]
#[comparer(in Exact)]
#[comparer(in self::Loose)]
#[comparer(ByLine(1.0))]
struct Word(&'static str, Span);

/// Asserts that a way to hold a word ignores its span and no more, and keeps its order.
macro_rules! goes_through {
    ($(|$word:ident| $holder:expr),* $(,)?) => {$({
        let items = [("a", 1), ("a", 2), ("b", 1)].map(|(text, at)| Word(text, Span(at))).map(|$word| $holder);
        let name = stringify!($holder);
        assert_eq!(laws::check_order(&Exact, &items), Ok(()), "{name}");
        assert!(Exact.equals(&items[0], &items[1]) && Exact.compare(&items[1], &items[2]).is_lt(), "{name}");
        assert!(Exact.explain(&items[0], &items[1]).is_empty() && !Exact.explain(&items[0], &items[2]).is_empty());
        assert_eq!(items.iter().distinct(Exact).count(), 2, "{name}");
    })*};
}

#[test]
fn it_goes_through_stds_pointers_and_containers() {
    goes_through! {
        |w| w, |w| Box::new(w), |w| Rc::new(Arc::new(w)), |w| Cow::<Word>::Owned(w), |w| Box::leak(Box::new(w)),
        |w| Some(w), |w| Ok::<_, ()>(w), |w| Err::<(), _>(w), |w| (1, w, 'x'), |w| Bound::Excluded(w),
        |w| w..w, |w| w..=w, |w| w.., |w| ..w, |w| (..=w, ..),
        |w| [w], |w| vec![w], |w| Box::<[_]>::from([w]), |w| VecDeque::from([w]), |w| LinkedList::from([w]),
        |w| HashMap::from([(1, w), (2, w)]), |w| BTreeMap::from([(1, w)]),
        |w| KeySet::<_, ByLine>::from([w]), |w| KeyMap::<_, _, ByLine>::from([(w, 1)]),
    }
}

#[test]
fn stds_plain_values_need_no_entry() {
    goes_through! {
        |w| (true, 'x', 1_u128, -1_isize, (), PhantomData::<Comment>, Duration::ZERO, w),
        |w| w.0.to_owned(), |w| Cow::Borrowed(w.0), |w| Rc::<str>::from(w.0),
        |w| PathBuf::from(w.0), |w| Path::new(w.0).as_os_str().to_owned(),
        |w| BinaryHeap::from([w.0, "z"]), |w| HashSet::from([w.0, "z"]),
    }
}

#[test]
fn an_entry_overrides_a_plain_value_in_every_owner() {
    let texts =
        |text: &'static str| (text, text.to_owned(), Cow::Borrowed(text), Word(text, Span(0)));
    assert!(Loose.equals(&texts("a"), &texts("A")) && !Exact.equals(&texts("a"), &texts("A")));
    assert!(Loose.equals(&(1_u64, 0.11), &(2, 0.12)) && !Loose.equals(&1_u32, &2));
    assert!(Loose.compare(&1_u8, &2_u8).is_gt());
}

#[test]
fn sets_and_maps_are_unordered_under_the_trees_own_keys() {
    let (a, b) = (BTreeMap::from([("a", 1), ("B", 2)]), BTreeMap::from([("A", 1), ("b", 2)]));
    assert!(Loose.equals(&a, &b) && Loose.compare(&a, &b).is_eq());
    let sets =
        [vec!["a", "A"], vec!["a"], vec!["A"], vec!["b", "a"], vec![]].map(HashSet::<_>::from_iter);
    assert_eq!(laws::check_order(&Loose, &sets), Ok(()));
    assert_eq!(sets.iter().distinct(Loose).count(), 4);
}

#[test]
fn only_the_value_of_a_left_out_type_is_left_out() {
    assert!(Exact.equals(&Some(Span(1)), &Some(Span(2))) && !Exact.equals(&Some(Span(1)), &None));
    assert!(!Exact.equals(&vec![Span(1)], &vec![]));
    assert!(Exact.equals(&vec![Comment], &vec![]));
}

#[test]
fn a_range_may_be_the_span() {
    type Span = std::ops::Range<usize>;

    comparer! { Offsets { !Span }; }

    assert!(
        Offsets.equals(&('a', 0..1_usize), &('a', 4..5)) && !Offsets.equals(&(0..=1), &(0..=2))
    );
}

#[test]
fn it_matches_a_value_with_its_pointers_and_owners_and_is_a_rule() {
    #[derive(KeyComparer)]
    #[comparer(SameLine(words: Loose, tags: Unordered<Loose>), also(Line))]
    struct Stored {
        words: Vec<Word>,
        tags: Vec<Word>,
    }

    struct Line {
        words: [Word; 1],
        tags: [Word; 0],
    }

    let (a, b) = (Word("a", Span(1)), Word("A", Span(2)));
    assert!(
        Loose.matches(&vec![a], &[b])
            && Loose.matches(&Rc::new(a), &&b)
            && Loose.matches("a", &"A".to_owned())
    );
    assert!(
        SameLine.matches(&Stored { words: vec![a], tags: vec![] }, &Line { words: [b], tags: [] })
    );
    assert_eq!([a, b].into_iter().distinct(Loose).count(), 1);
    assert_eq!([vec![a], vec![b]].into_iter().except([[a]], Loose).count(), 0);
    assert!(KeySet::<_, Loose>::from([a]).contains(&b));
}

#[test]
fn a_member_takes_every_kind_of_key_and_the_options_of_a_type() {
    #[derive(Clone, KeyComparer)]
    #[comparer(in Loose(Host.0: Natural, str::len(Note.0), Pair.inner.0, kind(), .., !Tag.1), by_discriminant, impl(Eq, Hash, Ord))]
    #[repr(u8)]
    enum Value {
        Host(&'static str) = 4,
        Note(&'static str) = 3,
        Pair { inner: (Word, f32) } = 2,
        Tag(Word, f32, #[comparer(skip)] f32) = 1,
    }

    impl Value {
        fn kind(&self) -> bool {
            matches!(self, Self::Note("!"))
        }
    }

    #[derive(KeyComparer)]
    #[comparer(in Exact(0), any_variant)]
    enum Handle {
        Strong(Word),
        Weak(Word, u8),
    }

    let word = |text| Word(text, Span(0));
    let values = [
        Value::Tag(word("a"), 1.0, 1.0),
        Value::Tag(word("A"), 2.0, 2.0),
        Value::Pair { inner: (word("a"), 1.0) },
        Value::Pair { inner: (word("A"), 2.0) },
        Value::Note("a"),
        Value::Note("b"),
        Value::Note("!"),
        Value::Host("A"),
        Value::Host("a"),
    ];
    assert_eq!(laws::check_order(&Natural, &values), Ok(()));
    assert!(values.is_sorted() && HashSet::from(values).len() == 6);
    assert_same!(Handle::Strong(word("a")), Handle::Weak(word("a"), 1), Exact);
}

#[test]
fn a_member_may_have_no_keys_no_variants_or_packed_fields() {
    #[derive(KeyComparer)]
    #[comparer(in Exact)]
    struct Unit;

    #[derive(KeyComparer)]
    #[comparer(in Exact())]
    struct Opaque(f32);

    #[derive(KeyComparer)]
    #[comparer(in Exact)]
    enum Never {}

    #[derive(KeyComparer)]
    #[comparer(in Exact)]
    #[repr(C, packed)]
    struct Packed<T>(u8, T);

    goes_through!(|w| (Unit, Opaque(f32::NAN), None::<Never>, Packed(1, w)));
}
