//! All that is printed parses back.

use std::fmt::{Debug, Display, LowerExp};
use std::str::FromStr;

use engmath::si::{units::*, *};
use engmath::{DynDimension, DynQuantity, DynUnit, Error, ErrorKind, Exponent, Factor, Registry};
use proptest::prelude::*;

use crate::erasure::{commerce, kitchen, workshop};
use crate::{is_close, parse_like, quantity, unit};

#[track_caller]
fn reads_back<T: Display + LowerExp + Debug + PartialEq + FromStr<Err = Error>>(value: T) {
    for text in
        [format!("{value}"), format!("{value:#}"), format!("{value:e}"), format!("{value:>+400?}")]
    {
        assert_eq!(text.parse::<T>().as_ref(), Ok(&value), "{text}");
    }
}

#[test]
fn every_spelling_and_printing_of_every_unit() {
    let units = Registry::new().units();
    assert!(units.len() >= 450);
    for named in units {
        let names = named.names().unwrap();
        let printed = [named.to_string(), format!("{named:#}")];
        assert!(printed[1].is_ascii(), "{named}");
        let spellings = names.symbols().chain(names.aliases()).chain([names.name()]);
        for text in spellings.chain(printed.iter().map(String::as_str)) {
            assert_eq!(unit(text), named, "{text}");
        }
        let three = DynQuantity::new(3.0, &named).unwrap();
        let shown = three.display(&named).unwrap();
        for text in [shown.to_string(), format!("{shown:#}"), three.to_string()] {
            assert_eq!(quantity(&text), three, "{text}");
        }
        let dimension = named.dimension();
        for text in [dimension.to_string(), format!("{dimension:#}")] {
            assert_eq!(text.parse::<DynDimension>().as_ref(), Ok(dimension), "{text}");
        }
    }
}

#[test]
fn the_standard_unit_of_every_named_dimension() {
    // The table is the only list of the names.
    for entry in <Si as engmath::System>::TABLE.dimensions {
        let dimension: DynDimension = entry.name.parse().unwrap();
        assert_eq!(dimension.to_string().parse(), Ok(dimension.clone()));
        let amount = DynQuantity::from_standard(0.1, dimension);
        assert_eq!(quantity(&amount.to_string()), amount, "{}", entry.name);
        assert_eq!(quantity(&format!("{amount:#}")), amount, "{}", entry.name);
    }
}

#[test]
fn infinities_and_units_with_numbers() {
    reads_back(f64::NEG_INFINITY * METER);
    assert!((f64::NAN * METER).to_string().parse::<Length>().unwrap().is_nan());
    let third = Factor::ratio(1, 3).unwrap();
    let step = unit("°F").step().unwrap();
    for odd in [
        unit("L/100km"),
        unit("1/(100 km)"),
        unit("1000 ft^3"),
        unit("pi/180*rad"),
        unit("dBm/(100 kHz)"),
        unit("m^3").try_scale(third).unwrap(),
        unit("1/s").try_scale(third).unwrap(),
        unit("1").try_scale(third).unwrap(),
        step.try_scale(third).unwrap(),
        step,
    ] {
        assert_eq!((unit(&odd.to_string()), unit(&format!("{odd:#}"))), (odd.clone(), odd.clone()));
        let amount = DynQuantity::new(5.0, &odd).unwrap();
        let shown = amount.display(&odd).unwrap();
        assert_eq!(
            (quantity(&shown.to_string()), quantity(&format!("{shown:#}"))),
            (amount.clone(), amount)
        );
    }
}

#[test]
fn a_coefficient_that_could_not_be_read_again_is_refused() {
    for text in [
        "pi/5e-324*L/(100 km)",
        "pi^(9999/2)/″",
        "m/pi^(9999/2)",
        "1e-200*1e-200*m",
        "1e-300*1e-300*pi^1200*m",
        "1e308*10/7*m",
    ] {
        assert_eq!(text.parse::<DynUnit>().unwrap_err().kind(), ErrorKind::Overflow, "{text}");
    }
    let large = unit("1e300*m");
    assert_eq!(unit(&large.to_string()), large);
    assert_eq!(large.try_mul(&large).unwrap_err().kind(), ErrorKind::Overflow);
}

