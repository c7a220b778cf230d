//! The cases of `ui/attributes`, each mended as its error advises.

super::twins! {
    also_on_an_enum {
        struct Row { title: String, number: u64 }
        #[derive(KeyComparer)]
        #[comparer(ById(id), any_variant, also(Row(number)))]
        enum Handle { Strong { id: u64 }, Weak { id: u64 } }
    }
    also_with_too_few_names {
        struct Row { title: String, number: u64 }
        #[derive(KeyComparer)]
        #[comparer(ByName(name, id), also(Row(title, number)))]
        struct Person { id: u64, name: String }
    }
    any_variant_on_a_struct {
        #[derive(KeyComparer)]
        #[comparer(ById(id))]
        struct Person { id: u64, name: String }
    }
    any_variant_with_a_missing_field {
        #[derive(KeyComparer)]
        #[comparer(ById(id))]
        #[comparer(ByMethod(id()), any_variant)]
        enum Handle { Strong { id: u64 }, Weak }
        impl Handle { fn id(&self) -> bool { matches!(self, Self::Weak) } }
    }
    any_variant_without_keys {
        #[derive(KeyComparer)]
        #[comparer(ById(id), any_variant)]
        enum Handle { Strong { id: u64 }, Weak { id: u64 } }
    }
    attribute_on_a_field {
        #[derive(KeyComparer)]
        #[comparer(ByName(name))]
        struct Person { id: u64, name: String }
    }
    both_variant_options {
        #[derive(KeyComparer)]
        #[comparer(ById(id), by_variant)]
        enum Handle { Strong { id: u64 }, Weak { id: u64 } }
    }
    empty_key {
        #[derive(KeyComparer)]
        #[comparer(ByName(name))]
        struct Person { id: u64, name: String }
    }
    float_among_the_rest {
        #[derive(KeyComparer)]
        #[comparer(ByAll(height: Float, ..))]
        struct Person { name: String, height: f32 }
    }
    float_without_a_rule {
        #[derive(KeyComparer)]
        #[comparer(ByName(name, height: Rounded<2>))]
        struct Person { name: String, height: f64 }
    }
    foreign_without_for {
        comparer! { ByPort for std::net::SocketAddr(port()); }
    }
    hash_without_eq {
        #[derive(KeyComparer)]
        #[comparer(ById(id), impl(Eq, Hash))]
        struct Person { id: u64, name: String }
    }
    key_from_self {
        #[derive(KeyComparer)]
        #[comparer(ByName(name))]
        struct Person { id: u64, name: String }
    }
    left_out_without_the_rest {
        #[derive(KeyComparer)]
        #[comparer(ByName(name, .., !id))]
        struct Person { id: u64, name: String }
    }
    listed_and_left_out {
        #[derive(KeyComparer)]
        #[comparer(ByName(name, ..))]
        struct Person { id: u64, name: String }
    }
    method_with_arguments {
        #[derive(KeyComparer)]
        #[comparer(ByName(initial()))]
        struct Person { id: u64, name: String }
        impl Person { fn initial(&self) -> Option<&str> { self.name.get(..1) } }
    }
    missing_attribute {
        #[derive(KeyComparer)]
        #[comparer(ByName(name))]
        struct Person { id: u64, name: String }
    }
    missing_comma {
        #[derive(KeyComparer)]
        #[comparer(ByName(name, id))]
        struct Person { id: u64, name: String }
    }
    missing_name {
        #[derive(KeyComparer)]
        #[comparer(ByAll(name, id))]
        struct Person { id: u64, name: String }
    }
    misspelt_field {
        #[derive(KeyComparer)]
        #[comparer(ByName(name))]
        struct Person { id: u64, name: String }
    }
    misspelt_option {
        #[derive(KeyComparer)]
        #[comparer(ByName(name), ord)]
        struct Person { id: u64, name: String }
    }
    named_as_its_type {
        #[derive(KeyComparer)]
        #[comparer(ByName(name))]
        struct Person { id: u64, name: String }
    }
    own_ord_without_ord {
        #[derive(KeyComparer)]
        #[comparer(ById(id), impl(Eq, Ord), ord)]
        struct Person { id: u64, name: String }
    }
    partial_eq_listed {
        #[derive(KeyComparer)]
        #[comparer(ById(id), impl(Eq))]
        struct Person { id: u64, name: String }
    }
    repeated_field {
        #[derive(KeyComparer)]
        #[comparer(ByName(name, id))]
        struct Person { id: u64, name: String }
    }
    repeated_option {
        #[derive(KeyComparer)]
        #[comparer(ByName(name), ord)]
        struct Person { id: u64, name: String }
    }
    rest_of_a_foreign_type {
        comparer! { ByAll for std::ops::Range<u8>(start, end); }
    }
    rule_as_a_value {
        #[derive(KeyComparer)]
        #[comparer(ByName(name: Trim<IgnoreCase>))]
        struct Person { id: u64, name: String }
    }
    two_in_one_attribute {
        #[derive(KeyComparer)]
        #[comparer(ByName(name))]
        #[comparer(ById(id))]
        struct Person { id: u64, name: String }
    }
    two_of_one_name {
        #[derive(KeyComparer)]
        #[comparer(ByName(name))]
        #[comparer(ById(id))]
        struct Person { id: u64, name: String }
    }
    two_own_identities {
        #[derive(KeyComparer)]
        #[comparer(ById(id), impl(Eq))]
        #[comparer(ByAll(..))]
        struct Person { id: u64, name: String }
    }
    union {
        #[derive(KeyComparer)]
        #[comparer(ByTag(tag()))]
        struct Tagged(u8, Bits);
        union Bits { name: u8 }
        impl Tagged { fn tag(&self) -> u8 { self.0 } }
    }
    unknown_field {
        #[derive(KeyComparer)]
        #[comparer(ByName(name))]
        struct Person { id: u64, name: String }
    }
    unknown_tuple_field {
        #[derive(KeyComparer)]
        #[comparer(ByName(1))]
        struct Person(u64, String);
    }
}
