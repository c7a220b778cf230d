//! The cases of `ui/attributes`, each mended as its error advises.

use super::{person, tells_apart};

super::twins! {
    also_on_an_enum {
        struct Row { title: String, number: u64 }
        #[derive(KeyComparer)]
        #[comparer(ById(id), any_variant, also(Row(number)))]
        enum Handle { Strong { id: u64 }, Weak { id: u64 } }
    } ById.matches(&Handle::Weak { id: 1 }, &Row { title: "a".into(), number: 1 });
    also_with_too_few_names {
        struct Row { title: String, number: u64 }
        #[derive(KeyComparer)]
        #[comparer(ByName(name, id), also(Row(title, number)))]
        struct Person { id: u64, name: String }
    } ByName.matches(&person!(1, "a"), &Row { title: "a".into(), number: 1 }) && !ByName.matches(&person!(2, "a"), &Row { title: "a".into(), number: 1 });
    any_variant_on_a_struct {
        #[derive(KeyComparer)]
        #[comparer(ById(id))]
        struct Person { id: u64, name: String }
    } tells_apart!(ById) == "ids";
    any_variant_with_a_missing_field {
        #[derive(KeyComparer)]
        #[comparer(ById(id))]
        #[comparer(ByMethod(id()), any_variant)]
        enum Handle { Strong { id: u64 }, Weak }
        impl Handle { fn id(&self) -> bool { matches!(self, Self::Weak) } }
    } !ById.equals(&Handle::Strong { id: 1 }, &Handle::Strong { id: 2 }) && ByMethod.equals(&Handle::Strong { id: 1 }, &Handle::Strong { id: 2 });
    any_variant_without_keys {
        #[derive(KeyComparer)]
        #[comparer(ById(id), any_variant)]
        enum Handle { Strong { id: u64 }, Weak { id: u64 } }
    } ById.equals(&Handle::Strong { id: 1 }, &Handle::Weak { id: 1 });
    attribute_on_a_field {
        #[derive(KeyComparer)]
        #[comparer(ByName(name))]
        struct Person { id: u64, name: String }
    } tells_apart!(ByName) == "names";
    both_variant_options {
        #[derive(KeyComparer)]
        #[comparer(ById(id), by_variant)]
        enum Handle { Strong { id: u64 }, Weak { id: u64 } }
    } !ById.equals(&Handle::Strong { id: 1 }, &Handle::Weak { id: 1 });
    empty_key {
        #[derive(KeyComparer)]
        #[comparer(ByName(name))]
        struct Person { id: u64, name: String }
    } tells_apart!(ByName) == "names";
    float_among_the_rest {
        #[derive(KeyComparer)]
        #[comparer(ByAll(height: Float, ..))]
        struct Person { name: String, height: f32 }
    } [("a", 0.0), ("a", -0.0), ("b", 0.0)].map(|(name, height)| Person { name: name.into(), height }).iter().distinct(ByAll).count() == 2;
    float_without_a_rule {
        #[derive(KeyComparer)]
        #[comparer(ByName(name, height: Rounded<2>))]
        struct Person { name: String, height: f64 }
    } [1.801, 1.799, 1.7].map(|height| Person { name: "a".into(), height }).iter().distinct(ByName).count() == 2;
    foreign_without_for {
        comparer! { ByPort for std::net::SocketAddr(port()); }
    } ByPort.equals(&std::net::SocketAddr::from(([192, 0, 2, 1], 80)), &([192, 0, 2, 2], 80).into());
    hash_without_eq {
        #[derive(KeyComparer)]
        #[comparer(ById(id), impl(Eq, Hash))]
        struct Person { id: u64, name: String }
    } tells_apart!(Natural) == "ids";
    key_from_self {
        #[derive(KeyComparer)]
        #[comparer(ByName(name))]
        struct Person { id: u64, name: String }
    } tells_apart!(ByName) == "names";
    left_out_without_the_rest {
        #[derive(KeyComparer)]
        #[comparer(ByName(name, .., !id))]
        struct Person { id: u64, name: String }
    } tells_apart!(ByName) == "names";
    listed_and_left_out {
        #[derive(KeyComparer)]
        #[comparer(ByName(name, ..))]
        struct Person { id: u64, name: String }
    } tells_apart!(ByName) == "both";
    method_with_arguments {
        #[derive(KeyComparer)]
        #[comparer(ByName(initial()))]
        struct Person { id: u64, name: String }
        impl Person { fn initial(&self) -> Option<&str> { self.name.get(..1) } }
    } ByName.equals(&person!(1, "ab"), &person!(2, "ac"));
    missing_attribute {
        #[derive(KeyComparer)]
        #[comparer(ByName(name))]
        struct Person { id: u64, name: String }
    } tells_apart!(ByName) == "names";
    missing_comma {
        #[derive(KeyComparer)]
        #[comparer(ByName(name, id))]
        struct Person { id: u64, name: String }
    } tells_apart!(ByName) == "both";
    missing_name {
        #[derive(KeyComparer)]
        #[comparer(ByAll(name, id))]
        struct Person { id: u64, name: String }
    } tells_apart!(ByAll) == "both";
    misspelt_field {
        #[derive(KeyComparer)]
        #[comparer(ByName(name))]
        struct Person { id: u64, name: String }
    } tells_apart!(ByName) == "names";
    misspelt_option {
        #[derive(KeyComparer)]
        #[comparer(ByName(name), ord)]
        struct Person { id: u64, name: String }
    } ByName.compare(&person!(2, "a"), &person!(1, "b")).is_lt();
    named_as_its_type {
        #[derive(KeyComparer)]
        #[comparer(ByName(name))]
        struct Person { id: u64, name: String }
    } tells_apart!(ByName) == "names";
    own_ord_without_ord {
        #[derive(KeyComparer)]
        #[comparer(ById(id), impl(Eq, Ord), ord)]
        struct Person { id: u64, name: String }
    } person!(1, "b") < person!(2, "a");
    repeated_field {
        #[derive(KeyComparer)]
        #[comparer(ByName(name, id))]
        struct Person { id: u64, name: String }
    } tells_apart!(ByName) == "both";
    repeated_option {
        #[derive(KeyComparer)]
        #[comparer(ByName(name), ord)]
        struct Person { id: u64, name: String }
    } ByName.compare(&person!(2, "a"), &person!(1, "b")).is_lt();
    rest_of_a_foreign_type {
        comparer! { ByAll for std::ops::Range<u8>(start, end); }
    } ByAll.equals(&(1..2), &(1..2)) && !ByAll.equals(&(1..2), &(1..3));
    rule_as_a_value {
        #[derive(KeyComparer)]
        #[comparer(ByName(name: Trim<IgnoreCase>))]
        struct Person { id: u64, name: String }
    } tells_apart!(ByName) == "nothing";
    two_in_one_attribute {
        #[derive(KeyComparer)]
        #[comparer(ByName(name))]
        #[comparer(ById(id))]
        struct Person { id: u64, name: String }
    } tells_apart!(ByName) == "names" && tells_apart!(ById) == "ids";
    two_of_one_name {
        #[derive(KeyComparer)]
        #[comparer(ByName(name))]
        #[comparer(ById(id))]
        struct Person { id: u64, name: String }
    } tells_apart!(ByName) == "names" && tells_apart!(ById) == "ids";
    two_own_identities {
        #[derive(KeyComparer)]
        #[comparer(ById(id), impl(Eq))]
        #[comparer(ByAll(..))]
        struct Person { id: u64, name: String }
    } person!(1, "a") == person!(1, "b") && tells_apart!(ByAll) == "both";
    union {
        #[derive(KeyComparer)]
        #[comparer(ByTag(tag()))]
        struct Tagged(u8, Bits);
        union Bits { name: u8 }
        impl Tagged { fn tag(&self) -> u8 { self.0 } }
    } ByTag.equals(&Tagged(1, Bits { name: 1 }), &Tagged(1, Bits { name: 2 }));
    unknown_field {
        #[derive(KeyComparer)]
        #[comparer(ByName(name))]
        struct Person { id: u64, name: String }
    } tells_apart!(ByName) == "names";
    unknown_tuple_field {
        #[derive(KeyComparer)]
        #[comparer(ByName(1))]
        struct Person(u64, String);
    } ByName.equals(&Person(1, "a".into()), &Person(2, "a".into()));
    self_without_impl {
        #[derive(KeyComparer)]
        #[comparer(Self(id), impl(Eq, Hash))]
        struct Person { id: u64, name: String }
    } tells_apart!(Natural) == "ids";
    self_with_ord_alone {
        #[derive(KeyComparer)]
        #[comparer(Self(id), ord, impl(Eq, Ord))]
        struct Person { id: u64, name: String }
    } person!(1, "b") < person!(2, "a");
    self_with_also {
        struct Row { id: u64 }
        #[derive(KeyComparer)]
        #[comparer(ById(id), impl(Eq), also(Row))]
        struct Person { id: u64, name: String }
    } person!(1, "a") == person!(1, "b") && ById.matches(&person!(1, "a"), &Row { id: 1 });
    self_twice {
        #[derive(KeyComparer)]
        #[comparer(Self(id), impl(Eq))]
        #[comparer(ByName(name))]
        struct Person { id: u64, name: String }
    } person!(1, "a") == person!(1, "b") && tells_apart!(ByName) == "names";
    self_with_a_misspelt_field {
        #[derive(KeyComparer)]
        #[comparer(Self(id), impl(Eq))]
        struct Person { id: u64, name: String }
    } person!(1, "a") == person!(1, "b");
    partial_ord_without_ord {
        #[derive(KeyComparer)]
        #[comparer(Self(id), impl(Eq, Ord))]
        struct Person { id: u64, name: String }
    } person!(1, "b") < person!(2, "a");
    function_with_two_arguments {
        fn lower(name: &str) -> String { name.trim().to_lowercase() }
        #[derive(KeyComparer)]
        #[comparer(ByName(lower(name)))]
        struct Person { id: u64, name: String }
    } tells_apart!(ByName) == "nothing";
    function_with_a_reference {
        fn lower(name: &str) -> String { name.trim().to_lowercase() }
        #[derive(KeyComparer)]
        #[comparer(ByName(lower(name)))]
        struct Person { id: u64, name: String }
    } tells_apart!(ByName) == "nothing";
    rest_with_a_rule_as_a_value {
        #[derive(KeyComparer)]
        #[comparer(ByName(..: Trim<IgnoreCase>, !id))]
        struct Person { id: u64, name: String }
    } tells_apart!(ByName) == "nothing";
    nested_field_left_out {
        #[derive(KeyComparer)]
        #[comparer(MetaComparer(.., !etag))]
        struct Meta { etag: u8, title: u8 }
        #[derive(KeyComparer)]
        #[comparer(ByContent(.., meta: MetaComparer))]
        struct Page { meta: Meta, url: u8 }
    } [(1, 1), (2, 1), (1, 2)].map(|(etag, title)| Page { meta: Meta { etag, title }, url: 0 }).iter().distinct(ByContent).count() == 2;
    self_with_explain {
        #[derive(KeyComparer)]
        #[comparer(ById(id), impl(Eq), explain)]
        struct Person { id: u64, name: String }
    } ById.explain(&person!(1, "a"), &person!(2, "b")).to_string() == "id: 1 -> 2";
    misspelt_variant {
        #[derive(KeyComparer)]
        #[comparer(Same(Num.0: Float, ..))]
        enum Value { Num(f64), Name(u8, u32), Pair(u8, u8) }
    } Same.equals(&Value::Num(0.0), &Value::Num(-0.0)) && !Same.equals(&Value::Pair(1, 1), &Value::Pair(1, 2));
    variant_as_a_key {
        #[derive(KeyComparer)]
        #[comparer(Same(Num.0: Float, ..))]
        enum Value { Num(f64), Name(u8, u32), Pair(u8, u8) }
    } Same.equals(&Value::Num(0.0), &Value::Num(-0.0)) && !Same.equals(&Value::Pair(1, 1), &Value::Pair(1, 2));
    unknown_field_of_a_variant {
        #[derive(KeyComparer)]
        #[comparer(Same(Num.0: Float, ..))]
        enum Value { Num(f64), Name(u8, u32), Pair(u8, u8) }
    } Same.equals(&Value::Num(0.0), &Value::Num(-0.0)) && !Same.equals(&Value::Pair(1, 1), &Value::Pair(1, 2));
    float_in_one_variant {
        #[derive(KeyComparer)]
        #[comparer(Same(Num.0: Float, ..))]
        enum Value { Num(f64), Name(u8, u32), Pair(u8, u8) }
    } Same.equals(&Value::Num(0.0), &Value::Num(-0.0)) && !Same.equals(&Value::Pair(1, 1), &Value::Pair(1, 2));
    any_variant_with_a_key_for_one {
        #[derive(KeyComparer)]
        #[comparer(Same(0, Weak.1))]
        enum Handle { Strong(u8), Weak(u8, u8) }
    } !Same.equals(&Handle::Weak(1, 1), &Handle::Weak(1, 2));
    tree_list_without_a_comma {
        struct Span(u32);
        comparer! { Spanless { !u8, !Span }; }
        #[derive(KeyComparer)]
        #[comparer(in Spanless)]
        struct Name { name: char, spans: Vec<Option<Span>> }
        #[derive(KeyComparer)]
        #[comparer(in Spanless)]
        struct Comma(Span);
    } Spanless.equals(&Name { name: 'a', spans: vec![Some(Span(1))] }, &Name { name: 'a', spans: vec![Some(Span(2))] }) && !Spanless.equals(&Name { name: 'a', spans: vec![Some(Span(1))] }, &Name { name: 'b', spans: vec![Some(Span(1))] });
    tree_with_a_rule_after_a_bang {
        struct Span(u32);
        comparer! { Spanless { !Span }; }
        #[derive(KeyComparer)]
        #[comparer(in Spanless)]
        struct Name { name: char, spans: Vec<Option<Span>> }
        #[derive(KeyComparer)]
        #[comparer(in Spanless)]
        struct Comma(Span);
    } Spanless.equals(&Name { name: 'a', spans: vec![Some(Span(1))] }, &Name { name: 'a', spans: vec![Some(Span(2))] }) && !Spanless.equals(&Name { name: 'a', spans: vec![Some(Span(1))] }, &Name { name: 'b', spans: vec![Some(Span(1))] });
    tree_with_text_twice {
        struct Span(u32);
        comparer! { Spanless { !Span, String: IgnoreCase }; }
        #[derive(KeyComparer)]
        #[comparer(in Spanless)]
        struct Name { name: char, spans: Vec<Option<Span>> }
    } Spanless.equals("a", "A");
    tree_with_a_misspelt_option {
        struct Span(u32);
        comparer! { Spanless { !Span }, ord; }
        #[derive(KeyComparer)]
        #[comparer(in Spanless)]
        struct Name { name: char, spans: Vec<Option<Span>> }
    } Spanless.compare(&Name { name: 'a', spans: vec![Some(Span(2))] }, &Name { name: 'b', spans: vec![Some(Span(1))] }).is_lt();
    member_with_ord {
        struct Span(u32);
        comparer! { Spanless { !Span }, ord; }
        #[derive(KeyComparer)]
        #[comparer(in Spanless)]
        struct Name { name: char, spans: Vec<Option<Span>> }
    } Spanless.compare(&Name { name: 'a', spans: vec![Some(Span(2))] }, &Name { name: 'b', spans: vec![Some(Span(1))] }).is_lt();
    member_with_also {
        struct Span(u32);
        comparer! { Spanless { !Span }; }
        #[derive(KeyComparer)]
        #[comparer(in Spanless)]
        struct Name { name: char, spans: Vec<Option<Span>> }
    } Spanless.equals(&Name { name: 'a', spans: vec![Some(Span(1))] }, &Name { name: 'a', spans: vec![Some(Span(2))] }) && !Spanless.equals(&Name { name: 'a', spans: vec![Some(Span(1))] }, &Name { name: 'b', spans: vec![Some(Span(1))] });
    member_twice {
        struct Span(u32);
        comparer! { Spanless { !Span }; }
        #[derive(KeyComparer)]
        #[comparer(in Spanless)]
        struct Name { name: char, spans: Vec<Option<Span>> }
    } Spanless.equals(&Name { name: 'a', spans: vec![Some(Span(1))] }, &Name { name: 'a', spans: vec![Some(Span(2))] }) && !Spanless.equals(&Name { name: 'a', spans: vec![Some(Span(1))] }, &Name { name: 'b', spans: vec![Some(Span(1))] });
    tree_with_a_bare_float {
        struct Span(u32);
        comparer! { Spanless { !Span, f64: Float }, ord, explain; }
        #[derive(KeyComparer)]
        #[comparer(in Spanless)]
        struct Name { name: char, spans: Vec<Option<Span>> }
    } Spanless.equals(&0.0, &-0.0);
    tree_with_an_attribute_on_an_entry {
        struct Span(u32);
        #[cfg(not(doc))]
        comparer! { Spanless { !Span }; }
    } Spanless.equals(&Span(1), &Span(2));
    state_without_a_type {
        comparer! { Loose: Trim<IgnoreCase> = Trim(IgnoreCase); }
    } Loose.equals("a", " A");
    state_with_an_option {
        comparer! { Loose: IgnoreCase = IgnoreCase; }
    } Loose.compare("a", "B").is_lt();
}