fn any_unit() -> impl Strategy<Value = DynUnit> {
    let mut named: Vec<DynUnit> =
        Registry::new().units().iter().filter_map(DynUnit::step).collect();
    named.extend(["km", "µF", "mK", "GiB", "dam", "kWh"].map(unit));
    let exponent = (-4..=4_i64, prop::sample::select(&[1, 1, 1, 2, 7][..]));
    prop::collection::vec((prop::sample::select(named), exponent), 1..4).prop_map(|factors| {
        factors.iter().fold(DynUnit::one(), |product, (unit, (top, bottom))| {
            product.try_mul(&unit.try_pow(Exponent::new(*top, *bottom).unwrap()).unwrap()).unwrap()
        })
    })
}

proptest! {
    #![proptest_config(engmath_tests::seeded(300))]

    #[test]
    fn typed_values(x in prop::num::f64::NORMAL | prop::num::f64::SUBNORMAL | prop::num::f64::ZERO, y: f32, n: i64) {
        reads_back(Mass::from_standard(x));
        reads_back(Dimensionless::from_standard(x));
        reads_back(Angle::from_standard(x));
        reads_back(Torque::from_standard(x));
        reads_back(AngularMomentum::from_standard(x));
        reads_back(ThermalConductivity::from_standard(x));
        reads_back(Length::from_standard(x).recip().map(|_| x));
        reads_back(Voltage::from_standard(x) / (1.0 * HERTZ).sqrt());
        reads_back(Length::from_standard(y));
        reads_back(Length::from_standard(n));
        reads_back(FAHRENHEIT.at(x));
        reads_back(SOUND_PRESSURE_LEVEL.at(x));
        reads_back(DECIBEL.at(x));
        reads_back(kitchen::Flow::from_standard(x));
        reads_back(commerce::PricePerLength::from_standard(x));
        reads_back(commerce::units::REAUMUR.at(x));
        reads_back(workshop::Mass::from_standard(x));
        reads_back(workshop::Torque::from_standard(x));
    }

    #[test]
    fn typed_values_in_a_chosen_unit(x in -1e6..1e6_f64, ten in -30..30) {
        let (angle, size) = (x * ARCMINUTE, x * 10_f64.powi(ten));
        prop_assert_eq!(parse_like(&angle, &angle.display(ARCMINUTE).to_string()), Ok(angle));
        let speed = x * (MILE / HOUR);
        prop_assert_eq!(parse_like(&speed, &speed.display(MILE / HOUR).to_string()), Ok(speed));
        // A prefix is a second rounding, so the last bit may differ.
        let shown = [
            (size * KILOGRAM).display_prefixed(),
            (size * OHM).display_prefixed(),
            (size * METER * METER).display_prefixed(),
            (size * SECOND).display_prefixed(),
        ];
        for text in shown.iter().flat_map(|shown| [shown.to_string(), format!("{shown:#}")]) {
            prop_assert!(is_close(quantity(&text).standard_magnitude(), size), "{}", text);
        }
    }

    #[test]
    fn erased_values(x in -1e6..1e6_f64, compound in any_unit()) {
        for text in [compound.to_string(), format!("{compound:#}")] {
            prop_assert!(is_close(unit(&text).conversion_to(&compound).unwrap().convert(1.0).unwrap(), 1.0));
        }
        if let Ok(amount) = DynQuantity::new(x, &compound) {
            let shown = amount.display(&compound).unwrap();
            for text in [amount.to_string(), format!("{amount:#}"), format!("{amount:e}"), shown.to_string()] {
                prop_assert_eq!(&quantity(&text), &amount, "{}", text);
            }
        }
    }
}
