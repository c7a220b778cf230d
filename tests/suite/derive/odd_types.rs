//! Types at the edge of the language.

use comparer_core::prelude::*;
use comparer_core::rules::IgnoreCase;

use super::assert_keys;

#[test]
fn a_packed_struct_copies_its_keys() {
    #[derive(KeyComparer)]
    #[comparer(ByWide(wide, pair.1), ord)]
    #[repr(C, packed)]
    struct Packed {
        narrow: u8,
        wide: u64,
        pair: (u8, u32),
    }

    assert_keys!(
        ByWide,
        2,
        [(0, 1), (1, 1), (0, 2)].map(|(narrow, wide)| Packed { narrow, wide, pair: (narrow, 0) })
    );
}

#[test]
fn an_unsized_tail_may_be_a_key_or_not() {
    #[derive(KeyComparer)]
    #[comparer(ByTail(tail))]
    #[comparer(ByHead(head))]
    struct Packet<T: ?Sized> {
        head: u8,
        tail: T,
    }

    #[derive(KeyComparer)]
    #[comparer(ByText(0: IgnoreCase), ord)]
    struct Name(str);

    fn compiles(_: impl OrdComparer<Name>) {}

    let packets: [Box<Packet<[u8]>>; 2] =
        [Box::new(Packet { head: 1, tail: [1] }), Box::new(Packet { head: 1, tail: [1, 2] })];
    assert_eq!(packets.iter().distinct(ByTail).count(), 2);
    assert_keys!(ByHead, 1, packets);
    compiles(ByText);
}

#[test]
fn an_empty_enum_has_no_items() {
    #[derive(KeyComparer)]
    #[comparer(ByVariant(), ord)]
    enum Never {}

    assert_keys!(ByVariant, 0, Vec::<Never>::new());
}

#[test]
fn a_field_that_cfg_removes_is_no_key() {
    #[derive(KeyComparer)]
    #[cfg_attr(test, comparer(ByAll(..)))]
    struct Item {
        #[cfg(test)]
        kept: u8,
        #[cfg(not(test))]
        removed: f64,
    }

    assert_eq!(ByAll::FIELDS, ["kept"]);
    assert_keys!(ByAll, 2, [1, 2].map(|kept| Item { kept }));
}

#[test]
fn a_struct_may_have_more_keys_than_a_tuple_or_a_bit_mask() {
    macro_rules! wide {
        ($($ty:ty)*) => { wide!(@ $($ty)* $($ty)* $($ty)* $($ty)* $($ty)* $($ty)* $($ty)*); };
        (@ $($ty:ty)*) => {
            #[derive(Default, KeyComparer)]
            #[comparer(ByAll(..), ord)]
            struct Wide($($ty),*);
        };
    }
    wide!(u8 u8 u8 u8 u8 u8 u8 u8 u8 u8);

    let wide = |last| Wide { 69: last, ..Wide::default() };
    assert_keys!(ByAll, 2, [1, 2, 1].map(wide));
    assert!(ByAll.differences(&wide(1), &wide(2)).eq(["69"]));
    assert!(!ByAll::select(["69"]).unwrap().equals(&wide(1), &wide(2)));
}
