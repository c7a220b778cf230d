//! The bytes of every character that Unicode 18.0 assigns. An upgrade must not change one.

use comparer_core::KeyBytes;
use comparer_core::rules::{
    CollapseSpace, Compatible, IgnoreAccents, IgnoreCase, Normalized, Text,
};

/// FNV-1a, over each character between two marks, which move if it is a mark too.
fn checksum(rule: &impl KeyBytes<str>) -> u64 {
    let code = |hex| char::from_u32(u32::from_str_radix(hex, 16).unwrap()).unwrap();
    let ranges =
        include_str!("fixtures/assigned.txt").lines().skip(1).flat_map(str::split_whitespace);
    let chars = ranges.map(|range| range.split_once('-').unwrap_or((range, range)));
    let (mut sum, mut key) = (0xcbf2_9ce4_8422_2325_u64, Vec::new());
    for c in chars.flat_map(|(first, last)| code(first)..=code(last)) {
        key.clear();
        rule.write_key_bytes(&format!("\u{20d0}{c}\u{20d2}"), &mut key);
        sum = key
            .iter()
            .fold(sum, |sum, &byte| (sum ^ u64::from(byte)).wrapping_mul(0x0100_0000_01b3));
    }
    sum
}

#[test]
fn every_assigned_character_keeps_its_bytes() {
    let sums = [
        checksum(&CollapseSpace(IgnoreCase)),
        checksum(&Normalized(Text)),
        checksum(&IgnoreAccents(IgnoreCase)),
        checksum(&Compatible(Text)),
    ];
    assert_eq!(
        sums,
        [
            0x0f2f_43b2_8e7e_db41,
            0xc8b9_8705_3563_77d9,
            0x11a3_f683_b6a8_e8a4,
            0x0de9_1e07_20c3_5539
        ]
    );
}
