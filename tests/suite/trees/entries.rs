//! Entries that are spelled like what a tree knows already.

use std::path::Path;

use comparer_core::prelude::*;
use comparer_core::rules::{AsTarget, Ignore, IgnoreCase};

#[test]
fn a_reference_is_left_out_where_the_tree_holds_no_owner() {
    comparer! {
        Spanless { for<'a> !&'a str, !&'static Path, &u64: Ignore }, ord, explain;
        Caseless { &str: IgnoreCase };
    }

    #[derive(KeyComparer)]
    #[comparer(in Spanless)]
    struct Token<'a>(char, &'a str, Option<&'a Path>, Vec<&'a u64>);

    let source = String::from("b");
    let a = Token('x', "a", Some(Path::new("a")), vec![&1]);
    let b = |letter| Token(letter, &source, Some(Path::new(&source)), vec![&2]);
    assert_same!(a, b('x'), Spanless);
    assert_eq!(Spanless.explain(&a, &b('y')).to_string(), "0: 'x' -> 'y'");
    assert!(Caseless.equals(&("a", String::from("b")), &("A", String::from("B"))));
}

#[test]
fn another_crates_container_may_have_the_name_of_one_of_stds() {
    struct Box<T>(T);

    impl<T> std::ops::Deref for Box<T> {
        type Target = T;

        fn deref(&self) -> &T {
            &self.0
        }
    }

    struct Vec<T>(T);
    struct Comment;
    type Result<T> = std::result::Result<T, Comment>;

    comparer! { Own { for<T> Box<T>: AsTarget<Own>, !Vec<u8>, for<T> !Result<T>, !(Comment, u8) }; }

    let value = |n, other| (Box(n), Vec(other), Result::Ok(other), (Comment, other));
    assert!(Own.equals(&value(1, 1_u8), &value(1, 2)));
    assert!(!Own.equals(&value(1, 1), &value(2, 1)));
}
