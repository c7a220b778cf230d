use comparer_core::laws;
use comparer_core::prelude::*;
use comparer_core::rules::{Float, Rounded};
use fastrand::Rng;

#[test]
fn zeros_and_nans_are_one_key_each() {
    let other_nan = f64::from_bits(f64::NAN.to_bits() ^ (1 << 63 | 1));
    assert_eq!([0.0, -0.0, f64::NAN, other_nan, 1.0].into_iter().distinct(Float).count(), 3);
    assert_eq!([0.0, -0.0, f32::NAN, -f32::NAN, 1.0].iter().distinct(Float).count(), 3);
}

#[test]
fn floats_sort_by_value_with_nan_last() {
    let sorted = [-f64::NAN, 1.0, f64::INFINITY, -2.0, 0.0, f64::NEG_INFINITY]
        .into_iter()
        .sorted_with(Float);
    assert!(sorted.map(|x| x.to_string()).eq(["-inf", "-2", "0", "1", "inf", "NaN"]));
}

#[test]
fn rounding_goes_half_away_from_zero_and_keeps_large_values_apart() {
    assert!(Rounded::<0>.equals(&2.5, &3.0) && Rounded::<0>.equals(&-2.5, &-3.0));
    assert!(Rounded::<2>.equals(&-0.001, &0.001) && Rounded::<2>.equals(&1.234_f32, &1.226));
    assert!(Rounded::<0>.equals(&0.499_999_999_999_999_94, &0.0));
    assert!(
        !Rounded::<2>.equals(&f64::MAX, &1e308) && !Rounded::<2>.equals(&f64::MAX, &f64::INFINITY)
    );
}

#[test]
fn float_rules_keep_the_laws() {
    for seed in 0..40 {
        let mut rng = Rng::with_seed(seed);
        let mut samples =
            vec![0.0, -0.0, f64::NAN, f64::INFINITY, f64::MAX, f64::MIN_POSITIVE, 4.6e15, 4.6e13];
        samples.extend((0..6).map(|_| f64::from_bits(rng.u64(..))));
        samples.extend((0..10).map(|_| f64::from(rng.i8(-20..20)) / 400.0));
        assert_eq!(laws::check_order(&Float, &samples), Ok(()));
        assert_eq!(laws::check_order(&Rounded::<0>, &samples), Ok(()));
        assert_eq!(laws::check_order(&Rounded::<2>, &samples), Ok(()));
        assert_eq!(laws::check_order(&Rounded::<255>, &samples), Ok(()));
    }
}

#[test]
fn rounding_goes_by_the_exact_value_and_not_by_a_rounded_product() {
    assert!(Rounded::<2>.equals(&2.675, &2.67) && !Rounded::<2>.equals(&0.015, &0.02));
    assert!(!Rounded::<6>.equals(&4_400_000_000.000_015, &4_400_000_000.000_016));
}

/// The value in units of its last place, by exact decimal printing, in a form that orders as it does.
fn printed(value: f64, digits: usize) -> (usize, String) {
    let exact = format!("0{value:.1100}").replace('.', "");
    let mut units = exact.as_bytes()[..exact.len() - 1100 + digits].to_vec();
    if exact.as_bytes()[units.len()] >= b'5' {
        let last = units.iter().rposition(|&digit| digit != b'9').unwrap();
        units[last] += 1;
        units[last + 1..].fill(b'0');
    }
    let units = String::from_utf8(units).unwrap().trim_start_matches('0').to_owned();
    (units.len(), units)
}

#[test]
#[expect(clippy::cast_possible_truncation, reason = "any `f32` nearby will do")]
fn rounding_agrees_with_exact_decimal_printing() {
    fn check<const DIGITS: u8>(rng: &mut Rng) {
        let oracle = |a: f64, b: f64| printed(a, DIGITS.into()).cmp(&printed(b, DIGITS.into()));
        for _ in 0..400 {
            // Halves of the last place, at every size up to where rounding ends, and their neighbours.
            let half = format!("{}.5e-{DIGITS}", rng.u64(..) >> rng.u32(7..64));
            let (a, small) = (half.parse::<f64>().unwrap(), half.parse::<f64>().unwrap() as f32);
            for b in [a.next_up(), a.next_down(), a * 1.000_1, f64::from_bits(rng.u64(..1 << 62))] {
                assert_eq!(Rounded::<DIGITS>.compare(&a, &b), oracle(a, b), "{a:e} {b:e} {DIGITS}");
                assert_eq!(
                    Rounded::<DIGITS>.compare(&-a, &-b),
                    oracle(b, a),
                    "{a:e} {b:e} {DIGITS}"
                );
            }
            let next = small.next_up();
            assert_eq!(Rounded::<DIGITS>.compare(&small, &next), oracle(small.into(), next.into()));
        }
    }
    let rng = &mut Rng::with_seed(1);
    check::<0>(rng);
    check::<2>(rng);
    check::<6>(rng);
    check::<23>(rng);
    check::<28>(rng);
    check::<255>(rng);
}

#[test]
fn floats_order_as_the_operators_of_their_type_do() {
    let mut rng = Rng::with_seed(1);
    for _ in 0..5000 {
        let (a, b) = (f64::from_bits(rng.u64(..)), f64::from_bits(rng.u64(..)));
        assert_eq!(Float.compare(&a, &b), a.partial_cmp(&b).unwrap_or(a.is_nan().cmp(&b.is_nan())));
        let (a, b) = (f32::from_bits(rng.u32(..)), f32::from_bits(rng.u32(..)));
        assert_eq!(Float.compare(&a, &b), a.partial_cmp(&b).unwrap_or(a.is_nan().cmp(&b.is_nan())));
    }
}
