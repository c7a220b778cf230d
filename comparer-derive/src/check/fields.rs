//! The fields of a struct or of each variant, and the one that a key starts at.

use syn::spanned::Spanned;
use syn::{Data, Error, Ident, Member, Result, Type};

use crate::advice::advice;
use crate::parse::{Declaration, KeyPath, Step, is_skip};
use crate::tokens;
use crate::tokens::plain;

/// A struct's or a variant's fields.
pub(super) struct Fields<'a> {
    pub(super) variant: Option<&'a Ident>,
    pub(super) fields: Vec<Field<'a>>,
}

pub(super) struct Field<'a> {
    pub(super) member: Member,
    pub(super) name: String,
    pub(super) ty: &'a Type,
    pub(super) is_skipped: bool,
}

impl Fields<'_> {
    pub(super) fn get(&self, name: &str) -> Option<&Field<'_>> {
        self.fields.iter().find(|field| field.name == name)
    }
}

/// `None` if the fields are unknown.
pub(super) fn shapes(declaration: &Declaration) -> Option<Vec<Fields<'_>>> {
    fn shape<'a>(variant: Option<&'a Ident>, fields: &'a syn::Fields) -> Fields<'a> {
        let fields = fields.members().zip(fields).map(|(member, field)| Field {
            name: Step::Field(member.clone()).to_string(),
            member,
            ty: &field.ty,
            is_skipped: field.attrs.iter().any(is_skip),
        });
        Fields { variant, fields: fields.collect() }
    }
    match declaration.data.as_ref()? {
        Data::Struct(data) => Some(vec![shape(None, &data.fields)]),
        Data::Enum(data) => {
            Some(data.variants.iter().map(|v| shape(Some(&v.ident), &v.fields)).collect())
        }
        Data::Union(_) => None,
    }
}

/// The first field of each name.
pub(super) fn distinct<'a>(shapes: &'a [Fields<'a>]) -> Vec<&'a Field<'a>> {
    let mut fields = Vec::<&Field<'_>>::new();
    for field in shapes.iter().flat_map(|shape| &shape.fields) {
        if fields.iter().all(|known| known.name != field.name) {
            fields.push(field);
        }
    }
    fields
}

/// Checks that a path starts at a field, or else at a variant, which then leaves the steps.
pub(super) fn locate(
    declaration: &Declaration,
    shapes: Option<&[Fields<'_>]>,
    path: &KeyPath,
) -> Result<KeyPath> {
    let (mut path, wanted) = (path.clone(), path.first.to_string());
    let (Some(shapes), Step::Field(first)) = (shapes, path.first.clone()) else { return Ok(path) };
    if shapes.iter().any(|shape| shape.get(&wanted).is_some()) {
        return Ok(path);
    }
    let ty = tokens::display(&declaration.ty);
    let no_field = |owner: &str, step: &Step, shapes| {
        let names: Vec<&str> = distinct(shapes).iter().map(|field| field.name.as_str()).collect();
        let advice = advice(&step.to_string(), &names);
        Error::new(step.span(), format!("`{owner}` has no field `{step}`{advice}"))
    };
    let variants: Vec<String> =
        shapes.iter().filter_map(|shape| shape.variant.map(plain)).collect();
    let Some(at) = variants.iter().position(|name| *name == wanted) else {
        if variants.is_empty() || !wanted.starts_with(char::is_uppercase) {
            return Err(no_field(&ty, &path.first, shapes));
        }
        let message = format!("`{ty}` has no variant `{wanted}`{}", advice(&wanted, &variants));
        return Err(Error::new(first.span(), message));
    };
    if path.rest.is_empty() {
        let fix = match shapes[at].fields.first() {
            Some(field) => format!("name one of its fields, as in `{wanted}.{}`", field.name),
            None => "it has no fields, so remove it".into(),
        };
        return Err(Error::new(first.span(), format!("`{wanted}` is a variant; {fix}")));
    }
    (path.variant, path.first) = (shapes[at].variant.cloned(), path.rest.remove(0));
    if matches!(path.first, Step::Field(_)) && shapes[at].get(&path.first.to_string()).is_none() {
        return Err(no_field(&wanted, &path.first, &shapes[at..=at]));
    }
    Ok(path)
}

/// Whether the variants differ in the type of this field.
pub(super) fn has_several_types<'a>(
    shapes: impl IntoIterator<Item = &'a Fields<'a>>,
    name: &str,
) -> bool {
    let mut types =
        shapes.into_iter().filter_map(|shape| Some(tokens::display(shape.get(name)?.ty)));
    types.next().is_some_and(|first| types.any(|other| other != first))
}
