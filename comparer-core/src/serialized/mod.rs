//! A comparer of any value that serializes.
//!
//! `serializer` and `writer` turn a value into its key bytes, and `places` says what the options do on the way.
//! Equality, the hash and the remembered key are all those bytes. An explanation reads them back as `part`s.

mod comparer;
mod compound;
mod error;
mod explain;
mod json;
mod part;
mod path;
mod places;
mod raw;
mod serializer;
mod sort;
mod tokens;
mod writer;

use alloc::sync::Arc;
use alloc::{boxed::Box, format, rc::Rc, string::String};
use core::any::{TypeId, type_name};
use core::fmt;
use core::panic::{RefUnwindSafe, UnwindSafe};

use serde::Serialize;

use crate::KeyBytes;
pub use error::SerializedError;
use places::{Marks, Options, State};
use writer::Writer;

/// Compares any two values that are `Serialize`, with options by path. Needs the `serde` feature.
///
/// Two values are the same when they would be the same JSON. So a struct is a map, the order of entries does
/// not count, and `1` equals `1.0`. It explains, has key bytes and no order, and is cheap to clone. A lazy
/// operator keeps the key bytes, so items need no `Clone`. Each use takes the value's size, times its depth at most.
///
/// A path is a `JSONPath`, such as `status`, `spec.ports[0]`, `items[*].id` or `$..uid`. The
/// [guide](crate::guide::serialized) has their forms, the differences from JSON, and recipes.
///
/// ```
/// use comparer_core::{Serialized, prelude::*};
/// use serde_json::json;
///
/// let c = Serialized::new().ignore("$..uid").paired("pods", "name");
/// let old = json!({"pods": [{"name": "db", "uid": 1}, {"name": "web", "uid": 2, "image": "web:1"}]});
/// let new = json!({"pods": [{"name": "web", "uid": 3, "image": "web:2"}, {"name": "db"}]});
/// assert_eq!(c.explain(&old, &new).to_string(), r#"pods[name: "web"].image: "web:1" -> "web:2""#);
/// ```
///
/// # Panics
///
/// An option panics on a path that [`check_path`](Self::check_path) refuses. A comparison panics on a value
/// that [`check`](Self::check) refuses.
#[derive(Clone, Default)]
#[must_use]
pub struct Serialized(Option<Arc<Options>>);

// The options never change once they are shared.
impl UnwindSafe for Serialized {}

impl RefUnwindSafe for Serialized {}

impl Serialized {
    /// Makes the comparer with no options.
    pub const fn new() -> Self {
        Self(None)
    }

    /// Leaves out a map's entry, there or not. A list's element keeps its place, and loses its value.
    ///
    /// What is left out is never serialized.
    ///
    /// ```
    /// # use comparer_core::{Serialized, prelude::*};
    /// # use serde_json::json;
    /// assert_same!(json!({"id": 1, "total": 3}), json!({"total": 3}), Serialized::new().ignore("id"));
    /// ```
    #[track_caller]
    pub fn ignore(self, path: &str) -> Self {
        self.marking("ignore", path, Marks::IGNORE)
    }

    /// Leaves out each `T`, alone or in a pointer or an `Option`. Its key stays, and so does its place in a list.
    ///
    /// It sees what is handed to serde as a field, an element or a map's value. It cannot see a `T` under
    /// `flatten`, `transparent` or `serialize_with`; name that by its path.
    ///
    /// ```
    /// # use comparer_core::{Serialized, prelude::*};
    /// #[derive(serde::Serialize)]
    /// struct Span(u32);
    ///
    /// assert_same!(("x", Span(1)), ("x", Span(7)), Serialized::new().ignore_type::<Span>());
    /// ```
    pub fn ignore_type<T>(mut self) -> Self {
        // serde hands a collection's elements on by reference.
        fn ids<T>() -> [TypeId; 3] {
            [typeid::of::<T>(), typeid::of::<&T>(), typeid::of::<&&T>()]
        }

        let options = self.stating(format!("ignore_type::<{}>()", type_name::<T>()));
        let held = [ids::<Box<T>>(), ids::<Rc<T>>(), ids::<Arc<T>>(), ids::<Option<T>>()];
        options.types.extend(held.into_iter().chain([ids::<T>()]).flatten());
        options.types.sort_unstable();
        self
    }

    /// Leaves out all that no `only` names. Other options still hold inside.
    ///
    /// So that a typo cannot make all values equal, a name or an index that a value lacks is a
    /// [fault](Self::check). It is none under a null, or where `ignore_null` or `ignore_empty` covers it.
    ///
    /// ```
    /// # use comparer_core::{Serialized, prelude::*};
    /// # use serde_json::json;
    /// let c = Serialized::new().only("Start Date");
    /// assert_same!(json!({"Start Date": "May", "Team": 1}), json!({"Start Date": "May"}), c);
    /// assert!(c.check(&json!({"Start": "May"})).is_err());
    /// ```
    ///
    /// # Panics
    ///
    /// Also on a path with `..`, since no value could be said to lack that.
    #[track_caller]
    pub fn only(self, path: &str) -> Self {
        self.marking("only", path, Marks::ONLY)
    }

    /// Takes an entry that is null as absent.
    ///
    /// ```
    /// # use comparer_core::{Serialized, prelude::*};
    /// # use serde_json::json;
    /// assert_same!(json!({"note": null}), json!({}), Serialized::new().ignore_null("$..*"));
    /// ```
    #[track_caller]
    pub fn ignore_null(self, path: &str) -> Self {
        self.marking("ignore_null", path, Marks::NULL)
    }

