//! What is printed.

use std::collections::HashMap;
use std::fmt;
use std::process::Command;

use comparer_core::prelude::*;
use comparer_core::rules::{
    AsSet, Each, Identity, IgnoreCase, Natural, NoneAsEmpty, Text, Trim, Unordered,
};

#[derive(Debug, KeyComparer)]
#[comparer(SameAddress(zip), explain)]
struct Address {
    zip: &'static str,
}

#[derive(Debug, KeyComparer)]
#[comparer(SameLine(..), explain)]
struct Line {
    product: &'static str,
    count: u8,
}

#[derive(KeyComparer)]
#[comparer(SameOrder(address: SameAddress, lines: Each<SameLine>, tags: Unordered, .., !id), explain)]
struct Order {
    #[expect(dead_code, reason = "left out")]
    id: u64,
    address: Address,
    lines: Vec<Line>,
    tags: HashMap<&'static str, &'static str>,
}

fn order(id: u64, zip: &'static str, lines: &[(&'static str, u8)], gift: &'static str) -> Order {
    let lines = lines.iter().map(|&(product, count)| Line { product, count }).collect();
    Order { id, address: Address { zip }, lines, tags: [("gift", gift), ("rush", "no")].into() }
}

#[test]
fn an_order_is_explained_in_four_lines() {
    let old = order(1, "0150", &[("tea", 1), ("bun", 2)], "no");
    let new = order(2, "0151", &[("tea", 1), ("bun", 3), ("jam", 1)], "yes");
    let expected = [
        r#"address.zip: "0150" -> "0151""#,
        "lines[1].count: 2 -> 3",
        r#"lines[2]: (none) -> Line { product: "jam", count: 1 }"#,
        r#"tags["gift"]: "no" -> "yes""#,
    ];
    let explanation = SameOrder.explain(&old, &new);
    assert_eq!((explanation.to_string(), explanation.len()), (expected.join("\n"), 4));
    let third = explanation.into_iter().nth(2).unwrap();
    assert_eq!((third.path(), third.left()), ("lines[2]", None));
    assert!(SameOrder.differences(&old, &new).eq(["address", "lines", "tags"]));
    assert_eq!(SameOrder.explain(&old, &old).to_string(), "");
}

#[test]
fn unordered_lists_what_one_side_lacks_whatever_the_seed() {
    let (a, b) = ([10, 2, 2, 7], [7, 3, 2]);
    assert_eq!(
        Unordered(Natural).explain(&a, &b).to_string(),
        "2 -> (none)\n10 -> (none)\n(none) -> 3"
    );
    assert_eq!(AsSet(Natural).explain(&a, &b).to_string(), "10 -> (none)\n(none) -> 3");

    let explained = |_| {
        let a = HashMap::from([("a", 1), ("A", 2), ("b", 3), ("c", 4), ("C", 4)]);
        let b = HashMap::from([("A", 5), ("d", 6), ("c", 4)]);
        Unordered((IgnoreCase, Natural)).explain(&a, &b).to_string()
    };
    let expected = [
        "[\"A\"]: 2 -> 5",
        "[\"a\"]: 1 -> (none)",
        "[\"C\"]: 4 -> (none)",
        "[\"b\"]: 3 -> (none)",
        "[\"d\"]: (none) -> 6",
    ];
    assert!((0..20).map(explained).all(|text| text == expected.join("\n")), "{}", explained(0));
}

#[test]
fn one_difference_is_one_line() {
    #[derive(PartialEq, Eq, Hash)]
    struct Raw(&'static str);

    impl fmt::Debug for Raw {
        fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
            f.write_str(self.0)
        }
    }

    let map = |value| HashMap::from([(Raw("k\n"), Raw(value))]);
    let explanation = Unordered(Natural).explain(&map("a\r\n"), &map("\u{1b}\u{2028}"));
    assert_eq!(explanation.to_string(), r"[k\n]: a\r\n -> \u{1b}\u{2028}");
}

