//! What to say of a wrong name.

/// The end of an error message about a wrong name: the nearest valid one, or else all of them.
pub(crate) fn advice(wrong: &str, valid: &[impl AsRef<str>]) -> String {
    let distance =
        |name: &str| strsim::damerau_levenshtein(&wrong.to_lowercase(), &name.to_lowercase());
    let valid = valid.iter().map(AsRef::as_ref);
    let close = |name: &&str| {
        wrong.starts_with(char::is_alphabetic)
            && (distance(name) <= wrong.len().max(3) / 3
                || wrong.len().min(name.len()) >= 3
                    && (wrong.starts_with(name) || name.starts_with(wrong)))
    };
    if let Some(nearest) = valid.clone().filter(close).min_by_key(|name| distance(name)) {
        return format!("; did you mean `{nearest}`?");
    }
    match valid.map(|name| format!("`{name}`")).collect::<Vec<_>>().join(", ") {
        list if list.is_empty() => String::new(),
        list => format!("; choose from {list}"),
    }
}
