//! serde's shapes, as JSON sees them.

use alloc::string::{String, ToString};

use serde::ser::{self, Serialize};

use super::compound::{List, Map, Read, Struct, Variant};
use super::error::Fault;
use super::json;
use super::places::{Marks, Spot};
use super::raw::Raw;
use super::writer::{Fill, Open, Writer, Written};
use crate::form::Number;
use crate::plumbing::last_name;

pub(super) struct Serializer<'w, 'a> {
    pub(super) writer: &'w mut Writer<'a>,
    pub(super) spot: Spot,
}

impl<'w, 'a> Serializer<'w, 'a> {
    #[inline]
    fn is_key(&self) -> bool {
        self.spot.has(Marks::KEY)
    }

    #[inline]
    fn integer(self, number: Number, digits: &dyn ToString) -> Written {
        if self.is_key() {
            self.writer.text(self.spot, &digits.to_string())
        } else {
            self.writer.integer(self.spot, number)
        }
    }

    /// A key stays, whatever its type.
    fn inner<T: Serialize + ?Sized>(self, value: &T) -> Written {
        if self.is_key() { value.serialize(self) } else { self.writer.value(self.spot, value) }
    }

    /// A map of one entry, whose value `open` starts.
    fn variant(self, name: &str, open: fn(&mut Writer<'a>, Spot) -> Open) -> Variant<'w, 'a> {
        let mut map = self.writer.map(self.spot);
        let spot = self.writer.name(&mut map, name);
        let content =
            (!spot.is_left_out()).then(|| (self.writer.last_entry(), open(self.writer, spot)));
        Variant { writer: self.writer, map, spot, content }
    }
}

macro_rules! integers {
    ($sign:ident: $($method:ident $ty:ty),*) => {$(
        #[inline]
        fn $method(self, value: $ty) -> Written {
            self.integer(Number::$sign(value.into(), 0), &value)
        }
    )*};
}

impl<'w, 'a> ser::Serializer for Serializer<'w, 'a> {
    type Ok = Fill;
    type Error = Fault;
    type SerializeSeq = List<'w, 'a>;
    type SerializeTuple = List<'w, 'a>;
    type SerializeTupleStruct = List<'w, 'a>;
    type SerializeTupleVariant = Variant<'w, 'a>;
    type SerializeMap = Map<'w, 'a>;
    type SerializeStruct = Struct<'w, 'a>;
    type SerializeStructVariant = Variant<'w, 'a>;

    integers!(signed: serialize_i8 i8, serialize_i16 i16, serialize_i32 i32, serialize_i64 i64, serialize_i128 i128);
    integers!(unsigned: serialize_u8 u8, serialize_u16 u16, serialize_u32 u32, serialize_u64 u64, serialize_u128 u128);

    fn serialize_bool(self, value: bool) -> Written {
        if self.is_key() {
            self.serialize_str(if value { "true" } else { "false" })
        } else {
            self.writer.boolean(self.spot, value)
        }
    }

    fn serialize_f32(self, value: f32) -> Written {
        if self.is_key() && value.is_finite() {
            self.serialize_str(&json::float(value))
        } else {
            self.writer.float(self.spot, value.into())
        }
    }

    fn serialize_f64(self, value: f64) -> Written {
        if self.is_key() && value.is_finite() {
            self.serialize_str(&json::float(value))
        } else {
            self.writer.float(self.spot, value)
        }
    }

    fn serialize_char(self, value: char) -> Written {
        self.serialize_str(value.encode_utf8(&mut [0; 4]))
    }

    fn serialize_str(self, text: &str) -> Written {
        self.writer.text(self.spot, text)
    }

    fn serialize_bytes(self, bytes: &[u8]) -> Written {
        self.collect_seq(bytes)
    }

    fn serialize_none(self) -> Written {
        Ok(self.writer.null())
    }

    fn serialize_some<T: Serialize + ?Sized>(self, value: &T) -> Written {
        self.inner(value)
    }

    fn serialize_unit(self) -> Written {
        Ok(self.writer.null())
    }

    fn serialize_unit_struct(self, _: &'static str) -> Written {
        Ok(self.writer.null())
    }

    fn serialize_unit_variant(self, _: &'static str, _: u32, variant: &'static str) -> Written {
        self.writer.text(self.spot, variant)
    }

    fn serialize_newtype_struct<T: Serialize + ?Sized>(
        self,
        _: &'static str,
        value: &T,
    ) -> Written {
        self.inner(value)
    }

    fn serialize_newtype_variant<T: Serialize + ?Sized>(
        self,
        _: &'static str,
        _: u32,
        variant: &'static str,
        value: &T,
    ) -> Written {
        let mut map = self.writer.map(self.spot);
        let spot = self.writer.name(&mut map, variant);
        self.writer.entry_value(spot, value)?;
        self.writer.close(&map)
    }

    fn collect_seq<I: IntoIterator<Item: Serialize>>(self, elements: I) -> Written {
        let is_set = matches!(last_name::<I>(), "HashSet" | "BinaryHeap");
        if is_set && self.spot.has(Marks::INDEXED) {
            return self.writer.indexed_set(self.spot, elements.into_iter());
        }
        let mut list = self.writer.list(self.spot, is_set);
        elements.into_iter().try_for_each(|element| self.writer.element(&mut list, &element))?;
        self.writer.close(&list)
    }

    #[inline]
    fn serialize_seq(self, _: Option<usize>) -> Result<List<'w, 'a>, Fault> {
        Ok(List { open: self.writer.list(self.spot, false), writer: self.writer })
    }

    fn serialize_tuple(self, _: usize) -> Result<List<'w, 'a>, Fault> {
        self.serialize_seq(None)
    }

    fn serialize_tuple_struct(self, _: &'static str, _: usize) -> Result<List<'w, 'a>, Fault> {
        self.serialize_seq(None)
    }

    fn serialize_tuple_variant(
        self,
        _: &'static str,
        _: u32,
        variant: &'static str,
        _: usize,
    ) -> Result<Variant<'w, 'a>, Fault> {
        Ok(self.variant(variant, |writer, spot| writer.list(spot, false)))
    }

    #[inline]
    fn serialize_map(self, _: Option<usize>) -> Result<Map<'w, 'a>, Fault> {
        Ok(Map { open: self.writer.map(self.spot), writer: self.writer, waiting: None })
    }

    #[inline]
    fn serialize_struct(self, name: &'static str, _: usize) -> Result<Struct<'w, 'a>, Fault> {
        let read: Read = match name {
            "$serde_json::private::Number" | "$serde_json::private::RawValue" => {
                |text, to| Raw::new(text).serialize(to)
            }
            "$__toml_private_Datetime" => |text, to| to.serialize_str(text),
            _ => return Ok(Struct::Fields(self.writer.map(self.spot), self.writer)),
        };
        Ok(Struct::Disguised(self, read, String::new()))
    }

    fn serialize_struct_variant(
        self,
        _: &'static str,
        _: u32,
        variant: &'static str,
        _: usize,
    ) -> Result<Variant<'w, 'a>, Fault> {
        Ok(self.variant(variant, Writer::map))
    }
}
