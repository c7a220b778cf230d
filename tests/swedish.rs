//! A language's own alphabetical order, as a hand-written rule on a collator.

use std::cmp::Ordering;
use std::hash::{Hash, Hasher};

use comparer_core::{laws, prelude::*};
use icu_collator::options::{CollatorOptions, Strength};
use icu_collator::{Collator, CollatorBorrowed};
use icu_locale_core::locale;

struct Alphabetical(CollatorBorrowed<'static>);

impl Rule for Alphabetical {
    type Value = str;

    fn same(&self, a: &str, b: &str) -> bool {
        self.order(a, b).is_eq()
    }

    // Two texts have the same sort key exactly when the collator finds them equal.
    fn hash_value<H: Hasher>(&self, text: &str, state: &mut H) {
        let mut key = Vec::new();
        let Ok(()) = self.0.write_sort_key_to(text, &mut key);
        key.hash(state);
    }
}

impl OrdRule for Alphabetical {
    fn order(&self, a: &str, b: &str) -> Ordering {
        self.0.compare(a, b)
    }
}

comparer! {
    /// At this strength, accents count and case does not.
    Swedish: Alphabetical = {
        let mut options = CollatorOptions::default();
        options.strength = Some(Strength::Secondary);
        Alphabetical(Collator::try_new(locale!("sv").into(), options).expect("Swedish is built in"))
    };
}

#[derive(KeyComparer)]
#[comparer(ByName(name: Swedish), ord)]
struct Person {
    name: &'static str,
}

fn main() {
    let names = ["Ärlig", "Zorn", "Åsa", "ÅSA", "émile", "Fredrik"];
    assert_eq!(laws::check_order(&Swedish, &names), Ok(()));

    let people = names.map(|name| Person { name });
    let sorted = people.iter().distinct(ByName).sorted_with(ByName).map(|person| person.name);
    assert!(sorted.eq(["émile", "Fredrik", "Zorn", "Åsa", "Ärlig"]));
}
