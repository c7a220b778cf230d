//! A collection and its elements, as the collection rules see them.

/// A collection whose reference iterates. `Outlives` limits `for<'a>` to the borrows that can exist.
#[diagnostic::on_unimplemented(
    message = "`{Self}` is not a collection",
    note = "a reference to a collection iterates over references, or over pairs of them"
)]
pub trait Collection<'a, Outlives = &'a Self> {
    type Element: Element;
    fn elements(&'a self) -> impl Iterator<Item = Self::Element>;

    #[inline]
    fn count(&'a self) -> usize {
        let elements = self.elements();
        match elements.size_hint() {
            (low, Some(high)) if low == high => low,
            _ => elements.count(),
        }
    }
}

#[diagnostic::do_not_recommend]
impl<'a, T: ?Sized> Collection<'a> for T
where
    &'a T: IntoIterator<Item: Element>,
{
    type Element = <&'a T as IntoIterator>::Item;

    #[inline]
    fn elements(&'a self) -> impl Iterator<Item = Self::Element> {
        self.into_iter()
    }
}

/// A borrowed element.
pub trait Element: Copy {
    /// What a rule sees of it: the value, or a map's `(&K, &V)`.
    type Seen: ?Sized;
    /// The halves of a map's entry. Any other element is all key.
    type Key;
    type Value;
    fn seen(&self) -> &Self::Seen;
    fn key(&self) -> &Self::Key;
    fn value(&self) -> &Self::Value;
}

pub type ElementOf<'a, T> = <T as Collection<'a>>::Element;

/// What a rule sees of the elements of `T`.
pub type Seen<'a, T> = <ElementOf<'a, T> as Element>::Seen;

impl<T: ?Sized> Element for &T {
    type Seen = T;
    type Key = Self;
    type Value = ();

    fn key(&self) -> &Self {
        self
    }

    fn value(&self) -> &() {
        &()
    }

    #[inline]
    fn seen(&self) -> &T {
        self
    }
}

impl<'a, K: ?Sized, V: ?Sized> Element for (&'a K, &'a V) {
    type Seen = Self;
    type Key = &'a K;
    type Value = &'a V;

    fn key(&self) -> &&'a K {
        &self.0
    }

    fn value(&self) -> &&'a V {
        &self.1
    }

    #[inline]
    fn seen(&self) -> &Self {
        self
    }
}
