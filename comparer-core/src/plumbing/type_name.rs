/// The last segment of a type's path, behind any references: `Vec` for `&alloc::vec::Vec<u8>`.
///
/// It is empty for a slice, an array or a tuple.
#[inline]
pub(crate) fn last_name<T: ?Sized>() -> &'static str {
    let name = core::any::type_name::<T>();
    let mut start = 0;
    for (at, byte) in name.bytes().enumerate() {
        match byte {
            b':' | b'&' | b' ' => start = at + 1,
            b'<' | b'[' | b'(' => return &name[start..at],
            _ => {}
        }
    }
    &name[start..]
}
