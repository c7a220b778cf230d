//! The values that serde hands over part by part.

use alloc::string::String;

use serde::ser::{self, Error as _, Serialize};

use super::error::Fault;
use super::places::Spot;
use super::serializer::Serializer;
use super::writer::{Fill, Open, Writer, Written};

pub(super) struct List<'w, 'a> {
    pub(super) writer: &'w mut Writer<'a>,
    pub(super) open: Open,
}

macro_rules! lists {
    ($($name:ident $method:ident),*) => {$(
        impl ser::$name for List<'_, '_> {
            type Ok = Fill;
            type Error = Fault;

            fn $method<T: Serialize + ?Sized>(&mut self, value: &T) -> Result<(), Fault> {
                self.writer.element(&mut self.open, value)
            }

            fn end(self) -> Written {
                self.writer.close(&self.open)
            }
        }
    )*};
}

lists!(SerializeSeq serialize_element, SerializeTuple serialize_element, SerializeTupleStruct serialize_field);

pub(super) struct Map<'w, 'a> {
    pub(super) writer: &'w mut Writer<'a>,
    pub(super) open: Open,
    /// The place of a value whose key has come.
    pub(super) waiting: Option<Spot>,
}

impl Map<'_, '_> {
    #[inline]
    fn check_no_key_waits(&self) -> Result<(), Fault> {
        self.waiting.map_or(Ok(()), |_| Err(Fault::custom("a map's key has no value")))
    }
}

impl ser::SerializeMap for Map<'_, '_> {
    type Ok = Fill;
    type Error = Fault;

    #[inline]
    fn serialize_key<T: Serialize + ?Sized>(&mut self, key: &T) -> Result<(), Fault> {
        self.check_no_key_waits()?;
        self.waiting = Some(self.writer.key(&mut self.open, key)?);
        Ok(())
    }

    #[inline]
    fn serialize_value<T: Serialize + ?Sized>(&mut self, value: &T) -> Result<(), Fault> {
        let spot = self.waiting.take().ok_or_else(|| Fault::custom("a map's value has no key"))?;
        self.writer.entry_value(spot, value)
    }

    #[inline]
    fn serialize_entry<K: Serialize + ?Sized, V: Serialize + ?Sized>(
        &mut self,
        key: &K,
        value: &V,
    ) -> Result<(), Fault> {
        let spot = self.writer.key(&mut self.open, key)?;
        self.writer.entry_value(spot, value)
    }

    #[inline]
    fn end(self) -> Written {
        self.check_no_key_waits()?;
        self.writer.close(&self.open)
    }
}

/// Writes the value that a text stands for.
pub(super) type Read = fn(&str, Serializer<'_, '_>) -> Written;

pub(super) enum Struct<'w, 'a> {
    Fields(Open, &'w mut Writer<'a>),
    /// Some types pass a text as a struct of one field, with a name that only their own crate knows.
    Disguised(Serializer<'w, 'a>, Read, String),
}

impl ser::SerializeStruct for Struct<'_, '_> {
    type Ok = Fill;
    type Error = Fault;

    #[inline]
    fn serialize_field<T: Serialize + ?Sized>(
        &mut self,
        name: &'static str,
        value: &T,
    ) -> Result<(), Fault> {
        match self {
            Self::Fields(map, writer) => {
                let spot = writer.name(map, name);
                writer.entry_value(spot, value)
            }
            Self::Disguised(to, _, text) => {
                to.writer.text_of(to.spot, value).map(|own| *text = own)
            }
        }
    }

    #[inline]
    fn end(self) -> Written {
        match self {
            Self::Fields(map, writer) => writer.close(&map),
            Self::Disguised(to, read, text) => read(&text, to),
        }
    }
}

/// A map of one entry, from a variant's name to its content.
pub(super) struct Variant<'w, 'a> {
    pub(super) writer: &'w mut Writer<'a>,
    pub(super) map: Open,
    pub(super) spot: Spot,
    /// That entry and its value, unless it is left out.
    pub(super) content: Option<(usize, Open)>,
}

impl Variant<'_, '_> {
    fn finish(self) -> Written {
        if let Some((entry, content)) = self.content {
            let written = self.writer.close(&content);
            self.writer.end_entry((entry, self.spot), written)?;
        }
        self.writer.close(&self.map)
    }
}

impl ser::SerializeTupleVariant for Variant<'_, '_> {
    type Ok = Fill;
    type Error = Fault;

    fn serialize_field<T: Serialize + ?Sized>(&mut self, value: &T) -> Result<(), Fault> {
        let Some((entry, list)) = &mut self.content else { return Ok(()) };
        self.writer.element(list, value).map_err(|fault| self.writer.within(*entry, fault))
    }

    fn end(self) -> Written {
        self.finish()
    }
}

impl ser::SerializeStructVariant for Variant<'_, '_> {
    type Ok = Fill;
    type Error = Fault;

    fn serialize_field<T: Serialize + ?Sized>(
        &mut self,
        name: &'static str,
        value: &T,
    ) -> Result<(), Fault> {
        let Some((entry, map)) = &mut self.content else { return Ok(()) };
        let spot = self.writer.name(map, name);
        self.writer.entry_value(spot, value).map_err(|fault| self.writer.within(*entry, fault))
    }

    fn end(self) -> Written {
        self.finish()
    }
}