#[test]
fn values_that_print_alike_say_so() {
    let values = [1, 1];
    let explanation = Identity.explain(&&values[0], &&values[1]);
    assert_eq!(explanation.to_string(), "1 -> 1 (these differ, but print alike)");
}

#[test]
fn a_long_value_is_cut_around_the_place_where_the_two_part() {
    let text = |middle| format!("{}{middle}{}", "é".repeat(5000), "z".repeat(5000));
    let explanation = Text.explain(&text('a'), &text('b'));
    let part = |middle| format!("...{}{middle}{}...", "é".repeat(24), "z".repeat(47));
    assert_eq!(explanation.to_string(), format!("{} -> {}", part('a'), part('b')));
    assert_eq!(explanation.iter().next().unwrap().left(), Some(&*format!("{:?}", text('a'))));
}

#[test]
fn a_long_value_is_cut_where_the_rule_parts_the_two() {
    let (a, b) = (format!("   A\t{}x", "ß".repeat(100)), format!("a\t{}y", "ss".repeat(100)));
    let expected = format!("...{}x\" -> ...{}y\"", "ß".repeat(24), "s".repeat(24));
    assert_eq!(Trim(IgnoreCase).explain(&a, &b).to_string(), expected);
    let optional = NoneAsEmpty(Trim(IgnoreCase)).explain(&Some(a), &Some(b)).to_string();
    assert_eq!(optional, expected.replace('"', "\")"));
}

#[test]
fn assert_same_takes_an_empty_list_on_either_side() {
    let rows = Vec::<Line>::new();
    assert_same!(rows, [], Each(SameLine));
    assert_same!(&rows[..], &[], Unordered(SameLine), "{}", 1);
    assert_same!(rows, vec![], AsSet(SameLine),);
    assert_same!([], rows, Each(SameLine));
    assert_same!(vec![], rows, Each(SameLine));
    assert!(std::panic::catch_unwind(|| assert_same!(vec![1], [], Each(Natural))).is_err());
}

#[test]
fn assert_same_borrows_its_arguments_and_formats_only_on_failure() {
    let (actual, expected) = (vec![order(1, "1", &[], "no")], order(2, "1", &[], "no"));
    assert_same!(actual[0], expected, SameOrder);
    assert_same!(actual[0], expected, SameOrder, "{}", [0; 0].iter().max().unwrap());
    assert_same!(actual.len(), 1, Natural,);
    drop((actual, expected));
}

#[test]
fn a_failed_assertion_points_at_the_callers_line() {
    let (step, line) = (3, line!() + 2);
    if std::env::var_os("FAIL").is_some() {
        assert_same!(
            vec![Address { zip: "1" }],
            [Address { zip: "2" }],
            Each(SameAddress),
            "after step {step}"
        );
    }
    let mut child = Command::new(std::env::current_exe().unwrap());
    let child = child.arg("a_failed_assertion_points_at").env("FAIL", "1").output().unwrap();
    let output = String::from_utf8_lossy(&child.stdout) + String::from_utf8_lossy(&child.stderr);
    let message = "assertion `left same as right` failed: after step 3\n[0].zip: \"1\" -> \"2\"\n";
    assert!(output.contains(&format!("{}:{line}:9:\n{message}", file!())), "{output}");
}

#[test]
fn a_long_key_prints_whole_so_that_two_places_never_print_alike() {
    let map = |value| ['a', 'b'].map(|c| (format!("{0}{c}{0}", "-".repeat(200)), value)).into();
    let (a, b): (HashMap<_, _>, HashMap<_, _>) = (map(1), map(2));
    let text = Unordered(Natural).explain(&a, &b).to_string();
    assert_eq!(text.lines().distinct(Natural).count(), 2);
}

#[test]
fn an_explanation_serializes_as_its_differences() {
    assert_eq!(
        serde_json::to_string(&Each(Natural).explain(&["a"], &["b", "c"])).unwrap(),
        r#"[{"path":"[0]","left":"\"a\"","right":"\"b\""},{"path":"[1]","left":null,"right":"\"c\""}]"#
    );
}
