//! The part of `JSONPath` that needs no look-ahead, read and written.

use alloc::{format, string::String, vec::Vec};

use super::{SerializedError, json};

#[derive(Clone)]
pub(super) enum Selector {
    Name(String),
    Index(usize),
    /// `*`
    Any,
    /// `..`, which comes before another.
    Below,
}

pub(super) fn parse(path: &str) -> Result<Vec<Selector>, SerializedError> {
    selectors(path).map_err(|problem| SerializedError::in_path(path, problem))
}

fn selectors(path: &str) -> Result<Vec<Selector>, &'static str> {
    let mut selectors = Vec::new();
    let mut rest = match path.strip_prefix('$') {
        _ if path.is_empty() => return Err("it is empty; for the whole value, write `$`"),
        _ if path.starts_with('/') => {
            return Err("this is a JSON Pointer; for `/a/0/b`, write `a[0].b`");
        }
        Some(rest) if rest.is_empty() || rest.starts_with(['.', '[']) => rest,
        Some(_) => {
            return Err(
                "`$` is the whole value; write `$.name`, or `['$name']` if the name starts with it",
            );
        }
        None if path.starts_with(['.', '[']) => path,
        None => bare(path, &mut selectors)?,
    };
    while !rest.is_empty() {
        rest = if let Some(after) = rest.strip_prefix("..") {
            selectors.push(Selector::Below);
            if after.starts_with('[') { after } else { bare(after, &mut selectors)? }
        } else if let Some(after) = rest.strip_prefix('.') {
            bare(after, &mut selectors)?
        } else if let Some(after) = rest.strip_prefix('[') {
            let (selector, after) = bracketed(after.trim_start())?;
            selectors.push(selector);
            after
        } else {
            return Err("after `]`, write `.name` or another `[...]`");
        };
    }
    Ok(selectors)
}

/// Reads a name or `*`, and returns what follows.
fn bare<'a>(source: &'a str, selectors: &mut Vec<Selector>) -> Result<&'a str, &'static str> {
    let (name, rest) = source.split_at(source.find(['.', '[']).unwrap_or(source.len()));
    selectors.push(match name {
        "" => return Err("a name or `*` must follow a dot, as in `a.b`, `a.*` or `a..b`; an index follows none, as in `a[0]`"),
        "*" => Selector::Any,
        "**" => return Err("`**` is not supported; for any depth, write `..`, as in `$..name`"),
        _ if name.contains('*') => {
            return Err("`*` stands for a whole name; give each name its own path, or write `['a*b']` for one with a star");
        }
        _ if name.contains(']') || name.starts_with(['"', '\'']) => {
            return Err("put such a name in brackets and quotes, as in `['a.b']`");
        }
        _ => Selector::Name(name.into()),
    });
    Ok(rest)
}

/// Reads what follows `[`, up to and with `]`.
fn bracketed(source: &str) -> Result<(Selector, &str), &'static str> {
    const UNCLOSED: &str = "a bracket is not closed; add `]`";
    const SEVERAL: &str = "a bracket holds one name or index; give each its own path";

    if source.starts_with(['"', '\'']) {
        let (name, rest) = json::unquoted(source)?;
        let rest = rest.trim_start();
        let problem = if rest.starts_with(',') { SEVERAL } else { UNCLOSED };
        return Ok((Selector::Name(name), rest.strip_prefix(']').ok_or(problem)?));
    }
    let (inside, rest) = source.split_once(']').ok_or(UNCLOSED)?;
    let inside = inside.trim_end();
    let is_made_of =
        |others: &str| inside.chars().all(|c| c.is_ascii_digit() || others.contains(c));
    Err(match inside.parse() {
        _ if inside == "*" => return Ok((Selector::Any, rest)),
        Ok(index) if is_made_of("") => return Ok((Selector::Index(index), rest)),
        _ if inside.is_empty() => "the brackets are empty; for every element, write `[*]`",
        _ if inside.starts_with(['?', '(']) => {
            "a filter is not supported; write `[*]` for every element, or an index such as `[0]`"
        }
        _ if is_made_of("") => "the index is too large; for every element, write `[*]`",
        _ if is_made_of("-") => {
            "an index counts from the start, as in `[0]`; for every element, write `[*]`"
        }
        _ if is_made_of("-: ") => {
            "a slice is not supported; write `[*]` for every element, or a path for each index"
        }
        _ if inside.contains(':') => {
            "a path cannot pick an element by its key; write `[*]` for every element, or an index such as `[0]`"
        }
        _ if inside.contains(',') => SEVERAL,
        _ => "a name in brackets needs quotes, as in `['name']`",
    })
}

/// Whether a name reads well with no quotes.
pub(super) fn is_bare(name: &str) -> bool {
    !name.is_empty()
        && name.trim() == name
        && name.chars().all(|c| c.is_alphanumeric() || matches!(c, '_' | '-' | ' '))
}

/// The step to the entry of this name.
pub(super) fn step(name: &str) -> String {
    if is_bare(name) { format!(".{name}") } else { format!("[{}]", json::quoted(name)) }
}
