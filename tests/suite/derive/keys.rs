//! Each form of key and option.

use std::collections::HashMap;
use std::net::SocketAddr;

use comparer_core::laws;
use comparer_core::prelude::*;
use comparer_core::rules::{Desc, Each, Float, IgnoreCase, NoneLast, Optional, Trim, Unordered};
use fastrand::Rng;

use super::assert_keys;

#[derive(Clone, KeyComparer)]
#[comparer(ByZip(zip: Trim), ord)]
struct Address {
    zip: String,
    floor: (u8, (u8, u8)),
}

#[derive(Clone, KeyComparer)]
#[comparer(ByPaths(address.zip, address.floor.1.0), ord)]
#[comparer(ByMethods(initial(): IgnoreCase, name.len(), address.zip.trim().len()), ord)]
#[comparer(ByRules(address: ByZip, score: NoneLast<Desc<Float>>), ord)]
#[comparer(ByRest(name: IgnoreCase, .., !address, !score), ord)]
struct Person {
    id: u8,
    name: String,
    address: Address,
    score: Option<f32>,
}

impl Person {
    fn initial(&self) -> String {
        self.name[..1].to_owned()
    }
}

fn people(seed: u64) -> Vec<Person> {
    let mut rng = Rng::with_seed(seed);
    let person = |_| Person {
        id: rng.u8(..2),
        name: ["Ann", "ANN", "amy", "Bo"][rng.usize(..4)].into(),
        address: Address {
            zip: ["1", " 1", "22"][rng.usize(..3)].into(),
            floor: (rng.u8(..), (rng.u8(..2), rng.u8(..))),
        },
        score: [None, Some(1.0), Some(2.0)][rng.usize(..3)],
    };
    (0..16).map(person).collect()
}

#[test]
fn each_form_of_key_orders_as_the_tuple_that_it_names() {
    macro_rules! check {
        ($c:ident, |$p:ident| $tuple:expr) => {
            for people in (0..20).map(people) {
                let key = |$p: &Person| $tuple;
                assert_eq!(laws::check_order(&$c, &people), Ok(()));
                for (a, b) in people.iter().flat_map(|a| people.iter().map(move |b| (a, b))) {
                    assert_eq!($c.compare(a, b), key(a).cmp(&key(b)));
                }
                let keys = people.iter().map(key).collect::<std::collections::BTreeSet<_>>().len();
                assert_keys!($c, keys, people);
            }
        };
    }
    check!(ByPaths, |p| (p.address.zip.clone(), p.address.floor.1.0));
    check!(ByMethods, |p| (p.initial().to_lowercase(), p.name.len(), p.address.zip.trim().len()));
    check!(ByRules, |p| (
        p.address.zip.trim().to_owned(),
        p.score.map_or(u32::MAX, |x| !x.to_bits())
    ));
    check!(ByRest, |p| (p.name.to_lowercase(), p.id));
}

#[test]
fn an_enum_compares_its_variant_and_the_listed_fields_that_it_has() {
    #[derive(KeyComparer)]
    #[comparer(ByKind(), ord)]
    #[comparer(ByName(name: IgnoreCase, 0), ord)]
    #[comparer(ByAll(..))]
    enum Pet {
        Stray,
        Dog { name: String, age: u8 },
        Cat { name: &'static str },
        Fish(u8, u8),
    }

    let dog = |name: &str, age| Pet::Dog { name: name.into(), age };
    let pets = || {
        [
            Pet::Stray,
            dog("a", 1),
            dog("A", 2),
            dog("b", 1),
            Pet::Cat { name: "a" },
            Pet::Fish(1, 1),
            Pet::Fish(1, 2),
        ]
    };
    assert_keys!(ByKind, 4, pets());
    assert_keys!(ByName, 5, pets());
    assert_keys!(ByAll, 7, pets());
    assert_eq!(laws::check_order(&ByKind, &pets()), Ok(()));
    assert_eq!(laws::check_order(&ByName, &pets()), Ok(()));
    assert!(pets().is_sorted_by(|a, b| ByName.compare(a, b).is_le()));
}

#[test]
fn a_recursive_type_names_its_own_comparer() {
    #[derive(Clone, KeyComparer)]
    #[comparer(ByShape(label: IgnoreCase, children: Each<ByShape>, next: Optional<ByShape>), ord)]
    #[comparer(AnyOrder(label, children: Unordered<AnyOrder>))]
    struct Tree {
        label: &'static str,
        children: Vec<Self>,
        next: Option<Box<Self>>,
    }

    let leaf = |label| Tree { label, children: Vec::new(), next: None };
    let tree = |a, b| Tree {
        children: vec![leaf(a), leaf(b)],
        next: Some(Box::new(leaf("z"))),
        ..leaf("root")
    };
    let trees = || [tree("a", "b"), tree("A", "b"), tree("b", "a"), tree("B", "A")];
    assert_keys!(ByShape, 2, trees());
    assert_keys!(AnyOrder, 3, trees());
    assert_eq!(laws::check_order(&ByShape, &trees()), Ok(()));
}

#[test]
fn a_key_that_cannot_be_cloned_works_by_reference_and_eagerly() {
    #[derive(PartialEq, Eq, Hash)]
    struct Token(u8);

    #[derive(KeyComparer)]
    #[comparer(ByToken(0, 1: Unordered))]
    struct Session(Token, HashMap<u8, u8>);

    let sessions = [1, 1, 2].map(|n| Session(Token(n), HashMap::new()));
    assert_eq!(sessions.iter().distinct(ByToken).count(), 2);
    assert_eq!(sessions.into_iter().distinct_last(ByToken).len(), 2);
}

#[test]
fn a_nested_key_copies_no_more_than_its_first_field() {
    struct NoClone;

    #[derive(KeyComparer)]
    #[comparer(ByLength(0.len()))]
    struct Named(String, NoClone);

    assert_keys!(ByLength, 2, ["a", "b", "cc"].map(|name| Named(name.into(), NoClone)));
}

#[test]
fn types_of_other_crates_get_comparers() {
    comparer! {
        /// The same port on any host.
        ByPort for SocketAddr(port()), ord;
        ByHost for SocketAddr(ip() as std::net::IpAddr);
        ByStart for<T> std::ops::Range<T>(start as T);
    }

    let addresses = ["192.0.2.1:80", "192.0.2.2:80", "192.0.2.2:81", "192.0.2.3:80"];
    let addresses = addresses.map(|address| address.parse::<SocketAddr>().unwrap());
    assert_keys!(ByPort, 2, addresses);
    assert_keys!(ByHost, 3, addresses);
    assert!(ByHost.matches(&addresses[0], &ByHost::key(&addresses[0].ip())));
    assert_keys!(ByStart, 1, ['a'..'b', 'a'..'c']);
}

#[test]
fn a_comparer_is_a_plain_value_with_the_visibility_asked_for() {
    mod private {
        #[derive(comparer_core::KeyComparer)]
        #[comparer(Shown(0), vis = pub(crate), doc = "By the number.")]
        pub(super) struct Item(pub(super) u8);
    }
    fn plain<C: Copy + Default + std::fmt::Debug + Send + Sync>() -> String {
        format!("{:?} {}", C::default(), size_of::<C>())
    }

    assert_eq!(plain::<private::Shown>(), "Shown 0");
    assert!(private::Shown.equals(&private::Item(1), &private::Item(1)));
}
