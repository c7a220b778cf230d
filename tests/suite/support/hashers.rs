//! Hashers that misbehave or take notes.

use std::hash::{BuildHasher, DefaultHasher, Hasher};

use comparer_core::Comparer;

/// A good hash, put through a function.
#[derive(Clone, Copy)]
pub struct Bent(fn(u64) -> u64);

pub const SOUND: Bent = Bent(|hash| hash);
pub const COLLIDING: Bent = Bent(|_| 7);
/// Half of the bits never change.
pub const HALVED: Bent = Bent(|hash| hash >> 32);
/// Thousands of keys collide now and then, which stays quick.
pub const NARROW: Bent = Bent(|hash| (hash % 4096).wrapping_mul(0x9e37_79b9_7f4a_7c15));

pub struct Bending(DefaultHasher, Bent);

impl BuildHasher for Bent {
    type Hasher = Bending;

    fn build_hasher(&self) -> Bending {
        Bending(DefaultHasher::new(), *self)
    }
}

impl Hasher for Bending {
    fn write(&mut self, bytes: &[u8]) {
        self.0.write(bytes);
    }

    fn finish(&self) -> u64 {
        (self.1.0)(self.0.finish())
    }
}

/// The bytes of each call that hashing the item makes.
pub fn calls<T: ?Sized>(comparer: &impl Comparer<T>, item: &T) -> Vec<Vec<u8>> {
    let mut recorder = Recorder::default();
    comparer.hash_key(item, &mut recorder);
    recorder.0
}

#[derive(Default)]
pub struct Recorder(pub Vec<Vec<u8>>);

impl Hasher for Recorder {
    fn write(&mut self, bytes: &[u8]) {
        self.0.push(bytes.to_vec());
    }

    fn finish(&self) -> u64 {
        self.0.len() as u64
    }
}
