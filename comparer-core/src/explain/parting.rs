//! Where a text rule parts two values, which may be long after their `Debug` texts first differ.

use alloc::string::String;
use alloc::vec::Vec;
use core::hash::Hash;
use core::iter::zip;

use super::whole::text;
use crate::form::text::{Form, same};
use crate::form::{NoHasher, Sink, Steps};

/// The texts in a key.
#[derive(Default)]
pub(crate) struct Texts(Vec<(String, Steps)>);

impl Sink for Texts {
    type Hasher = NoHasher;

    fn natural<T: Hash + ?Sized>(&mut self, _: &T) {}

    fn text(&mut self, text: &str, steps: Steps) {
        self.0.push((text.into(), steps));
    }

    fn rank(&mut self, _: u64) {}
}

/// The offset in each `Debug` text, if that quotes the first text in which the keys differ.
pub(super) fn offsets([a, b]: &[Texts; 2], shown: [&str; 2]) -> Option<[usize; 2]> {
    let ((a, steps), (b, _)) = zip(&a.0, &b.0).find(|(a, b)| !same(&a.0, &b.0, a.1))?;
    let form = |text| Form::new(text, *steps);
    let shared = zip(form(a), form(b)).take_while(|(a, b)| a == b).count();
    let offset = |own: &str, shown: &str| {
        let ends: Vec<usize> = own.char_indices().map(|(at, c)| at + c.len_utf8()).collect();
        let kept = ends.partition_point(|&end| Form::new(&own[..end], *steps).count() <= shared);
        let before = &own[..ends[..kept].last().copied().unwrap_or(0)];
        // Less the closing quote.
        let offset = shown.find(&text(own))? + text(before).len() - 1;
        shown.is_char_boundary(offset).then_some(offset)
    };
    Some([offset(a, shown[0])?, offset(b, shown[1])?])
}
