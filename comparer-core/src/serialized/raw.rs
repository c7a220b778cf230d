//! JSON that `serde_json` hands on as text: a `RawValue`, and a number under `arbitrary_precision`.

use serde::ser::{Error as _, Serialize, SerializeMap, SerializeSeq, Serializer};

use super::json;

/// As deep as `serde_json` reads.
const DEPTH: usize = 128;

/// The text of one value, which `serde_json` has checked.
pub(super) struct Raw<'a> {
    text: &'a str,
    depth: usize,
}

impl<'a> Raw<'a> {
    pub(super) fn new(text: &'a str) -> Self {
        Self { text: text.trim(), depth: 0 }
    }

    /// A list's elements, or a map's keys and values in turn.
    fn parts(&self) -> impl Iterator<Item = Self> {
        let (mut open, mut is_quoted, mut is_escaped) = (0, false, false);
        let is_between = move |c: char| {
            match c {
                _ if is_escaped => is_escaped = false,
                '\\' => is_escaped = true,
                '"' => is_quoted = !is_quoted,
                '[' | '{' if !is_quoted => open += 1,
                ']' | '}' if !is_quoted => open -= 1,
                _ => {}
            }
            matches!(c, ',' | ':') && open == 0 && !is_quoted
        };
        let (inside, depth) =
            (self.text.get(1..self.text.len() - 1).unwrap_or_default(), self.depth + 1);
        let parts = inside.split(is_between).map(move |text| Self { text: text.trim(), depth });
        parts.filter(|part| !part.text.is_empty())
    }
}

impl Serialize for Raw<'_> {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        match self.text {
            _ if self.depth > DEPTH => Err(S::Error::custom("raw JSON is nested too deeply")),
            "null" => serializer.serialize_unit(),
            "true" | "false" => serializer.serialize_bool(self.text == "true"),
            text if text.starts_with('"') => {
                serializer.serialize_str(&json::unquoted(text).map_err(S::Error::custom)?.0)
            }
            text if text.starts_with('[') => {
                let mut list = serializer.serialize_seq(None)?;
                self.parts().try_for_each(|element| list.serialize_element(&element))?;
                list.end()
            }
            text if text.starts_with('{') => {
                let (mut map, mut parts) = (serializer.serialize_map(None)?, self.parts());
                while let (Some(key), Some(value)) = (parts.next(), parts.next()) {
                    map.serialize_entry(&key, &value)?;
                }
                map.end()
            }
            digits => number(digits, serializer),
        }
    }
}

/// A number as JSON's parser reads it without `arbitrary_precision`.
fn number<S: Serializer>(digits: &str, serializer: S) -> Result<S::Ok, S::Error> {
    match (digits.parse(), digits.parse(), digits.parse()) {
        (Ok(number), ..) => serializer.serialize_u64(number),
        (_, Ok(number), _) if number != 0 => serializer.serialize_i64(number),
        (.., Ok(number)) => serializer.serialize_f64(number),
        _ => Err(S::Error::custom(format_args!("`{digits}` is no number"))),
    }
}
