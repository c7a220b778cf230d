//! A bad path, and a value that cannot be compared.

use alloc::string::{String, ToString};
use alloc::{boxed::Box, format};
use core::fmt;

/// A bad path, or a value that [`Serialized`](super::Serialized) cannot compare.
///
/// Its message names the place, the cause and the fix.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct SerializedError(String);

impl SerializedError {
    pub(super) fn in_value(fault: &Fault) -> Self {
        Self(fault.to_string())
    }

    pub(super) fn in_path(path: &str, problem: &str) -> Self {
        Self(format!("bad path `{}`: {problem}", super::json::printable(path)))
    }
}

impl fmt::Display for SerializedError {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(&self.0)
    }
}

impl core::error::Error for SerializedError {}

/// The serializer's error. It learns its place on the way out, so that a sound value pays nothing for it.
#[derive(Debug)]
pub(super) struct Fault(Box<(String, Cause)>);

#[derive(Debug)]
pub(super) enum Cause {
    /// The message of a `Serialize` that failed.
    Failed(String),
    /// What is there, and the step that `only` would take from it.
    Lacks(Kind, String),
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub(super) enum Kind {
    Map,
    List,
    Single,
}

impl Fault {
    #[cold]
    pub(super) fn new(cause: Cause) -> Self {
        Self(Box::new((String::new(), cause)))
    }

    /// The same, as seen from one step further out.
    #[cold]
    pub(super) fn within(mut self, step: &str) -> Self {
        self.0.0.insert_str(0, step);
        self
    }
}

impl fmt::Display for Fault {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let (place, cause) = &*self.0;
        match cause {
            Cause::Failed(message) => write!(
                f,
                "`${place}` failed to serialize: {message}; mend the value, or leave it out with `ignore`"
            ),
            Cause::Lacks(kind, step) => {
                let is_index = step[1..].starts_with(|first: char| first.is_ascii_digit())
                    && step.starts_with('[');
                write!(f, "`only` names `${place}{step}`, but ")?;
                match kind {
                    Kind::List if !is_index => {
                        return write!(
                            f,
                            "`${place}` is a list; to go into each element, write `${place}[*]{step}`"
                        );
                    }
                    Kind::Map if is_index => {
                        write!(f, "`${place}` is a map, whose names go in quotes")?;
                    }
                    Kind::Single => write!(f, "`${place}` is neither a map nor a list")?,
                    Kind::Map | Kind::List => f.write_str("the value lacks it")?,
                }
                f.write_str(
                    "; correct the path, or if it may be absent, name it in `ignore_null` too",
                )
            }
        }
    }
}

impl serde::ser::StdError for Fault {}

impl serde::ser::Error for Fault {
    fn custom<T: fmt::Display>(message: T) -> Self {
        Self::new(Cause::Failed(message.to_string()))
    }
}
