//! Factors cancel exactly and are applied with one rounding.

use engmath::number::Scaling;
use engmath::si::{units::*, *};
use engmath::{DynQuantity, Exponent, Factor};
use engmath_tests::seeded;
use num_bigint::BigInt;
use num_rational::BigRational;
use num_traits::ToPrimitive;
use proptest::prelude::*;

#[test]
fn equal_amounts_are_equal() {
    assert_eq!(3.0 * FOOT, 1.0 * YARD);
    assert_eq!(12.0 * INCH, 1.0 * FOOT);
    assert_eq!(10.0 * CENTIMETER, 0.1 * METER);
    assert_eq!((2.0 * YARD).magnitude(FOOT), 6.0);
    assert_eq!((3.0 * FOOT).magnitude(METER).abs(), 0.9144);
    for n in (1..=10_000).map(f64::from) {
        assert_eq!(n * FOOT, 12.0 * n * INCH);
        assert_eq!(144.0 * n * (POUND_FORCE / FOOT.powi::<2>()), n * PSI);
        assert_eq!(180.0 * n * DEGREE, 200.0 * n * GRADIAN);
    }
}

#[test]
fn whole_numbers_come_back_exactly() {
    assert_eq!((88.0 * (FOOT / SECOND)).magnitude(MILE / HOUR), 60.0);
    for n in (-10_000..=10_000).map(f64::from) {
        assert_eq!(
            [(n * FOOT).magnitude(FOOT), (n * PSI).magnitude(PSI), (n * DEGREE).magnitude(DEGREE)],
            [n; 3]
        );
        assert_eq!((n * FOOT).magnitude(INCH), 12.0 * n);
        assert_eq!((n * OUNCE).magnitude(POUND), n / 16.0);
        assert_eq!((n * MILLIMETER).magnitude(MILLIMETER), n);
        assert_eq!((FOOT * n as f32).magnitude(FOOT), n as f32);
        assert_eq!(DynQuantity::from(n * FOOT).magnitude(&INCH.into()), Ok(12.0 * n));
    }
    // An amount that no whole number gives is not taken for one.
    assert!(Length::from_standard(1024_f64.next_up() * 1000.0).magnitude(KILOMETER) > 1024.0);
}

#[test]
fn nothing_overflows_on_the_way() {
    assert_eq!((1e306 * FOOT).magnitude(METER), 3.048e305);
    assert!((f64::MAX * FOOT).is_finite());
    // 1e30^12 is beyond f64, but the product is not.
    crate::assert_close((1e-300 * QUETTAMETER.powi::<12>()).standard_magnitude(), 1e60);
    crate::assert_close((1e300 * QUECTOMETER.powi::<12>()).standard_magnitude(), 1e-60);
    assert_eq!(5.0 * (MILE.powi::<24>() / MILE.powi::<23>()), 5.0 * MILE);
}

#[test]
fn special_values_pass_through() {
    assert_eq!((f64::NEG_INFINITY * PSI).standard_magnitude(), f64::NEG_INFINITY);
    assert!((f64::NAN * PSI).is_nan());
    assert!((-0.0 * PSI).is_sign_negative() && (0.0 * PSI).is_sign_positive());
    assert_eq!(0.0 * QUETTAMETER.powi::<24>(), engmath::Quantity::ZERO);
    assert_eq!((f64::MAX * MILE).standard_magnitude(), f64::INFINITY);
}

#[test]
fn factors_print_in_full() {
    let printed = [
        FOOT.factor(),
        DEGREE.factor(),
        QUECTOMETER.factor(),
        (FOOT / YARD).factor(),
        MILE.factor(),
        Factor::PI,
    ];
    assert_eq!(
        printed.map(|factor| factor.to_string()),
        ["0.3048", "1/180·π", "1e-30", "1/3", "1609.344", "π"]
    );
}

#[test]
fn a_rounded_factor_beyond_f64_prints_its_digits() {
    let root = Factor::decimal(2, 1000).unwrap().checked_pow(Exponent::new(1, 2).unwrap()).unwrap();
    assert_eq!(root.to_string(), format!("{}e500", std::f64::consts::SQRT_2));
}

#[test]
fn irrational_roots_are_good_to_the_last_place() {
    let root = |n, degree| {
        Factor::ratio(n, 1).unwrap().checked_pow(Exponent::new(1, degree).unwrap()).unwrap()
    };
    assert_eq!(root(2, 2).to_f64(), std::f64::consts::SQRT_2);
    assert!(!root(2, 2).is_exact());
    assert_eq!(root(729, 3).to_ratio(), Some((9, 1)));
    assert_eq!(Factor::PI.recip().to_f64(), std::f64::consts::FRAC_1_PI);
}

proptest! {
    #![proptest_config(seeded(2000))]

    #[test]
    fn a_product_is_the_exact_one_rounded_once(
        x in prop::num::f64::NORMAL, numerator in 1..u128::MAX, denominator in 1..u128::MAX,
        shifts in (0..127_u32, 0..127_u32), ten in -330..330_i32,
    ) {
        let (numerator, denominator) = ((numerator >> shifts.0).max(1), (denominator >> shifts.1).max(1));
        let factor = Factor::ratio(numerator, denominator).unwrap().checked_mul(Factor::decimal(1, ten).unwrap()).unwrap();
        let exact = BigRational::from_float(x).unwrap()
            * BigRational::new(numerator.into(), denominator.into())
            * BigRational::from(BigInt::from(10)).pow(ten);
        let expected = exact.to_f64().unwrap();
        if expected.abs() > 1e-290 {
            assert_eq!(Scaling::new(factor).apply(x), expected);
        }
    }

    #[test]
    fn a_round_trip_is_off_by_at_most_the_last_place(x in 1e-3..1e9_f64) {
        let back = Pressure::new(x, PSI).magnitude(PSI);
        assert!((x.next_down()..=x.next_up()).contains(&back));
    }
}
