//! What a comparer's type knows.

use crate::form::Steps;

/// What a comparer's type tells the comparers, tables and sorts around it.
#[derive(Clone, Copy, Debug)]
#[expect(clippy::struct_excessive_bools, reason = "each is a fact of its own")]
pub struct Nature {
    /// All that it does to text, if it is a stack of built-in text rules.
    pub(crate) steps: Option<Steps>,
    /// Whether it compares addresses, so that a converted value is another key.
    pub(crate) by_address: bool,
    /// Whether a part of it is a `WithHasher`.
    pub(crate) names_hasher: bool,
    /// Whether it compares fields as they stand, which is cheap.
    pub(crate) plain: bool,
    /// Whether its key can be one integer. If not, no caller compiles the code for that.
    pub(crate) integer: bool,
    /// Whether a part of it is a tree, whose values an explanation must not print by `Debug`.
    pub(crate) has_tree: bool,
}

impl Nature {
    pub(crate) const UNKNOWN: Self = Self {
        steps: None,
        by_address: false,
        names_hasher: false,
        plain: false,
        integer: false,
        has_tree: false,
    };

    /// The nature of a derived comparer.
    #[must_use]
    pub const fn derived(plain: bool, integer: bool) -> Self {
        Self { plain, integer, ..Self::UNKNOWN }
    }

    /// The nature of a wrapper around this comparer, with these steps in all.
    pub(crate) const fn with_steps(self, steps: Option<Steps>) -> Self {
        let rewrites = matches!(steps, Some(steps) if steps.has(Steps::COSTLY));
        Self { steps, plain: self.plain && !rewrites, ..self }
    }

    /// The nature of a comparer made of two.
    pub(crate) const fn and(self, other: Self) -> Self {
        Self {
            by_address: self.by_address || other.by_address,
            names_hasher: self.names_hasher || other.names_hasher,
            plain: self.plain && other.plain,
            has_tree: self.has_tree || other.has_tree,
            ..Self::UNKNOWN
        }
    }
}
