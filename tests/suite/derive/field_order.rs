//! The order of an enum's keys, where variants share names.

use comparer_core::KeyBytes;
use comparer_core::prelude::*;
use comparer_core::rules::Desc;

/// Declares an enum twice, and asserts that `Self(..)` and std's derives agree on all of its values.
macro_rules! agrees_with_std {
    ($($variant:ident { $($field:ident),* })*) => {{
        #[derive(PartialEq, Eq, PartialOrd, Ord)]
        enum Std { $($variant { $($field: u8),* }),* }

        #[derive(KeyComparer)]
        #[comparer(Self(..), impl(Eq, Ord))]
        enum Ours { $($variant { $($field: u8),* }),* }

        let mut values = Vec::new();
        for bits in 0..8_u8 {
            $(
                let mut digits = (0..).map(|at| bits >> at & 1);
                $(let $field = digits.next().unwrap();)*
                values.push((Std::$variant { $($field),* }, Ours::$variant { $($field),* }));
            )*
        }
        for (a, b) in itertools::iproduct!(&values, &values) {
            assert_eq!((a.1.cmp(&b.1), a.1 == b.1), (a.0.cmp(&b.0), a.0 == b.0));
        }
    }};
}

#[test]
fn own_traits_order_each_variant_as_it_is_declared() {
    agrees_with_std!(Login { user } Post { topic, user });
    agrees_with_std!(A { x, y, z } B { x, z, y } C { y, x, z } D { y, z, x } E { z, x, y } F { z, y, x });
    agrees_with_std!(A { z } B { y } C { x } D { x, y } E { y, z } F { x, y, z } G { w, z, x });
}

#[test]
fn listed_keys_keep_their_place_around_the_rest() {
    #[derive(KeyComparer)]
    #[comparer(Self(first: Desc, .., last), impl(Eq, Ord))]
    enum Event {
        Login { user: u8 },
        Post { last: u8, topic: u8, user: u8, first: u8 },
    }

    let post = |[first, topic, user, last]: [u8; 4]| Event::Post { last, topic, user, first };
    let posts = [[1, 1, 1, 1], [0, 0, 0, 0], [0, 0, 0, 1], [0, 0, 1, 0], [0, 1, 0, 0]].map(post);
    assert!(posts.is_sorted() && Event::Login { user: 9 } < posts[0]);
}

#[test]
#[expect(deprecated, reason = "the order is not pinned")]
fn a_comparer_keeps_the_order_that_users_have_stored_and_a_list_pins_it() {
    comparer! { Tree {}, ord, bytes; }

    #[derive(KeyComparer)]
    #[comparer(ByAll(..), ord, bytes)]
    #[comparer(in Tree)]
    enum Event {
        Login { user: u8 },
        Post { topic: u8, user: u8 },
    }

    #[derive(KeyComparer)]
    #[comparer(Pinned(Post.user, Post.topic, ..), bytes)]
    enum Renamed {
        Login { name: u8 },
        Post { topic: u8, user: u8 },
    }

    let (a, b) = (Event::Post { topic: 2, user: 1 }, Event::Post { topic: 1, user: 2 });
    assert!(ByAll.compare(&a, &b).is_lt() && Tree.compare(&a, &b).is_lt());
    assert_eq!(Pinned.key_bytes(&Renamed::Post { topic: 2, user: 1 }), ByAll.key_bytes(&a));
    assert_eq!(
        Pinned.key_bytes(&Renamed::Login { name: 1 }),
        Tree.key_bytes(&Event::Login { user: 1 })
    );
}
