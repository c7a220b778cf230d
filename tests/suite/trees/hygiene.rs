//! Trees in other people's macros, and among their names.

use comparer_core::{Comparer, Explain, KeyBytes, OrdComparer};

macro_rules! grammar {
    ($tree:ident, $path:path, $span:ty, $text:ty: $rule:ty, $($field:ident: $ty:ty),*) => {
        comparer_core::comparer! { $tree { !$span, $text: $rule }, ord, explain, bytes; }

        #[derive(comparer_core::KeyComparer)]
        #[comparer(in $path)]
        struct Made { $($field: $ty),* }
    };
}

grammar!(Loose, self::Loose, super::Span, String: comparer_core::rules::IgnoreCase, r#type: String, at: super::Span);

#[test]
fn a_macro_may_pass_the_tree_its_entries_and_the_fields() {
    let made = |text: &str, at| Made { r#type: text.into(), at: super::Span(at) };
    assert!(Loose.equals(&made("a", 1), &made("A", 2)));
    assert_eq!(Loose.explain(&made("a", 1), &made("b", 1)).to_string(), r#"type: "a" -> "b""#);
}

#[no_implicit_prelude]
#[expect(non_camel_case_types, reason = "they shadow std's")]
mod shadowed {
    use ::comparer_core as renamed;

    pub struct u8;
    pub struct Option;
    pub struct Result;

    /// Not std's, though it has the name of a plain value.
    pub struct Path(pub ::core::primitive::u8);

    pub struct Range;

    renamed::comparer! { pub Tree { !Path, !self::Range }, ord, bytes, crate = renamed; }

    #[derive(renamed::KeyComparer)]
    #[comparer(in Tree, crate = renamed)]
    pub enum Node {
        Some(char, Path, Range),
        None,
    }
}

#[test]
fn no_name_of_the_users_gets_in_the_way() {
    use shadowed::{Node, Path, Range, Tree};

    assert!(Tree.compare(&(Node::Some('a', Path(1), Range), 0..1), &(Node::None, 0..1)).is_lt());
    assert_eq!(Tree.key_bytes(&Node::Some('a', Path(1), Range)), [0x80, 0x81, b'a']);
}