    /// Takes an entry as absent if it is null, `""`, `[]` or `{}` after the other options.
    ///
    /// ```
    /// # use comparer_core::{Serialized, prelude::*};
    /// # use serde_json::json;
    /// assert_same!(json!({"meta": {"tags": []}}), json!({}), Serialized::new().ignore_empty("$..*"));
    /// ```
    #[track_caller]
    pub fn ignore_empty(self, path: &str) -> Self {
        self.marking("ignore_empty", path, Marks::NULL.and(Marks::EMPTY))
    }

    /// Compares a list as [`Unordered`](crate::rules::Unordered) does: repeats count, and order does not.
    ///
    /// ```
    /// # use comparer_core::{Serialized, prelude::*};
    /// assert_same!([1, 2], [2, 1], Serialized::new().unordered("$"));
    /// ```
    #[track_caller]
    pub fn unordered(self, path: &str) -> Self {
        self.marking("unordered", path, Marks::UNORDERED)
    }

    /// As [`unordered`](Self::unordered), and an explanation pairs the elements by their entry named `key`.
    ///
    /// Those that lack the entry pair in order, and go by their index.
    ///
    /// ```
    /// # use comparer_core::{Serialized, prelude::*};
    /// # use serde_json::json;
    /// let (old, new) = (json!([{"id": 7, "n": 1}]), json!([{"id": 7, "n": 2}]));
    /// assert_eq!(Serialized::new().paired("$", "id").explain(&old, &new).to_string(), "[id: 7].n: 1 -> 2");
    /// ```
    #[track_caller]
    pub fn paired(mut self, path: &str, key: &str) -> Self {
        let options = self.stating(format!("paired({path:?}, {key:?})"));
        options.keys.push(key.into());
        at(options, path, Marks::UNORDERED).key = Some(options.keys.len() - 1);
        self
    }

    /// Compares a text by a rule. Where several paths name one place, the last one stated wins.
    ///
    /// ```
    /// # use comparer_core::{Serialized, prelude::*, rules::IgnoreCase};
    /// assert_same!(["Ann"], ["ANN"], Serialized::new().text("[*]", IgnoreCase));
    /// ```
    #[track_caller]
    pub fn text<R: KeyBytes<str> + Send + Sync + 'static>(mut self, path: &str, rule: R) -> Self {
        let options = self.stating(format!("text({path:?}, ..)"));
        options.texts.push(Arc::new(move |text, out| rule.write_key_bytes(text, out)));
        at(options, path, Marks::NONE).text = Some(options.texts.len() - 1);
        self
    }

    /// Compares a number by a rule. Where several paths name one place, the last one stated wins.
    ///
    /// An integer that no `f64` holds exactly stays as it is.
    ///
    /// ```
    /// # use comparer_core::{Serialized, prelude::*, rules::Rounded};
    /// assert_same!([0.1 + 0.2], [0.3], Serialized::new().number("$..*", Rounded::<2>));
    /// ```
    #[track_caller]
    pub fn number<R: KeyBytes<f64> + Send + Sync + 'static>(mut self, path: &str, rule: R) -> Self {
        let options = self.stating(format!("number({path:?}, ..)"));
        options.numbers.push(Arc::new(move |number, out| rule.write_key_bytes(number, out)));
        at(options, path, Marks::NONE).number = Some(options.numbers.len() - 1);
        self
    }

    /// Checks that a value can be compared.
    ///
    /// # Errors
    ///
    /// If its `Serialize` fails, or it lacks what an [`only`](Self::only) names. The message has the place and the fix.
    pub fn check<T: Serialize + ?Sized>(&self, value: &T) -> Result<(), SerializedError> {
        Writer::new(self.options()).root(value).map_err(|fault| SerializedError::in_value(&fault))
    }

    /// Checks a path that comes from outside the program, since an option would panic on a bad one.
    ///
    /// ```
    /// # use comparer_core::Serialized;
    /// assert!(Serialized::check_path("items[*].id").is_ok());
    /// assert!(Serialized::check_path("/items/0/id").is_err());
    /// ```
    ///
    /// # Errors
    ///
    /// If it is no path of the supported forms. The message names the form to use.
    pub fn check_path(path: &str) -> Result<(), SerializedError> {
        path::parse(path).map(drop)
    }

    fn options(&self) -> &Options {
        static NONE: Options = Options::NONE;

        self.0.as_deref().unwrap_or(&NONE)
    }

    /// The options, to add the one that is spelled so.
    fn stating(&mut self, call: String) -> &mut Options {
        let options = Arc::make_mut(self.0.get_or_insert_with(|| Arc::new(Options::NONE)));
        options.calls.push(call);
        options
    }

    #[track_caller]
    fn marking(mut self, option: &str, path: &str, marks: Marks) -> Self {
        at(self.stating(format!("{option}({path:?})")), path, marks);
        self
    }
}

#[track_caller]
fn at<'a>(options: &'a mut Options, path: &str, marks: Marks) -> &'a mut State {
    match options.add(path, marks) {
        Ok(state) => state,
        Err(error) => panic!("{error}"),
    }
}

impl fmt::Debug for Serialized {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str("Serialized::new()")?;
        self.options().calls.iter().try_for_each(|call| write!(f, ".{call}"))
    }
}
