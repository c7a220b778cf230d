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
