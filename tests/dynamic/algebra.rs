//! The checked algebra.

use std::collections::HashSet;

use engmath::{DynDimension, DynQuantity, Error, ErrorKind, Exponent};
use proptest::prelude::*;

use crate::{is_close, quantity as q, unit};

fn message(result: Result<DynQuantity, Error>) -> String {
    result.unwrap_err().message().into()
}

fn ratio(top: i64, bottom: i64) -> Exponent {
    Exponent::new(top, bottom).unwrap()
}

#[test]
fn the_operations() -> Result<(), Error> {
    assert_eq!((q("1 km") + q("500 m"))?, q("1.5 km"));
    assert_eq!((q("1 km") - q("500 m"))?, q("500 m"));
    assert_eq!((q("2 kg") * q("3 m/s^2"))?, q("6 N"));
    assert_eq!((q("6 J") / q("2 s"))?, q("3 W"));
    assert_eq!((q("7 m") % q("2 m"))?, q("1 m"));
    assert_eq!((-(q("2 m") * 3.0)?)?, q("-6 m"));
    assert_eq!(q("4 s").try_recip()?, q("0.25 Hz"));
    assert_eq!(q("9 m^2").try_sqrt()?, q("3 m"));
    assert_eq!(q("-8 m^3").try_pow(ratio(1, 3))?, q("-2 m"));
    assert_eq!(q("-3 m").try_abs()?.try_hypot(&q("4 m"))?, q("5 m"));
    assert_eq!(q("1 yd").try_max(&q("1 m"))?, q("1 m"));
    assert_eq!(q("1 yd").try_min(&q("1 m"))?, q("3 ft"));
    assert_eq!(q("1 m").try_round(&unit("ft"))?, q("3 ft"));
    assert_eq!(q("1 m").try_atan2(&q("100 cm"))?, q("45°"));
    assert!(is_close(q("30°").try_sin()?.try_into()?, 0.5));
    assert_eq!(q("100 %").try_ln()?.try_exp()?, DynQuantity::from(1.0));
    assert_eq!(["1 m", "2 m", "3 m"].map(q).into_iter().sum::<Result<DynQuantity, _>>()?, q("6 m"));
    assert_eq!((q("2 m") + DynQuantity::zero("length".parse()?))?, q("2 m"));
    assert!(q("1 yd") < q("1 m") && q("1 m").partial_cmp(&q("1 s")).is_none());
    Ok(())
}

#[test]
fn a_mismatch_names_both_sides() {
    assert_eq!(message(q("1 s") + q("1 m")), "cannot add length to time");
    assert_eq!(message(q("1 N") - q("1 Pa")), "cannot subtract pressure from force");
    assert_eq!(message(q("1 m^5") + q("1")), "cannot add a dimensionless number to length⁵");
    assert_eq!(message(q("1 rpm") + q("1 Hz")), "cannot add frequency to angular velocity");
    assert_eq!(message(q("1 m").try_max(&q("1 kg"))), "cannot compare length with mass");
    assert_eq!(message(q("1 m") % q("1 kg")), "cannot take the remainder of length and mass");
    assert_eq!(message(q("1 m").try_exp()), "cannot take the exponential of length");
    assert_eq!(message(q("1 m").try_cast_kind(q("1 s").dimension())), "cannot take length as time");
}

#[test]
fn no_operation_makes_a_nan_or_an_infinity() {
    let domain = [
        q("0 m") / q("0 s"),
        q("1 m") / q("0 s"),
        q("1 m") % q("0 m"),
        q("0 m").try_recip(),
        q("0 m").try_pow(ratio(-1, 2)),
        q("-4 m^2").try_sqrt(),
        q("-1").try_ln(),
        q("0").try_ln(),
        q("inf m") - q("inf m"),
        q("inf m") * q("0 m"),
        q("NaN m") + q("1 m"),
        std::iter::empty::<DynQuantity>().sum(),
    ];
    for (i, result) in domain.into_iter().enumerate() {
        assert_eq!(result.unwrap_err().kind(), ErrorKind::Domain, "case {i}");
    }
    for result in [q("1e308 m") + q("1e308 m"), q("1e200 m") * q("1e200 m"), q("1000").try_exp()] {
        assert_eq!(result.unwrap_err().kind(), ErrorKind::Overflow);
    }
}

#[test]
fn rational_exponents_are_exact() -> Result<(), Error> {
    assert_eq!((q("1 m^0.1") * q("1 m^0.2"))?, q("1 m^0.3"));
    assert_eq!((q("1 m^1.852") / q("1 m^0.852"))?, q("1 m"));
    assert_eq!(q("1 m").try_pow(ratio(1, 7))?.try_pow(7.into())?, q("1 m"));
    assert_ne!(q("1 m^0.333333333"), q("1 m^(1/3)"));
    assert_eq!(q("1 m^1.852").dimension().powers(), [("length".parse()?, ratio(463, 250))]);
    // Across the bound of the packed form and back.
    assert_eq!(((q("2 s^-10") * q("3 s^-9"))? / q("6 s^-18"))?, q("1 Hz"));
    assert_eq!((q("1 m^10000") * q("1 m")).unwrap_err().kind(), ErrorKind::Limit);
    assert_eq!((q("1 m^(1/99991)") * q("1 m^(1/99989)")).unwrap_err().kind(), ErrorKind::Limit);
    Ok(())
}

