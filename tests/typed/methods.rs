//! What users of `f64` expect.

use std::cmp::Ordering;
use std::f64::consts::PI;
use std::time::Duration;

use engmath::ErrorKind;
use engmath::si::{units::*, *};

use crate::assert_close;

#[test]
fn assign_operators() {
    let mut length = 10.0 * METER;
    length += 5.0 * METER;
    length -= &(3.0 * METER);
    length *= 3.0;
    length /= 2.0;
    length *= 2.0 * SECOND / (1.0 * SECOND);
    length %= 10.0 * METER;
    assert_eq!(length, 6.0 * METER);
}

#[test]
#[expect(clippy::op_ref, reason = "references are what is tested")]
fn operators_on_references() {
    let (a, b, t) = (6.0 * METER, 4.0 * METER, 2.0 * SECOND);
    assert_eq!([&a + &b, &a - b, a % &b, -&a], [10.0, 2.0, 2.0, -6.0].map(|x| x * METER));
    assert_eq!([&a * 2.0, 2.0 * &a, a * &2.0, &a / 0.5], [12.0 * METER; 4]);
    assert_eq!(
        (&a / &t, &a * b, 1.0 / &t),
        (3.0 * METER / SECOND, 24.0 * METER * METER, 0.5 * HERTZ)
    );
}

#[test]
fn methods_of_floats() {
    let (a, b) = (-3.0 * METER, 4.0 * METER);
    assert_eq!(
        [a.abs(), a.min(b), a.max(b), a.hypot(b), a.midpoint(b)],
        [3.0, -3.0, 4.0, 5.0, 0.5].map(|x| x * METER)
    );
    assert_eq!((9.0 * METER).clamp(a, b), b);
    assert_eq!((a.signum(), b.copysign(-1.0 * SECOND)), (-1.0, -b));
    assert_eq!((a % b, a.rem_euclid(b)), (a, 1.0 * METER));
    assert_eq!(a.atan2(a), -135.0 * DEGREE);
    assert_eq!(a.mul_add(2.0 * NEWTON, 10.0 * JOULE), 4.0 * JOULE);
    assert_eq!((f64::NAN * METER).total_cmp(&b), Ordering::Greater);
    assert_eq!(Length::default(), 0.0 * FOOT);
}

#[test]
fn rounding_to_a_unit() {
    let length = -2.5 * FOOT;
    let rounded = [length.round(FOOT), length.floor(FOOT), length.ceil(FOOT), length.trunc(FOOT)];
    assert_eq!(rounded, [-3.0, -3.0, -2.0, -2.0].map(|x| x * FOOT));
    for n in (1..5000).map(f64::from) {
        assert_eq!(
            [(n * FOOT).floor(FOOT), (n * FOOT).ceil(FOOT), ((n - 0.5) * FOOT).round(FOOT)],
            [n * FOOT; 3]
        );
    }
    assert_eq!((1e300 * METER).round(INCH), 1e300 * METER);
    assert!((f64::NAN * METER).floor(INCH).is_nan());
}

#[test]
fn a_dimensionless_quantity_is_a_number() {
    let mut ratio = 3.0 * METER / (4.0 * METER);
    assert!(ratio == 0.75 && ratio < 1.0 && 1.0 - ratio == 0.25);
    ratio += 0.25;
    assert_eq!(
        [ratio.ln(), ratio.exp(), (ratio + 3.0).powf(1.5), (ratio * 1000.0).log10()],
        [0.0, std::f64::consts::E, 8.0, 3.0]
    );
    assert_close((30.0 * DEGREE).sin().into(), 0.5);
    assert_close((ratio / 2.0).acos().magnitude(RADIAN), PI / 3.0);
    assert_eq!([ratio * 2.0; 3].into_iter().product::<Dimensionless>(), 8.0);
}

#[test]
fn constants_in_any_unit() {
    const RATE: Stiffness = POUND_FORCE.per(INCH).of(14.375);
    static HEAT: Energy<f32> = KILOWATT.times(HOUR).of_f32(2.0);
    assert_eq!(RATE, 14.375 * (POUND_FORCE / INCH));
    assert_eq!(HEAT.magnitude(JOULE), 7.2e6);
}

#[test]
fn durations_both_ways() {
    assert_eq!(Time::from(Duration::from_millis(1100)), 1.1 * SECOND);
    assert_eq!(Duration::try_from(1.5 * MINUTE), Ok(Duration::from_secs(90)));
    assert_eq!(Duration::try_from(MILLISECOND * 250.0_f32), Ok(Duration::from_millis(250)));
    let kind = |seconds: f64| Duration::try_from(seconds * SECOND).unwrap_err().kind();
    assert_eq!(
        [-1.0, f64::NAN, 1e30].map(kind),
        [ErrorKind::Domain, ErrorKind::Domain, ErrorKind::Overflow]
    );
}

#[cfg(feature = "approx")]
#[test]
fn approximate_equality() {
    let (sum, exact) = (0.1 * METER + 0.2 * METER, 0.3 * METER);
    assert_ne!(sum, exact);
    approx::assert_relative_eq!(sum, exact);
    approx::assert_ulps_eq!(sum, exact);
    approx::assert_abs_diff_eq!(sum, 0.31 * METER, epsilon = 0.02);
    approx::assert_relative_ne!(sum, 0.31 * METER, max_relative = 0.01);
}

#[cfg(feature = "approx")]
#[test]
fn both_versions_of_approx_tell_small_amounts_apart() {
    let (small, large) = (NANOFARAD * 10.0_f32, NANOFARAD * 100.0_f32);
    approx::assert_relative_ne!(small, large);
    approx::assert_ulps_ne!(1.0 * ELECTRONVOLT, 2.0 * ELECTRONVOLT);
    approx::assert_abs_diff_eq!(CELSIUS.at(20.0), CELSIUS.at(20.05), epsilon = 0.1);
    approx::assert_abs_diff_ne!(CELSIUS.at(20.0), CELSIUS.at(20.2), epsilon = 0.1);
    approx_07::assert_relative_ne!(small, large);
    approx_07::assert_relative_eq!(0.1 * METER + 0.2 * METER, 0.3 * METER);
    approx_07::assert_ulps_eq!(CELSIUS.at(0.1 + 0.2), CELSIUS.at(0.3));
}

#[test]
fn a_ratio_takes_numbers_as_limits_and_updates_a_float() {
    let ratio = 3.0 * METER / (2.0 * METER);
    assert_eq!([ratio.min(1.0), ratio.max(2.0), ratio.clamp(0.0, ratio / 2.0)], [1.0, 2.0, 0.75]);
    assert_eq!(ratio.to_f32().clamp(0.0, 1.0), 1.0);
    let mut total = 1.0;
    total += ratio;
    total *= ratio;
    total -= ratio;
    total /= ratio;
    assert_eq!(total, 1.5);
}

#[test]
fn zero_and_limits_take_their_number_type_from_their_use() {
    let mut sum = Length::ZERO;
    sum += 2.0 * METER;
    assert_eq!(sum.max(Length::ZERO).min(METER * 1.0).magnitude(METER), 1.0);
    assert_eq!([sum, -sum].into_iter().fold(Length::default(), Length::max), sum);
    assert_eq!((METER * 2.0 * sum).to_string(), "4 m²");
    assert_eq!(<Length>::ZERO.to_string(), "0 m");
}
