use alloc::vec::{self, Vec};
use alloc::{boxed::Box, string::String};
use core::{fmt, slice};

/// The differences between two items. Made by [`Explain::explain`](crate::Explain::explain).
///
/// `Display` writes a line for each of the first 50, and counts the rest. With the feature `serde`, it serializes
/// as a list of `{path, left, right}`, all of them and uncut.
///
/// ```
/// use comparer_core::{prelude::*, rules::{Each, Natural}};
///
/// let explanation = Each(Natural).explain(&vec![1, 2], &vec![1]);
/// let parts: Vec<_> = explanation.iter().map(|d| (d.path(), d.left(), d.right())).collect();
/// assert_eq!(parts, [("[1]", Some("2"), None)]);
/// ```
#[derive(Clone, Debug, PartialEq, Eq)]
#[must_use]
pub struct Explanation(pub(super) Vec<Difference>);

/// One place where two items differ.
///
/// `Display` writes it as one line: it escapes control characters, cuts a very long value around the
/// place where the two part, and says so if they print alike.
#[derive(Clone, Eq)]
pub struct Difference {
    pub(super) path: String,
    pub(super) left: Option<String>,
    pub(super) right: Option<String>,
    /// Where a text rule parts the two, if they are too long to show whole.
    pub(super) parting: Option<[usize; 2]>,
    /// The lines that a failed assertion adds under it.
    pub(super) below: Box<str>,
}

impl Explanation {
    /// Returns whether the items are equal.
    #[must_use]
    pub fn is_empty(&self) -> bool {
        self.0.is_empty()
    }

    /// Returns the number of differences.
    #[must_use]
    pub fn len(&self) -> usize {
        self.0.len()
    }

    /// Keeps only the differences that `keep` accepts, in their order.
    ///
    /// With it, a test can say what no comparer can, such as that the actual value
    /// [may have more](crate::guide::recipes#let-the-actual-value-have-more).
    ///
    /// ```
    /// use comparer_core::{prelude::*, rules::{Aligned, Natural}};
    ///
    /// let mut explanation = Aligned(Natural).explain(&[1, 2], &[2, 3]);
    /// explanation.retain(|difference| difference.left().is_some());
    /// assert_eq!(explanation.to_string(), "[0]: 1 -> (none)");
    /// ```
    pub fn retain(&mut self, keep: impl FnMut(&Difference) -> bool) {
        self.0.retain(keep);
    }

    /// Iterates over the differences, in key order.
    pub fn iter(&self) -> slice::Iter<'_, Difference> {
        self.0.iter()
    }
}

impl IntoIterator for Explanation {
    type Item = Difference;
    type IntoIter = vec::IntoIter<Difference>;

    fn into_iter(self) -> vec::IntoIter<Difference> {
        self.0.into_iter()
    }
}

impl<'a> IntoIterator for &'a Explanation {
    type Item = &'a Difference;
    type IntoIter = slice::Iter<'a, Difference>;

    fn into_iter(self) -> slice::Iter<'a, Difference> {
        self.iter()
    }
}

impl PartialEq for Difference {
    fn eq(&self, other: &Self) -> bool {
        self.parts() == other.parts()
    }
}

impl fmt::Debug for Difference {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let (path, left, right) = self.parts();
        f.debug_struct("Difference")
            .field("path", &path)
            .field("left", &left)
            .field("right", &right)
            .finish()
    }
}

#[cfg(feature = "serde")]
impl serde::Serialize for Explanation {
    fn serialize<S: serde::Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        serializer.collect_seq(self)
    }
}

#[cfg(feature = "serde")]
impl serde::Serialize for Difference {
    fn serialize<S: serde::Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        use serde::ser::SerializeStruct;

        let mut fields = serializer.serialize_struct("Difference", 3)?;
        fields.serialize_field("path", &self.path)?;
        fields.serialize_field("left", &self.left)?;
        fields.serialize_field("right", &self.right)?;
        fields.end()
    }
}

impl Difference {
    pub(super) fn parts(&self) -> (&str, Option<&str>, Option<&str>) {
        (self.path(), self.left(), self.right())
    }

    /// Returns the way to it, such as `lines[1].count` or `tags["gift"]`. It is empty for the items
    /// themselves. An element that has no position or key has the path of its collection.
    #[must_use]
    pub fn path(&self) -> &str {
        &self.path
    }

    /// Returns the `Debug` text of the first item's value, or `None` if that has no such element.
    #[must_use]
    pub fn left(&self) -> Option<&str> {
        self.left.as_deref()
    }

    /// Returns the `Debug` text of the second item's value, or `None` if that has no such element.
    #[must_use]
    pub fn right(&self) -> Option<&str> {
        self.right.as_deref()
    }
}