#[test]
fn rotation_needs_no_casts() -> Result<(), Error> {
    let name = |result: Result<DynQuantity, Error>| result.unwrap().dimension().to_string();
    assert_eq!(name(q("2 rad/s") * q("3 s")), "angle");
    assert_eq!(name(q("2 rad") / q("3 s")), "angular velocity");
    assert_eq!(name(q("2 rad/s") * q("3 m")), "velocity");
    assert_eq!(name(q("2 Nm") * q("3 rad/s")), "power");
    assert_eq!(name(q("2 W") / q("3 rad/s")), "torque");
    assert_eq!(name(q("2 kg*m^2") * q("3 rad/s^2")), "torque");
    // `N*m` may be either, and so may what is made of it.
    assert_eq!((q("6 N*m") / q("2 kg*m^2"))?.magnitude(&unit("rad/s^2"))?, 3.0);
    assert_eq!((q("6 N*m") * q("2 rad"))?.magnitude(&unit("J"))?, 12.0);
    assert_eq!(name(q("1 N*m") + q("1 Nm")), "torque");
    assert!((q("1 N*m") + q("1 J"))?.magnitude(&unit("Nm")).is_err());
    assert_eq!(q("2 Nm").try_cast_kind(&"energy".parse()?)?.magnitude(&unit("J"))?, 2.0);
    Ok(())
}

#[test]
fn points_and_levels() -> Result<(), Error> {
    assert_eq!((q("30 °C") - q("68 °F"))?, q("10 K"));
    assert_eq!((q("50 °F") + q("10 K"))?.to_string(), "68 °F");
    assert_eq!((q("10 K") + q("20 °C"))?.to_string(), "30 °C");
    assert_eq!(q("0 °C").absolute()?, q("273.15 K"));
    assert!(q("100 °C") == q("212 °F") && q("20 °C") > q("60 °F"));
    assert_eq!((q("10 dBm") + q("3 dB"))?.to_string(), "13 dBm");
    assert_eq!((q("0 dBW") - q("10 dBm"))?.to_string(), "20 dB");
    assert_eq!((q("3 dB") * 2.0)?, q("6 dB"));
    assert!(q("7 Mohs") > q("6 Mohs"));
    assert_eq!(message(q("1 °C") + q("1 °F")), "cannot add a point in °F to a point in °C");
    assert_eq!(message(q("10 °C") * 2.0), "cannot multiply a point in °C");
    for refused in [
        q("1 K") - q("1 °C"),
        q("1 dBm") + q("1 dBm"),
        q("1 dBm") + q("1 W"),
        q("7 pH") + q("3 dB"),
        q("7 Mohs") - q("1 Mohs"),
        -q("1 °C"),
        q("1 °C").try_sqrt(),
        q("1 unix_time").absolute(),
        q("20 °C").try_max(&q("300 K")),
    ] {
        assert_eq!(refused.unwrap_err().kind(), ErrorKind::Mismatch);
    }
    Ok(())
}

#[test]
fn equal_dimensions_hash_alike() {
    let texts = ["1 J", "1 N*m", "1 W*s", "1 Nm", "1 m^20", "1 m^30/m^10", "1 m^0.1", "1 m^(1/10)"];
    let set: HashSet<DynDimension> = texts.iter().map(|text| q(text).dimension().clone()).collect();
    assert_eq!(set.len(), 4);
}

/// The exponents of m, kg, s, A, K, mol and cd, in sixtieths.
fn exponents() -> impl Strategy<Value = [i64; 7]> {
    let exponent =
        prop_oneof![3 => (-11..=11_i64).prop_map(|n| n * 60), 1 => -700..700_i64, 3 => Just(0)];
    prop::array::uniform7(exponent)
}

fn with(exponents: [i64; 7]) -> DynQuantity {
    let bases = ["m", "kg", "s", "A", "K", "mol", "cd"].iter().zip(exponents);
    q(&bases.fold("1".into(), |text: String, (base, n)| format!("{text} {base}^({n}/60)")))
}

proptest! {
    #![proptest_config(engmath_tests::seeded(400))]

    #[test]
    fn products_add_exponents_and_quotients_subtract_them(a in exponents(), b in exponents()) {
        let combined = |sign: i64| with(std::array::from_fn(|i| a[i] + sign * b[i]));
        prop_assert_eq!((with(a) * with(b)).unwrap(), combined(1));
        prop_assert_eq!((with(a) / with(b)).unwrap(), combined(-1));
        prop_assert_eq!((with(a) + with(b)).is_ok(), a == b);
    }
}
