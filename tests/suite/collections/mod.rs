mod keyed;
mod map;
mod serde;
mod set;
