//! A unit resolved once, for many numbers.

use engmath::dynamic::Column;
use engmath::si::{units::*, *};
use engmath::{Error, ErrorKind};
use proptest::prelude::*;

use crate::{is_close, unit};

fn converted<const N: usize>(from: &str, to: &str, mut values: [f64; N]) -> [f64; N] {
    unit(from).conversion_to(&unit(to)).unwrap().convert_slice(&mut values);
    values
}

#[test]
fn slices_of_amounts_points_and_levels() {
    assert_eq!(converted("ft", "in", [1.0, -2.5]), [12.0, -30.0]);
    assert_eq!(converted("°C", "°F", [-40.0, 100.0]), [-40.0, 212.0]);
    assert_eq!(converted("°F", "°C", [32.0, 212.0]), [0.0, 100.0]);
    assert_eq!(converted("dBm", "mW", [0.0, 20.0]), [1.0, 100.0]);
    assert!(converted("ft", "m", [f64::NAN])[0].is_nan());
    // The factor, 10³³⁰, is no `f64`, but the result is.
    assert!(is_close(converted("Qm^11", "m^11", [1e-300])[0], 1e30));
}

#[test]
fn typed_columns() -> Result<(), Error> {
    assert_eq!(Column::<Torque>::new(&unit("kN*m"))?.read_slice(&[2.0]), [2000.0 * NEWTON_METER]);
    assert_eq!(Column::<Temperature>::new(&unit("°C"))?.read_slice(&[0.0]), [273.15 * KELVIN]);
    let mut point = CELSIUS.at(0.0);
    assert_eq!(point.reading(CELSIUS), 0.0);
    point = Column::new(&unit("°F"))?.read(212.0)?;
    assert_eq!(point.reading(CELSIUS), 100.0);
    let whole = Column::<Length<i32>>::new(&unit("km"))?;
    assert_eq!(whole.read(1.5)?.standard_magnitude(), 1500);
    assert_eq!(whole.read(1e-4).unwrap_err().kind(), ErrorKind::Inexact);
    assert!(Column::<Frequency>::new(&unit("rpm")).is_err());
    Ok(())
}

proptest! {
    #![proptest_config(engmath_tests::seeded(500))]

    #[test]
    fn a_slice_is_within_one_place_of_a_single_rounding(
        x in 1e-9..1e9_f64,
        (from, to) in prop::sample::select(&[("km/h", "m/s"), ("psi", "Pa"), ("deg", "rad"), ("in", "ft")][..]),
    ) {
        let once = unit(from).conversion_to(&unit(to)).unwrap().convert(x).unwrap();
        prop_assert!(converted(from, to, [x])[0].to_bits().abs_diff(once.to_bits()) <= 1);
    }
}
