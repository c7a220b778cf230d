//! Under a tree, nothing prints that a comparer on the way leaves out.

#![expect(dead_code, reason = "only `Debug` reads a secret")]

use std::collections::BTreeMap;
use std::rc::Rc;

use comparer_core::prelude::*;
use comparer_core::rules::{
    Aligned, AsText, Each, Ignore, Natural, NoneAsEmpty, Optional, Paired, PtrEq, Unordered,
};
use comparer_core::{Serialized, Then, by_field, by_key};
use fastrand::Rng;

const MARKER: &str = "hunter2";

#[derive(Debug, PartialEq, Eq, PartialOrd, Ord, KeyComparer, serde::Serialize)]
#[comparer(ByUser(user), explain)]
enum Login {
    Password { user: u8, secret: &'static str },
    Token { secret: &'static str },
}

#[derive(Debug)]
struct Name(&'static str, &'static str);

impl AsRef<str> for Name {
    fn as_ref(&self) -> &str {
        self.0
    }
}

#[derive(Debug, KeyComparer)]
#[comparer(SameAccount(
    login: ByUser,
    maybe: Optional<ByUser>,
    list: Each<ByUser>,
    steps: NoneAsEmpty<Aligned<ByUser>>,
    bag: Unordered<(ByUser, Ignore)>,
    map: Unordered<(ByUser, ByUser)>,
    rows: Paired<ByUser, Ignore>,
    present: Optional<Ignore>,
    name: AsText,
    shared: PtrEq,
), explain)]
struct Account {
    login: Login,
    maybe: Option<Login>,
    list: Vec<Login>,
    steps: Option<Vec<Login>>,
    bag: Vec<(Login, &'static str)>,
    map: BTreeMap<Login, Login>,
    rows: Vec<Login>,
    present: Option<&'static str>,
    name: Name,
    #[expect(clippy::redundant_allocation, reason = "a pointer for the rules that take one")]
    shared: Rc<&'static str>,
    secret: &'static str,
}

#[derive(Debug)]
struct Secret(&'static str);

comparer! { Safe { !Secret, Account: SameAccount, Login: Then<ByUser, ByUser> }, explain; }

#[derive(Debug, KeyComparer)]
#[comparer(in Safe(.., !note))]
struct Node {
    id: u8,
    accounts: Vec<Account>,
    login: Login,
    children: Vec<Node>,
    secret: Secret,
    note: &'static str,
}

fn login(rng: &mut Rng) -> Login {
    if rng.bool() {
        Login::Password { user: rng.u8(..2), secret: MARKER }
    } else {
        Login::Token { secret: MARKER }
    }
}

fn some<T, L: FromIterator<T>>(rng: &mut Rng, make: impl Fn(&mut Rng) -> T) -> L {
    (0..rng.usize(..3)).map(|_| make(rng)).collect()
}

fn node(rng: &mut Rng, depth: u8) -> Node {
    let account = |rng: &mut Rng| Account {
        login: login(rng),
        maybe: rng.bool().then(|| login(rng)),
        list: some(rng, login),
        steps: rng.bool().then(|| some(rng, login)),
        bag: some(rng, |rng| (login(rng), MARKER)),
        map: some(rng, |rng| (login(rng), login(rng))),
        rows: some(rng, login),
        present: rng.bool().then_some(MARKER),
        name: Name(if rng.bool() { "a" } else { "b" }, MARKER),
        shared: Rc::new(MARKER),
        secret: MARKER,
    };
    let children = if depth == 0 { Vec::new() } else { some(rng, |rng| node(rng, depth - 1)) };
    Node {
        id: rng.u8(..3),
        accounts: some(rng, account),
        login: login(rng),
        children,
        secret: Secret(MARKER),
        note: MARKER,
    }
}

#[test]
fn a_marker_in_every_left_out_value_is_in_no_message() {
    let (id, login) =
        (by_key(|node: &Node| node.id), by_field(|node: &Node| &node.login).using(ByUser));
    for seed in 0..150 {
        let rng = &mut Rng::with_seed(seed);
        let (a, b) = ([node(rng, 1), node(rng, 1)], [node(rng, 1), node(rng, 1), node(rng, 0)]);
        macro_rules! check {
            ($($c:expr),*) => {$(
                let all = format!("{:?}", $c.explain(&a[..], &b[..])) + &super::failure(|| assert_same!(a[..], b[..], $c));
                assert!(!all.contains(MARKER), "seed {seed}, {}: {all}", stringify!($c));
            )*};
        }
        check!(Safe, Unordered(Safe), Paired(id, Safe), Paired(login, Safe), Paired(Safe, id));
        check!(
            Each(id.then(Safe)),
            Aligned(Safe.then(login)),
            Each(by_field(|node: &Node| &node.accounts).using(Safe))
        );
    }
}

#[test]
fn what_is_compared_still_prints() {
    let (a, b) = (Login::Password { user: 1, secret: MARKER }, Login::Token { secret: MARKER });
    assert_eq!(Safe.explain(&a, &b).to_string(), "Password { user: 1, .. } -> Token { .. }");
    assert!(ByUser.explain(&a, &b).to_string().contains(MARKER));

    let c = Serialized::new().ignore("$").then(ByUser);
    assert_eq!(c.explain(&a, &b), Safe.explain(&a, &b));
    let c = by_key(|pair: &(i8, Secret)| pair.0)
        .then(by_field(|pair: &(i8, Secret)| &pair.1.0))
        .then(Ignore.then(Safe));
    assert_eq!(
        c.explain(&(-1, Secret("a")), &(2, Secret("b"))).to_string(),
        "-1 -> 2\n\"a\" -> \"b\"\n0: -1 -> 2"
    );
}

#[test]
fn a_closure_for_a_key_gives_the_elements_index() {
    let c = Paired(by_key(|row: &(u8, char)| row.0), (Natural, Natural));
    let explanation = c.explain(&[(7, 'a'), (8, 'a')], &[(8, 'b'), (6, 'a'), (9, 'a')]);
    assert_eq!(
        explanation.to_string(),
        "[0]: (7, 'a') -> (none)\n[1].1: 'a' -> 'b'\n[1]: (none) -> (6, 'a')\n[2]: (none) -> (9, 'a')"
    );
}

#[test]
fn two_differences_at_different_places_never_print_alike() {
    #[derive(KeyComparer)]
    #[comparer(in Safe)]
    enum Deep {
        Leaf(u8),
        Chain { with_a_long_name: Box<Deep> },
        List(Vec<Deep>),
        Map(BTreeMap<String, Deep>),
    }

    fn deep(rng: &mut Rng, depth: u8, leaf: u8) -> Deep {
        let Some(depth) = depth.checked_sub(1) else { return Deep::Leaf(leaf) };
        match rng.u8(..12) {
            0 => Deep::List(vec![deep(rng, depth, leaf), deep(rng, depth, leaf)]),
            1 => Deep::Map(
                ["a", "b"]
                    .map(|key| (key.to_owned() + &"-".repeat(99), deep(rng, depth, leaf)))
                    .into(),
            ),
            _ => Deep::Chain { with_a_long_name: Box::new(deep(rng, depth, leaf)) },
        }
    }

    for seed in 0..100 {
        let [a, b] = [1, 2].map(|leaf| deep(&mut Rng::with_seed(seed), 15, leaf));
        assert!(
            Safe.explain(&a, &b).iter().map(ToString::to_string).all_distinct(Natural),
            "seed {seed}"
        );
    }
}
