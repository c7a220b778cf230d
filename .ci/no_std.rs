//! A library without std that derives a comparer on a public type, and uses it.

#![no_std]
#![allow(unexpected_cfgs)]

extern crate alloc;

use alloc::vec::Vec;

use comparer_core::KeyBytes;
use comparer_core::prelude::*;
use comparer_core::rules::{Aligned, IgnoreAsciiCase, Paired};

comparer! { pub Nameless { !str }, ord, explain, bytes; }

#[derive(KeyComparer)]
#[comparer(in Nameless)]
#[comparer(ByName(name: IgnoreAsciiCase), ord, explain, bytes, impl(Eq, Hash))]
pub struct Sensor {
    id: u8,
    name: &'static str,
}

pub fn ids() -> Vec<u8> {
    let sensors = [(1, "heat"), (2, "HEAT"), (3, "light")].map(|(id, name)| Sensor { id, name });
    assert_same!(sensors[0], sensors[1], ByName);
    assert_same!(sensors[..1], [Sensor { id: 1, name: "" }], Nameless);
    assert_same!(sensors, sensors, Aligned(ByName).then(Paired(Nameless, ByName)));
    assert_eq!(ByName.key_bytes(&sensors[0]), ByName.key_bytes(&sensors[1]));
    sensors.into_iter().distinct(ByName).map(|sensor| sensor.id).collect()
}

#[cfg(bare)]
#[panic_handler]
fn panic(_: &core::panic::PanicInfo<'_>) -> ! {
    loop {}
}
