//! The cases of `ui/types`, each mended as its error advises.

super::twins! {
    also_with_an_incompatible_field {
        struct Row { title: String, number: u64 }
        struct Shared(std::rc::Rc<str>);
        #[derive(KeyComparer)]
        #[comparer(ById(id), also(Row(number)))]
        #[comparer(ByName(name: Text), also(Shared(0)))]
        struct Person { id: u64, name: String }
    }
    closure_as_a_comparer {
        fn fixed() { _ = [1_u32].into_iter().distinct(comparer_core::by_key(|n: &u32| n % 2)); }
    }
    comparer_as_the_bound {
        fn fixed<T, C: ComparerOf<T>>(rows: &[T], c: C) -> Vec<&T> { rows.iter().distinct(c).collect() }
    }
    comparer_as_the_bound_of_a_set {
        fn fixed<T, C: ComparerOf<T>>(set: &KeySet<T, C>, item: &T) -> bool { set.contains(item) }
    }
    comparer_by_reference {
        #[derive(KeyComparer)]
        #[comparer(ById(id))]
        struct Person { id: u64, name: String }
        fn fixed(people: &[Person]) { _ = people.iter().distinct(ById); }
    }
    comparer_on_the_wrong_type {
        struct Row { title: String, number: u64 }
        #[derive(KeyComparer)]
        #[comparer(ByName(name), also(Row(title)))]
        struct Person { id: u64, name: String }
        fn fixed(rows: &[Row]) { _ = rows.iter().distinct(ByName); }
    }
    each_on_a_foreign_list {
        #[derive(KeyComparer)]
        #[comparer(ByTags(tags: AsList<Each>))]
        struct Person { tags: smallvec::SmallVec<[u8; 2]> }
    }
    enum_key_of_methods {
        #[derive(KeyComparer)]
        #[comparer(ByAsset(id()), any_variant)]
        #[comparer(ByHandle(id()), by_variant)]
        enum Handle { Strong, Weak }
        impl Handle { fn id(&self) -> bool { matches!(self, Self::Weak) } }
    }
    field_without_eq {
        #[derive(PartialEq, Eq, Hash)]
        struct Photo;
        #[derive(KeyComparer)]
        #[comparer(BySize(0))]
        struct Other(u8);
        #[derive(KeyComparer)]
        #[comparer(ByPhoto(photo, other: BySize))]
        struct Person { photo: Photo, other: Other }
    }
    float_on_an_option {
        fn fixed() { _ = [Some(1.0_f64)].iter().distinct(Optional(Float)); }
    }
    floats_under_natural {
        fn fixed() { _ = [1.0_f64].into_iter().distinct(Float); }
    }
    ids_under_a_derived_comparer {
        #[derive(KeyComparer)]
        #[comparer(ById(id))]
        struct Person { id: u64, name: String }
        fn fixed(people: &[Person]) { _ = people.iter().anti_join([1_u64].iter().map(ById::key), ById); }
    }
    nested_float_without_a_rule {
        #[derive(KeyComparer)]
        #[comparer(ByHeight(size.0: Float))]
        struct Person { size: (f64, f64) }
    }
    not_a_rule {
        #[derive(KeyComparer)]
        #[comparer(ByName(name: Text))]
        struct Person { id: u64, name: String }
    }
    optional_float_without_a_rule {
        #[derive(KeyComparer)]
        #[comparer(ByHeight(height: Optional<Float>))]
        struct Person { height: Option<f64> }
    }
    ord_with_a_rule_that_has_none {
        #[derive(KeyComparer)]
        #[comparer(ByTags(tags: Unordered))]
        struct Person { tags: Vec<u8> }
    }
    other_side_of_the_wrong_type {
        struct Row { title: String, number: u64 }
        #[derive(KeyComparer)]
        #[comparer(ByName(name), also(Row(title)))]
        struct Person { id: u64, name: String }
        fn fixed(people: &[Person], rows: &[Row]) { _ = people.iter().except(rows, ByName); }
    }
    owned_items_behind_a_bound {
        fn fixed<T>(rows: Vec<T>, c: impl ComparerOf<T> + Remember<T>) { _ = rows.into_iter().distinct(c); }
    }
    owned_key_without_clone {
        #[derive(PartialEq, Eq, Hash)]
        struct Token;
        #[derive(KeyComparer)]
        #[comparer(ByToken(token))]
        struct Person { token: Token }
        fn fixed(people: &[Person]) { _ = people.iter().distinct(ByToken); }
    }
    packed_key_without_copy {
        #[derive(KeyComparer)]
        #[comparer(ById(id))]
        #[repr(C, packed)]
        struct Person { id: u64, name: String }
    }
    pairs_under_a_derived_comparer {
        #[derive(KeyComparer)]
        #[comparer(ById(id))]
        struct Person { id: u64, name: String }
        fn fixed(people: &[Person]) { _ = people.iter().enumerate().key_by(|(_, person)| person.id).distinct(); }
    }
    probe_of_the_wrong_type {
        #[derive(KeyComparer)]
        #[comparer(ById(id))]
        struct Person { id: u64, name: String }
        fn fixed(people: &KeySet<Person, ById>) -> bool { people.contains(&ById::key(&7)) }
    }
    probe_without_key_types {
        #[derive(KeyComparer)]
        #[comparer(ByLength(name.len() as usize))]
        struct Person { id: u64, name: String }
        fn fixed() { _ = ByLength::key(&3); }
    }
    ptr_eq_on_plain_references {
        fn fixed() { _ = [1_u8].iter().distinct(Identity); }
    }
    rule_not_in_scope {
        #[derive(KeyComparer)]
        #[comparer(ByName(name: comparer_core::rules::IgnoreCase))]
        struct Person { id: u64, name: String }
    }
    rule_on_the_right_side {
        fn fixed() { let side = || ["a"].into_iter().key_by(|&word| word); _ = side().using(IgnoreCase).except(side()); }
    }
    rule_on_the_wrong_type {
        #[derive(KeyComparer)]
        #[comparer(ById(id: Natural))]
        struct Person { id: u64, name: String }
    }
    sort_without_ord {
        #[derive(KeyComparer)]
        #[comparer(ByName(name), ord)]
        struct Person { id: u64, name: String }
        fn fixed(people: &mut [Person]) { people.sort_with(ByName); }
    }
    text_rule_on_an_option {
        #[derive(KeyComparer)]
        #[comparer(ByName(name: Optional<IgnoreCase>))]
        struct Person { name: Option<String> }
    }
    text_rule_on_foreign_text {
        fn fixed() { _ = [compact_str::CompactString::new("a")].iter().distinct(AsText(IgnoreCase)); _ = [std::path::PathBuf::new()].iter().distinct(AsUtf8(IgnoreCase)); }
    }
    types_that_hash_apart {
        fn fixed() { _ = [1_u32].into_iter().map(u64::from).intersect([1_u64], Natural); }
    }
}
