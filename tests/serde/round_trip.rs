//! Every number comes back bit for bit.

use engmath::scale::Point;
use engmath::si::{units::*, *};
use engmath::{DynQuantity, DynUnit};
use proptest::prelude::*;

use crate::{cbor, through_every_format};

mod workshop {
    engmath::system_of_units! {
        system Workshop from engmath::si;
        base unit inch;
        base unit pound_force;
        base unit tick: Time = second / 60;
    }
}

fn check_bits(x: f64) {
    let erased = |unit: &str| DynQuantity::new(x, &unit.parse().unwrap()).unwrap();
    let all = [
        through_every_format(Mass::from_standard(x)).map(Mass::standard_magnitude),
        through_every_format(Dimensionless::from_standard(x)).map(|q| q.standard_magnitude()),
        through_every_format(Torque::from_standard(x)).map(|q| q.standard_magnitude()),
        through_every_format(workshop::Mass::from_standard(x)).map(|q| q.standard_magnitude()),
        through_every_format(FAHRENHEIT.at(x)).map(|point| point.reading(FAHRENHEIT)),
        through_every_format(erased("V/Hz^0.5")).map(|q| q.standard_magnitude()),
        through_every_format(erased("dBm")).map(|q| q.standard_magnitude()),
    ];
    assert_eq!(all.map(|row| row.map(f64::to_bits)), [[x.to_bits(); 4]; 7], "{x:e}");
}

#[test]
fn the_odd_floats() {
    let payload = f64::from_bits(0x7ff8_0000_dead_beef);
    for x in [0.0, 5e-324, f64::MIN_POSITIVE, f64::MAX, f64::INFINITY, f64::NAN, payload, 1e23, 0.1]
    {
        check_bits(x);
        check_bits(-x);
    }
}

#[test]
fn kinds_and_scales_are_stored() {
    for loaded in through_every_format(DynQuantity::from(2.0 * NEWTON_METER)) {
        assert!(Torque::try_from(&loaded).is_ok() && Energy::try_from(&loaded).is_err());
    }
    for loaded in through_every_format(DynQuantity::from(CELSIUS.at(20.0))) {
        assert_eq!(Point::<Celsius>::try_from(loaded), Ok(CELSIUS.at(20.0)));
    }
    for text in ["km/h", "°C", "Δ°C", "L/100km", "µΩ·cm", "dBm/Hz", "1"] {
        let unit: DynUnit = text.parse().unwrap();
        assert!(through_every_format(unit.clone()).iter().all(|loaded| *loaded == unit), "{text}");
    }
}

#[test]
fn inside_flattened_and_tagged_containers() {
    #[derive(Debug, PartialEq, serde::Serialize, serde::Deserialize)]
    #[serde(tag = "shape")]
    enum Shape {
        Circle { radius: Length },
    }
    let circle = Shape::Circle { radius: 0.1 * METER };
    assert_eq!(ciborium::from_reader::<Shape, _>(&cbor(&circle)[..]).unwrap(), circle);
    assert_eq!(toml::from_str::<Shape>(&toml::to_string(&circle).unwrap()).unwrap(), circle);
}

#[cfg(feature = "rational")]
#[test]
fn rationals() {
    use num_rational::{BigRational, Ratio};

    let third = Length::from_standard(Ratio::new(-1_i64, 3));
    assert_eq!(through_every_format(third), [third; 4]);
    let long = Length::from_standard(BigRational::new(7.into(), 3.into()).pow(100));
    assert!(through_every_format(long.clone()).iter().all(|loaded| *loaded == long));
    let foot: Length<Ratio<i64>> = serde_json::from_str(r#""1/3 ft""#).unwrap();
    assert_eq!(foot.standard_magnitude(), Ratio::new(127, 1250));
}

proptest! {
    #![proptest_config(engmath_tests::seeded(300))]

    #[test]
    fn any_bits(bits: u64, single: f32, whole: i64) {
        check_bits(f64::from_bits(bits));
        let (single, whole) = (Length::from_standard(single), Length::from_standard(whole));
        prop_assert_eq!(through_every_format(single), [single; 4]);
        prop_assert_eq!(through_every_format(whole), [whole; 4]);
    }
}
