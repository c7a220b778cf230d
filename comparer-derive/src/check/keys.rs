//! Checks a list of keys against the fields, and expands `..`.

use proc_macro2::Span;
use syn::{Data, Error, Member, Result, Type};

use super::fields::{self, Fields};
use crate::parse::{Declaration, Entry, KeyPath, KeySyntax, Spec, Step};
use crate::tokens;
use crate::tokens::plain;

/// A path that the list names, to compare it or, after `!`, to leave it out.
struct Named {
    path: KeyPath,
    root: String,
    is_left_out: bool,
}

/// A list, checked.
pub(super) struct Keys {
    pub(super) keys: Vec<KeySyntax>,
    /// A warning for each `!1` that leaves out values of several types.
    pub(super) doubts: Vec<(Span, String)>,
}

/// `shapes` is `None` if the fields are unknown.
pub(super) fn resolve(
    declaration: &Declaration,
    spec: &Spec,
    shapes: Option<&[Fields<'_>]>,
) -> Result<Keys> {
    let (mut keys, mut named) = (Vec::<KeySyntax>::new(), Vec::<Named>::new());
    let mut rest = None::<(Span, usize, Option<&Type>)>;
    for entry in &spec.entries {
        let (path, is_left_out) = match entry {
            Entry::Rest(dots, _) if shapes.is_none() => {
                let message = "`..` cannot see the fields of a type declared elsewhere; list them";
                return Err(Error::new_spanned(dots, message));
            }
            Entry::Rest(dots, _) if rest.is_some() => {
                return Err(Error::new_spanned(dots, "`..` is given twice; remove one"));
            }
            Entry::Rest(dots, rule) => {
                rest = Some((dots.spans[0], keys.len(), rule.as_deref()));
                continue;
            }
            Entry::Except(path) => (left_out(fields::locate(declaration, shapes, path)?)?, true),
            Entry::Key(key) => {
                let path = fields::locate(declaration, shapes, &key.path)?;
                push(&mut keys, &KeySyntax { path: path.clone(), ..KeySyntax::clone(key) })?;
                (path, false)
            }
        };
        named.push(Named { root: path.first.to_string(), path, is_left_out });
    }
    check_left_out(&named, rest.is_some())?;

    let shapes = shapes.unwrap_or_default();
    for key in &mut keys {
        key.except = except(&key.path, &named, shapes, false);
    }
    if let Some((span, position, rule)) = rest {
        let is_free = |name: &str| named.iter().all(|n| n.root != name || n.path.variant.is_some());
        let others = fields::distinct(shapes).into_iter().filter(|field| is_free(&field.name));
        let others = others.map(|field| {
            let mut path = KeyPath::new(Step::Field(field.member.clone()), Vec::new());
            // A misfit shows at the field itself, if it has a name to show.
            if matches!(field.member, Member::Unnamed(_)) {
                path.first.set_span(span);
            }
            let except = except(&path, &named, shapes, true);
            KeySyntax { except, is_rest: true, ..KeySyntax::implied(path, rule.cloned()) }
        });
        keys.splice(position..position, others);
    } else if keys.is_empty()
        && spec.tree.is_none()
        && !matches!(declaration.data, Some(Data::Enum(_)))
    {
        let name = &spec.name;
        let message =
            format!("`{name}` has no keys, so all items would be equal; list at least one field");
        return Err(Error::new(name.span(), message));
    }
    keys.retain(|key| {
        let mut places = shapes.iter().enumerate().filter(|(at, _)| !key.except.contains(at));
        key.except.is_empty() || places.any(|(_, shape)| has_root(shape, &key.path))
    });
    Ok(Keys { keys, doubts: named.iter().filter_map(|one| doubt(one, &named, shapes)).collect() })
}

fn has_root(shape: &Fields<'_>, path: &KeyPath) -> bool {
    matches!(path.first, Step::Method(_)) || shape.get(&path.first.to_string()).is_some()
}

/// Whether the list names this field for this variant alone.
fn is_taken(named: &[Named], shape: &Fields<'_>, root: &str) -> bool {
    let is_own =
        |other: &Named| other.path.variant.as_ref().is_some_and(|v| Some(v) == shape.variant);
    named.iter().any(|other| other.root == root && is_own(other))
}

/// The variants that a key is not for.
fn except(path: &KeyPath, named: &[Named], shapes: &[Fields<'_>], is_rest: bool) -> Vec<usize> {
    let root = path.first.to_string();
    let passes_over = |shape: &Fields<'_>| match &path.variant {
        Some(variant) => shape.variant != Some(variant),
        None => {
            is_taken(named, shape, &root)
                || is_rest && shape.get(&root).is_some_and(|field| field.is_skipped)
        }
    };
    (0..shapes.len()).filter(|&at| passes_over(&shapes[at])).collect()
}

/// The path after a `!`, if it is a whole field.
fn left_out(path: KeyPath) -> Result<KeyPath> {
    let message = match (&path.first, &path.rest[..], &path.functions[..]) {
        (Step::Field(_), [], []) => return Ok(path),
        (Step::Field(_), [inner @ Step::Field(_), ..], []) => {
            let field = KeyPath { rest: Vec::new(), ..path.clone() }.to_string();
            let words = field.split(['_', '.']).flat_map(|word| {
                let mut letters = word.chars().skip_while(char::is_ascii_digit);
                letters.next().into_iter().flat_map(char::to_uppercase).chain(letters)
            });
            let name = words.collect::<String>() + "Comparer";
            let inside = if path.rest.len() == 1 { format!(".., !{inner}") } else { "...".into() };
            format!(
                "`!` cannot reach into a field; to compare the rest of `{field}`, put \
                 `#[comparer({name}({inside}))]` on its type, and write `{field}: {name}` here"
            )
        }
        _ => {
            "`!` leaves a field out of `..`, which calls no method or function; remove this".into()
        }
    };
    Err(Error::new(path.first.span(), message))
}

/// Checks that each `!` takes something away, and contradicts nothing.
fn check_left_out(named: &[Named], has_rest: bool) -> Result<()> {
    for (at, Named { path, root, is_left_out }) in named.iter().enumerate() {
        let field = KeyPath {
            variant: path.variant.clone(),
            ..KeyPath::new(path.first.clone(), Vec::new())
        };
        let alike = |other: &&Named| other.root == *root && other.path.variant == path.variant;
        let is_for_all = |other: &Named| other.root == *root && other.path.variant.is_none();
        let narrows = path.variant.is_some() && named.iter().any(is_for_all);
        let message = match named[..at].iter().filter(alike).find(|n| n.is_left_out || *is_left_out)
        {
            Some(earlier) if earlier.is_left_out && *is_left_out => {
                format!("`{field}` is left out twice; remove one")
            }
            Some(_) => format!("`{field}` is both a key and left out; remove one"),
            None if *is_left_out && !has_rest && !narrows => {
                format!("`!{field}` leaves a field out of `..`; write `.., !{field}`")
            }
            None => continue,
        };
        return Err(Error::new(path.first.span(), message));
    }
    Ok(())
}

/// One position seldom means the same in all variants, if its types differ.
fn doubt(one: &Named, named: &[Named], shapes: &[Fields<'_>]) -> Option<(Span, String)> {
    let Named { path, root, is_left_out: true } = one else { return None };
    let (None, Step::Field(Member::Unnamed(_))) = (&path.variant, &path.first) else { return None };
    let hit = shapes.iter().filter(|shape| !is_taken(named, shape, root));
    if !fields::has_several_types(hit.clone(), root) {
        return None;
    }
    let choices = hit.filter_map(|shape| {
        let ty = tokens::display(shape.get(root)?.ty);
        Some(format!("`!{}.{root}` for its `{ty}`", plain(shape.variant?)))
    });
    let choices = choices.collect::<Vec<_>>().join(", ");
    let note = format!(
        "`!{root}` leaves out values of several types; name each variant that you mean: {choices}"
    );
    Some((path.first.span(), note))
}

/// Adds a key, unless it is there already.
pub(super) fn push(keys: &mut Vec<KeySyntax>, key: &KeySyntax) -> Result<()> {
    let name = key.path.to_string();
    if keys.iter().any(|earlier| earlier.path.to_string() == name) {
        return Err(Error::new(
            key.path.first.span(),
            format!("`{name}` is listed twice; remove one"),
        ));
    }
    keys.push(key.clone());
    Ok(())
}
