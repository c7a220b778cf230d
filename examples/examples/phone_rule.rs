//! A hand-written rule: two phone numbers are the same if their digits are.

use std::hash::Hasher;

use comparer_core::laws;
use comparer_core::prelude::*;

#[derive(Default)]
struct Digits;

fn digits(text: &str) -> impl Iterator<Item = u8> {
    text.bytes().filter(u8::is_ascii_digit)
}

impl Rule for Digits {
    type Value = str;

    fn same(&self, a: &str, b: &str) -> bool {
        digits(a).eq(digits(b))
    }

    fn hash_value<H: Hasher>(&self, value: &str, state: &mut H) {
        digits(value).for_each(|digit| state.write_u8(digit));
        // An end mark keeps this field apart from the next one of a key.
        state.write_u8(0xff);
    }
}

#[derive(KeyComparer)]
#[comparer(ByPhone(phone: Digits))]
struct Contact {
    name: &'static str,
    phone: &'static str,
}

fn main() -> Result<(), laws::LawError> {
    laws::check(&Digits, &["555-0100", "(555) 0100", "555 0101", "", "none"])?;

    let contacts = [
        Contact { name: "Ann", phone: "555-0100" },
        Contact { name: "Bo", phone: "555 0101" },
        Contact { name: "Ann Lee", phone: "(555) 0100" },
    ];
    let names: Vec<&str> =
        contacts.iter().duplicated(ByPhone).map(|contact| contact.name).collect();

    println!("one number: {}", names.join(", "));
    assert_eq!(names, ["Ann", "Ann Lee"]);
    Ok(())
}
