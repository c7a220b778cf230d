use core::ops::Deref;

/// A first choice of methods, with a fallback.
///
/// Method resolution takes the first impl along `Deref` whose bounds hold. So macros can do one thing for a type
/// that has a trait and another for the rest, wherever the type is not generic.
#[derive(Debug)]
pub struct Prefer<Fallback>(pub Fallback);

impl<Fallback> Deref for Prefer<Fallback> {
    type Target = Fallback;

    #[inline]
    fn deref(&self) -> &Fallback {
        &self.0
    }
}
