//! The cases of `ui/types`, each mended as its error advises.

use super::{person, tells_apart};

super::twins! {
    also_with_an_incompatible_field {
        struct Row { title: String, number: u64 }
        struct Shared(std::rc::Rc<str>);
        #[derive(KeyComparer)]
        #[comparer(ById(id), also(Row(number)))]
        #[comparer(ByName(name: Text), also(Shared(0)))]
        struct Person { id: u64, name: String }
    } ById.matches(&person!(1, "b"), &Row { title: "a".into(), number: 1 }) && ByName.matches(&person!(1, "b"), &Shared("b".into()));
    closure_as_a_comparer {} [1_u32, 3, 4].into_iter().distinct(by_key(|n: &u32| n % 2)).eq([1, 4]);
    comparer_as_the_bound {
        fn fixed<T, C: ComparerOf<T>>(rows: &[T], c: C) -> Vec<&T> { rows.iter().distinct(c).collect() }
    } fixed(&["a", "A"], IgnoreCase) == [&"a"];
    comparer_as_the_bound_of_a_set {
        fn fixed<T, C: ComparerOf<T>>(set: &KeySet<T, C>, item: &T) -> bool { set.contains(item) }
    } fixed(&KeySet::<_, IgnoreCase>::from(["a"]), &"A");
    comparer_by_reference {
        #[derive(KeyComparer)]
        #[comparer(ById(id))]
        struct Person { id: u64, name: String }
    } tells_apart!(ById) == "ids";
    comparer_on_the_wrong_type {
        struct Row { title: String, number: u64 }
        #[derive(KeyComparer)]
        #[comparer(ByName(name), also(Row(title)))]
        struct Person { id: u64, name: String }
    } [Row { title: "a".into(), number: 1 }, Row { title: "a".into(), number: 1 }].iter().distinct(ByName).count() == 1;
    each_on_a_foreign_list {
        #[derive(KeyComparer)]
        #[comparer(ByTags(tags: AsList<Each>))]
        struct Person { tags: smallvec::SmallVec<[u8; 2]> }
    } [[1, 2], [1, 2], [2, 1]].map(|tags| Person { tags: tags.into() }).iter().distinct(ByTags).count() == 2;
    discriminants_out_of_order {
        #[derive(KeyComparer)]
        #[comparer(Self(), impl(Eq, Ord), by_discriminant)]
        #[comparer(AsDeclared(), ord, by_variant)]
        enum Grade { Good = 2, Poor = 1 }
    } Grade::Poor < Grade::Good && AsDeclared.compare(&Grade::Good, &Grade::Poor).is_lt();
    enum_key_of_methods {
        #[derive(KeyComparer)]
        #[comparer(ByAsset(id()), any_variant)]
        #[comparer(ByHandle(id()), by_variant)]
        enum Handle { Strong, Weak }
        impl Handle { fn id(&self) -> u8 { match self { Self::Strong | Self::Weak => 7 } } }
    } ByAsset.equals(&Handle::Strong, &Handle::Weak) && !ByHandle.equals(&Handle::Strong, &Handle::Weak);
    field_without_eq {
        #[derive(PartialEq, Eq, Hash)]
        struct Photo;
        #[derive(KeyComparer)]
        #[comparer(BySize(0))]
        struct Other(u8);
        #[derive(KeyComparer)]
        #[comparer(ByPhoto(photo, other: BySize))]
        struct Person { photo: Photo, other: Other }
    } [1, 1, 2].map(|size| Person { photo: Photo, other: Other(size) }).iter().distinct(ByPhoto).count() == 2;
    float_on_an_option {} [Some(0.0), Some(-0.0), None].iter().distinct(Optional(Float)).count() == 2;
    floats_under_natural {} [f64::NAN, f64::NAN, 1.0].into_iter().distinct(Float).count() == 2;
    ids_under_a_derived_comparer {
        #[derive(KeyComparer)]
        #[comparer(ById(id))]
        struct Person { id: u64, name: String }
    } [person!(1, "a"), person!(2, "b")].iter().anti_join([1_u64].iter().map(ById::key), ById).map(|p| p.id).eq([2]);
    nested_float_without_a_rule {
        #[derive(KeyComparer)]
        #[comparer(ByHeight(size.0: Float))]
        struct Person { size: (f64, f64) }
    } ByHeight.equals(&Person { size: (1.0, 2.0) }, &Person { size: (1.0, 3.0) });
    not_a_rule {
        #[derive(KeyComparer)]
        #[comparer(ByName(name: Text))]
        struct Person { id: u64, name: String }
    } tells_apart!(ByName) == "names";
    optional_float_without_a_rule {
        #[derive(KeyComparer)]
        #[comparer(ByHeight(height: Optional<Float>))]
        struct Person { height: Option<f64> }
    } [Some(0.0), Some(-0.0), None].map(|height| Person { height }).iter().distinct(ByHeight).count() == 2;
    ord_with_a_rule_that_has_none {
        #[derive(KeyComparer)]
        #[comparer(ByTags(tags: Unordered))]
        struct Person { tags: Vec<u8> }
    } ByTags.equals(&Person { tags: vec![1, 2] }, &Person { tags: vec![2, 1] });
    other_side_of_the_wrong_type {
        struct Row { title: String, number: u64 }
        #[derive(KeyComparer)]
        #[comparer(ByName(name), also(Row(title)))]
        struct Person { id: u64, name: String }
    } [person!(1, "a"), person!(2, "b")].iter().except(&[Row { title: "a".into(), number: 1 }], ByName).map(|p| p.id).eq([2]);
    owned_items_behind_a_bound {
        fn fixed<T>(rows: Vec<T>, c: impl ComparerOf<T> + Remember<T>) -> usize { rows.into_iter().distinct(c).count() }
    } fixed(vec!["a", "A"], IgnoreCase) == 1;
    owned_key_without_clone {
        #[derive(PartialEq, Eq, Hash)]
        struct Token;
        #[derive(KeyComparer)]
        #[comparer(ByToken(token))]
        struct Person { token: Token }
    } [Person { token: Token }, Person { token: Token }].iter().distinct(ByToken).count() == 1;
    packed_key_without_copy {
        #[derive(KeyComparer)]
        #[comparer(ById(id))]
        #[repr(C, packed)]
        struct Person { id: u64, name: String }
    } tells_apart!(ById) == "ids";
    pairs_under_a_derived_comparer {
        struct Person { id: u64, name: String }
    } [person!(1, "a"), person!(1, "b")].iter().enumerate().key_by(|(_, p)| p.id).distinct().map(|(at, _)| at).eq([0]);
    probe_of_the_wrong_type {
        #[derive(KeyComparer)]
        #[comparer(ById(id))]
        struct Person { id: u64, name: String }
    } KeySet::<_, ById>::from([person!(7, "a")]).contains(&ById::key(&7));
    probe_without_key_types {
        #[derive(KeyComparer)]
        #[comparer(ByLength(name.len() as usize))]
        struct Person { id: u64, name: String }
    } ByLength.matches(&person!(1, "Ann"), &ByLength::key(&3));
    ptr_eq_on_plain_references {} [1_u8, 1].iter().distinct(Identity).count() == 2;
    rule_not_in_scope {
        #[derive(KeyComparer)]
        #[comparer(ByName(name: comparer_core::rules::IgnoreCase))]
        struct Person { id: u64, name: String }
    } ByName.equals(&person!(1, "a"), &person!(2, "A"));
    rule_on_the_right_side {} ["a", "b"].into_iter().key_by(|&word| word).using(IgnoreCase).except(["A"].into_iter().key_by(|&word| word)).eq(["b"]);
    rule_on_the_wrong_type {
        #[derive(KeyComparer)]
        #[comparer(ById(id: Natural))]
        struct Person { id: u64, name: String }
    } tells_apart!(ById) == "ids";
    sort_without_ord {
        #[derive(KeyComparer)]
        #[comparer(ByName(name), ord)]
        struct Person { id: u64, name: String }
    } [person!(1, "b"), person!(2, "a")].iter().sorted_with(ByName).map(|p| p.id).eq([2, 1]);
    text_rule_on_an_option {
        #[derive(KeyComparer)]
        #[comparer(ByName(name: Optional<IgnoreCase>))]
        struct Person { name: Option<String> }
    } [Some("a"), Some("A"), None].map(|name| Person { name: name.map(String::from) }).iter().distinct(ByName).count() == 2;
    text_rule_on_foreign_text {} ["a", "A"].map(compact_str::CompactString::new).iter().distinct(AsText(IgnoreCase)).count() == 1
        && ["a", "A"].map(std::path::PathBuf::from).iter().distinct(AsUtf8(IgnoreCase)).count() == 1;
    types_that_hash_apart {} [1_u32, 2].into_iter().map(u64::from).intersect([1_u64], Natural).eq([1]);
    function_as_a_rule {
        fn lower(name: &str) -> String { name.trim().to_lowercase() }
        #[derive(KeyComparer)]
        #[comparer(ByAll(lower(name), ..))]
        struct Person { id: u64, name: String }
    } tells_apart!(ByAll) == "ids";
    function_of_the_wrong_type {
        fn lower(name: &str) -> String { name.trim().to_lowercase() }
        #[derive(KeyComparer)]
        #[comparer(ByName(lower(name)))]
        struct Person { id: u64, name: String }
    } tells_apart!(ByName) == "nothing";
    rest_under_a_rule_that_misfits {
        #[derive(KeyComparer)]
        #[comparer(ByName(id, ..: Text))]
        struct Person { id: u64, name: String }
    } tells_apart!(ByName) == "both";
    ordered_key_without_hash {
        #[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
        struct Cost(u8);
        #[derive(KeyComparer)]
        #[comparer(Cheapest(cost: Desc<Unhashed>), ord, impl(Eq, Ord))]
        struct Step<K> { cost: K }
    } Step { cost: Cost(1) } > Step { cost: Cost(2) };
    own_hash_of_a_key_without_hash {
        #[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
        struct Cost(u8);
        #[derive(KeyComparer)]
        #[comparer(Self(id, cost: Unhashed), impl(Eq, Hash))]
        struct Step { id: u8, cost: Cost }
    } [1, 1, 2].map(|cost| Step { id: 1, cost: Cost(cost) }).iter().distinct(Natural).count() == 2;
    own_eq_of_a_key_without_eq {
        #[derive(KeyComparer)]
        #[comparer(Self(size), impl(PartialEq))]
        struct Step { size: Option<f64> }
    } Step { size: Some(0.0) } == Step { size: Some(-0.0) };
    sort_key_without_hash {
        #[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
        struct Cost(u8);
    } [(Cost(2), 1), (Cost(1), 2)].into_iter().sorted_with(by_key(|row: &(Cost, u8)| row.0).using(Unhashed)).map(|row| row.1).eq([2, 1]);
    list_rule_on_an_option {
        #[derive(KeyComparer)]
        #[comparer(ByTags(tags: NoneAsEmpty<Each>))]
        struct Person { tags: Option<Vec<u8>> }
    } ByTags.equals(&Person { tags: None }, &Person { tags: Some(vec![]) });
    text_rule_in_none_as_empty_on_a_list {
        #[derive(KeyComparer)]
        #[comparer(ByTags(tags: NoneAsEmpty<Each<Text>>))]
        struct Person { tags: Option<Vec<String>> }
    } ByTags.equals(&Person { tags: None }, &Person { tags: Some(vec![]) });
    hasher_that_a_table_cannot_keep {
        #[derive(KeyComparer)]
        #[comparer(ById(id))]
        struct Person { id: u64, name: String }
    } tells_apart!(ById.with_hasher(std::hash::RandomState::new())) == "ids";
    explain_without_the_option {
        #[derive(KeyComparer)]
        #[comparer(ById(id), explain)]
        struct Person { id: u64, name: String }
    } ById.explain(&person!(1, "a"), &person!(2, "b")).to_string() == "id: 1 -> 2";
    explain_of_a_nested_comparer_without_the_option {
        #[derive(KeyComparer)]
        #[comparer(ById(id), explain)]
        struct Person { id: u64, name: String }
        #[derive(KeyComparer)]
        #[comparer(ByBoss(boss: ById), explain)]
        struct Team { boss: Person }
    } ByBoss.explain(&Team { boss: person!(1, "a") }, &Team { boss: person!(2, "a") }).to_string() == "boss.id: 1 -> 2";
    explain_of_a_key_without_debug {
        #[derive(Debug, PartialEq, Eq, Hash)]
        struct Token(u8);
        #[derive(KeyComparer)]
        #[comparer(ByToken(token), explain)]
        struct Person { token: Token }
    } ByToken.explain(&Person { token: Token(1) }, &Person { token: Token(2) }).to_string() == "token: Token(1) -> Token(2)";
    position_left_out_of_all_variants {
        #[derive(KeyComparer)]
        #[comparer(Same(.., !Name.1))]
        pub enum Expr { Name(char, usize), Add(u8, u8) }
    } Same.equals(&Expr::Name('a', 1), &Expr::Name('a', 2)) && !Same.equals(&Expr::Add(1, 1), &Expr::Add(1, 2));
    tree_without_a_type {
        struct Span(u32);
        comparer! { Spanless { !Span }; }
        #[derive(KeyComparer)]
        #[comparer(in Spanless)]
        struct Name { name: char, spans: Vec<Option<Span>> }
    } Spanless.equals(&Name { name: 'a', spans: vec![Some(Span(1))] }, &Name { name: 'a', spans: vec![Some(Span(2))] }) && !Spanless.equals(&Name { name: 'a', spans: vec![Some(Span(1))] }, &Name { name: 'b', spans: vec![Some(Span(1))] });
    tree_without_floats {
        comparer! { Spanless { f64: Float }; }
        #[derive(KeyComparer)]
        #[comparer(in Spanless)]
        enum Expr { Name(char), Num(Box<f64>) }
    } Spanless.equals(&Expr::Num(0.0.into()), &Expr::Num((-0.0).into()));
    tree_with_a_misspelt_type {
        struct Span(u32);
        comparer! { Spanless { !Span }; }
        #[derive(KeyComparer)]
        #[comparer(in Spanless)]
        struct Name { name: char, spans: Vec<Option<Span>> }
        #[derive(KeyComparer)]
        #[comparer(in Spanless)]
        struct Comma(Span);
    } Spanless.equals(&Name { name: 'a', spans: vec![Some(Span(1))] }, &Name { name: 'a', spans: vec![Some(Span(2))] }) && !Spanless.equals(&Name { name: 'a', spans: vec![Some(Span(1))] }, &Name { name: 'b', spans: vec![Some(Span(1))] });
    tree_sort_without_ord {
        struct Span(u32);
        comparer! { Spanless { !Span }, ord; }
        #[derive(KeyComparer)]
        #[comparer(in Spanless)]
        struct Name { name: char, spans: Vec<Option<Span>> }
    } Spanless.compare(&Name { name: 'a', spans: vec![Some(Span(2))] }, &Name { name: 'b', spans: vec![Some(Span(1))] }).is_lt();
    tree_assertion_without_explain {
        struct Span(u32);
        comparer! { Spanless { !Span }, explain; }
        #[derive(KeyComparer)]
        #[comparer(in Spanless)]
        struct Name { name: char, spans: Vec<Option<Span>> }
    } Spanless.explain(&Name { name: 'a', spans: vec![Some(Span(2))] }, &Name { name: 'b', spans: vec![Some(Span(1))] }).to_string() == "name: 'a' -> 'b'";
    tree_leaf_without_ord {
        #[derive(PartialEq, Eq, Hash, PartialOrd, Ord)]
        struct Span(u32);
        comparer! { Spanless { Span }, ord; }
        #[derive(KeyComparer)]
        #[comparer(in Spanless)]
        struct Name { name: char, spans: Vec<Option<Span>> }
    } Spanless.compare(&Name { name: 'a', spans: vec![Some(Span(1))] }, &Name { name: 'a', spans: vec![Some(Span(2))] }).is_lt();
    tree_leaf_without_debug {
        #[derive(PartialEq, Eq, Hash, Debug)]
        struct Span(u32);
        comparer! { Spanless { Span }, explain; }
        #[derive(KeyComparer)]
        #[comparer(in Spanless)]
        struct Name { name: char, spans: Vec<Option<Span>> }
    } Spanless.explain(&Name { name: 'a', spans: vec![Some(Span(1))] }, &Name { name: 'a', spans: vec![Some(Span(2))] }).to_string() == "spans[0]: Span(1) -> Span(2)";
    tree_leaf_under_a_rule_that_misfits {
        struct Span(u32);
        comparer! { Spanless { !Span, f64: Float }, ord, explain; }
        #[derive(KeyComparer)]
        #[comparer(in Spanless)]
        struct Name { name: char, spans: Vec<Option<Span>> }
    } Spanless.equals(&0.0, &-0.0);
    member_of_a_named_comparer {
        #[derive(KeyComparer)]
        #[comparer(ByLine(line))]
        struct Span { line: u32 }
        #[derive(KeyComparer)]
        #[comparer(Same(span: ByLine))]
        struct Name { span: Span }
    } !Same.equals(&Name { span: Span { line: 1 } }, &Name { span: Span { line: 2 } });
    bytes_of_a_type_with_its_own_hash {
        use comparer_core::KeyBytes;
        #[derive(PartialEq, Eq, Hash)]
        struct Day(u8);
        comparer! { ByDay for Day(0), bytes; }
        #[derive(KeyComparer)]
        #[comparer(ByKey(start: ByDay), bytes)]
        struct Person { start: Day }
    } ByKey.key_bytes(&Person { start: Day(7) }) == [0x81, 7];
    bytes_of_a_nested_comparer_without_the_option {
        use comparer_core::KeyBytes;
        struct Day(u8);
        comparer! { ByDay for Day(0), bytes; }
        #[derive(KeyComparer)]
        #[comparer(ByKey(start: ByDay), bytes)]
        struct Person { start: Day }
    } ByKey.key_bytes(&Person { start: Day(7) }) == [0x81, 7];
    bytes_of_a_hand_written_rule {
        use comparer_core::KeyBytes;
        fn length(name: &str) -> usize { name.trim().len() }
        #[derive(KeyComparer)]
        #[comparer(ByKey(length(name)), bytes)]
        struct Person { name: String }
    } ByKey.key_bytes(&Person { name: " ab".into() }) == [0x81, 2];
    bytes_under_ptr_eq {
        use comparer_core::KeyBytes;
        #[derive(KeyComparer)]
        #[comparer(ByKey(boss.count_ones()), bytes)]
        struct Person { boss: std::rc::Rc<u8> }
    } ByKey.key_bytes(&Person { boss: 7.into() }) == [0x81, 3];
    bytes_under_identity {
        use comparer_core::KeyBytes;
        #[derive(KeyComparer)]
        #[comparer(ByKey(boss.count_ones()), bytes)]
        struct Person { boss: &'static u8 }
    } ByKey.key_bytes(&Person { boss: &7 }) == [0x81, 3];
    bytes_under_partial {
        use comparer_core::KeyBytes;
        #[derive(KeyComparer)]
        #[comparer(ByKey(boss.is_sign_positive()), bytes)]
        struct Person { boss: f32 }
    } ByKey.key_bytes(&Person { boss: 7.0 }) == [0x81, 1];
    bytes_without_the_option {
        use comparer_core::KeyBytes;
        #[derive(KeyComparer)]
        #[comparer(ByKey(id), bytes)]
        struct Person { id: u8 }
    } ByKey.key_bytes(&Person { id: 7 }) == [0x81, 7];
    tree_leaf_without_bytes {
        use comparer_core::KeyBytes;
        #[derive(PartialEq, Eq, Hash)]
        struct Day(u8);
        comparer! { ByDay for Day(0), bytes; Stored { Day: ByDay }, bytes; }
    } Stored.key_bytes(&[Day(7)]) == [1, 0x81, 7, 0];
    paired_key_without_explain {
        #[derive(Debug, KeyComparer)]
        #[comparer(ById(id), explain)]
        #[comparer(Same(count, lines: Paired<ById, Same>), explain)]
        struct Line { id: u8, count: u8, lines: Vec<Line> }
        fn line(count: u8) -> Line { Line { id: 0, count: 0, lines: vec![Line { id: 7, count, lines: vec![] }] } }
    } Same.explain(&line(1), &line(2)).to_string() == "lines[id: 7].count: 1 -> 2";
    tree_with_a_second_range {
        type Span = std::ops::Range<usize>;
        comparer! { Spanless { !Span, std::ops::Range<char> }; }
        #[derive(KeyComparer)]
        #[comparer(in Spanless)]
        struct Class(std::ops::Range<char>, Span);
    } Spanless.equals(&Class('a'..'c', 0..1), &Class('a'..'c', 2..3)) && !Spanless.equals(&('a'..'b'), &('a'..'c'));
    member_with_discriminants_out_of_order {
        comparer! { Grades {}, ord; Unsorted {}; }
        #[derive(KeyComparer)]
        #[comparer(in Grades, by_discriminant)]
        #[comparer(in Unsorted)]
        enum Grade { Good = 2, Poor = 1 }
    } Grades.compare(&Grade::Poor, &Grade::Good).is_lt();
    stored_fields_out_of_order {
        use comparer_core::KeyBytes;
        #[derive(KeyComparer)]
        #[comparer(ByAll(Post.user, Post.topic, ..), bytes)]
        #[comparer(Unstored(..), ord)]
        enum Event { Login { user: u8 }, Post { topic: u8, user: u8 } }
    } ByAll.key_bytes(&Event::Post { topic: 2, user: 0 }) == [0x81, 1, 0x80, 0x81, 2];
    member_with_stored_fields_out_of_order {
        use comparer_core::KeyBytes;
        comparer! { Stored {}, bytes; Unstored {}, ord; }
        #[derive(KeyComparer)]
        #[comparer(in Stored(Post.user, Post.topic, ..))]
        #[comparer(in Unstored)]
        enum Event { Login { user: u8 }, Post { topic: u8, user: u8 } }
    } Stored.key_bytes(&Event::Post { topic: 2, user: 0 }) == [0x81, 1, 0x80, 0x81, 2];
    tree_with_a_container_listed {
        struct Span(u32);
        comparer! { Spanless { !Span }; }
        #[derive(KeyComparer)]
        #[comparer(in Spanless(bytes: Unordered, ..))]
        struct Name { bytes: Vec<u8> }
    } Spanless.equals(&Name { bytes: vec![1, 2] }, &Name { bytes: vec![2, 1] });
    tree_with_a_tuple_listed {
        comparer! { Spanless {}; }
        #[derive(KeyComparer)]
        #[comparer(in Spanless(.., !span))]
        struct Name { text: char, span: (usize, usize) }
    } Spanless.equals(&Name { text: 'a', span: (0, 1) }, &Name { text: 'a', span: (2, 3) });
    tree_with_every_list_listed {
        comparer! { AnyOrder {}; }
        #[derive(KeyComparer)]
        #[comparer(in AnyOrder(0: Unordered<AnyOrder>))]
        struct Tags(Vec<u8>);
    } AnyOrder.equals(&Tags(vec![1, 2]), &Tags(vec![2, 1]));
    tree_without_a_reference_and_with_its_owner {
        comparer! { Spanless {}; }
        #[derive(KeyComparer)]
        #[comparer(in Spanless(.., !source))]
        struct Ident<'a> { name: String, source: &'a str }
        fn ident<'a>(name: &str, source: &'a str) -> Ident<'a> { Ident { name: name.into(), source } }
    } Spanless.equals(&ident("x", "a"), &ident("x", "b")) && !Spanless.equals(&ident("x", "a"), &ident("y", "a"));
    tree_without_a_borrowed_path_and_with_its_owner {
        use std::path::{Path, PathBuf};
        comparer! { Anywhere { !Path }; }
    } Anywhere.equals(&(PathBuf::from("a"), Path::new("b")), &(PathBuf::from("c"), Path::new("d")));
    explain_of_a_key_without_hash {
        #[derive(Debug, PartialEq, Eq, Hash)]
        struct Day(u8);
        #[derive(KeyComparer)]
        #[comparer(ByKey(start), explain)]
        struct Person { start: Day }
    } ByKey.explain(&Person { start: Day(1) }, &Person { start: Day(2) }).to_string() == "start: Day(1) -> Day(2)";
    bytes_of_a_method_under_a_rule_that_misfits {
        use comparer_core::KeyBytes;
        #[derive(KeyComparer)]
        #[comparer(ByKey(name.trim(): IgnoreCase), bytes, explain)]
        struct Person { name: String }
    } ByKey.key_bytes(&Person { name: " A".into() }) == [0x62, 0];
    state_that_is_no_comparer {
        comparer! { Parity: comparer_core::ByKey<u32, fn(&u32) -> u32> = by_key(|n| n % 2); }
    } Parity.equals(&1, &3);
    rule_without_default {
        use comparer_core::DynComparer;
        comparer! { Chosen: DynComparer<str> = DynComparer::new(Trim(IgnoreCase)); }
        #[derive(KeyComparer)]
        #[comparer(ByName(name: Chosen))]
        struct Person { id: u64, name: String }
    } tells_apart!(ByName) == "nothing";
}
