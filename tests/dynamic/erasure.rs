//! Typed to erased and back, for systems of every lineage.

use engmath::scale::Rank;
use engmath::si::{self, units::*, *};
use engmath::{DynQuantity, DynUnit, Error, ErrorKind, Registry};

use crate::{parse_like, quantity, unit};

pub mod kitchen {
    engmath::system_of_units! {
        system Kitchen;
        dimension Volume;
        dimension Time;
        dimension Flow = Volume / Time;
        kind Leak: Flow;
        prefix milli "m" = 1e-3;
        #[prefixes(milli)]
        base unit liter "L": Volume;
        base unit second "s": Time;
        unit cup: Volume = 250 * milliliter;
    }
}

pub mod commerce {
    engmath::system_of_units! {
        system Commerce extends engmath::si;
        dimension Money;
        dimension PricePerLength = Money / Length;
        kind Preload: Force;
        base unit euro "€" "EUR": Money;
        unit bolt = 40 * yard;
        scale reaumur "°Ré" = 5 / 4 * kelvin from 273.15 * kelvin;
    }
}

pub mod workshop {
    engmath::system_of_units! {
        system Workshop from engmath::si;
        base unit millimeter;
        base unit newton;
        base unit tick: Time = second / 1024;
        use inch, psi;
    }
}

/// Erases `typed`, checks how it prints and that it comes back, and returns it.
#[track_caller]
fn trip<T>(typed: T, printed: &str) -> DynQuantity
where
    T: Copy + PartialEq + std::fmt::Debug + Into<DynQuantity> + TryFrom<DynQuantity, Error = Error>,
{
    let erased: DynQuantity = typed.into();
    assert_eq!(erased.to_string(), printed);
    assert_eq!(T::try_from(erased.clone()), Ok(typed));
    erased
}

fn erased_like<T: TryFrom<DynQuantity>>(_like: T, erased: DynQuantity) -> Result<T, T::Error> {
    erased.try_into()
}

#[test]
fn amounts_keep_their_dimension() {
    let speed = trip(55.0 * (MILE / HOUR), "24.5872 m/s");
    trip((2.0 * METER).powi::<12>(), "4096 m¹²");
    trip((4.0 * SECOND).sqrt(), "2 s^(1/2)");
    assert_eq!(DynQuantity::from(Length::from_standard(1.5_f32)), quantity("1.5 m"));
    assert_eq!(DynQuantity::from(Length::from_standard(7_i32)), quantity("7 m"));
    assert_eq!(Time::try_from(&speed).unwrap_err().message(), "cannot convert velocity to time");
}

#[test]
fn kinds_survive() {
    assert!(Energy::try_from(trip(3.0 * NEWTON_METER, "3 N·m")).is_err());
    assert!(Torque::try_from(trip(3.0 * JOULE, "3 J")).is_err());
    assert!(Frequency::try_from(trip(3.0 * RADIAN / SECOND, "3 rad/s")).is_err());
    assert!(Frequency::try_from(trip(3.0 * BECQUEREL, "3 Bq")).is_err());
    assert!(AbsorbedDose::try_from(trip(3.0 * SIEVERT, "3 Sv")).is_err());
    assert!(Force::try_from(trip(commerce::Preload::from_standard(3.0), "3 N")).is_err());
    assert!(kitchen::Flow::try_from(trip(kitchen::Leak::from_standard(3.0), "3 L/s")).is_err());
}

#[test]
fn a_kind_without_a_unit_reads_its_parents() {
    assert_eq!("3 kN".parse(), Ok(commerce::Preload::from_standard(3000.0)));
    assert_eq!("3 cup/s".parse(), Ok(kitchen::Leak::from_standard(0.75)));
}

#[test]
fn readings_survive() {
    let warm = trip(CELSIUS.at(20.0), "20 °C");
    trip(DECIBEL_MILLIWATT.at(20.0), "20 dBm");
    trip(DECIBEL.at(3.0), "3 dB");
    trip(Rank::new(7.0, MOHS).unwrap(), "7 Mohs");
    assert_eq!(trip(commerce::units::REAUMUR.at(16.0), "16 °Ré"), warm);
    assert_eq!(erased_like(FAHRENHEIT.at(0.0), warm.clone()).unwrap().reading(FAHRENHEIT), 68.0);
    let error = Temperature::try_from(&warm).unwrap_err();
    assert_eq!(error.message(), "expected temperature, found a point in °C");
    assert_eq!(warm.absolute().and_then(Temperature::try_from), Ok(293.15 * KELVIN));
    assert!(erased_like(CELSIUS.at(0.0), quantity("20 K")).is_err());
    let own = commerce::units::REAUMUR.at(80.0);
    assert_eq!(parse_like(&own, "80 °Ré"), Ok(own));
    assert_eq!(parse_like(&own, "100 °C"), Ok(own));
}

#[test]
fn a_system_measured_against_si_converts() {
    let stress = trip(workshop::Pressure::from_standard(250.0), "250000000 Pa");
    assert_eq!(si::Pressure::try_from(stress), Ok(250.0 * MEGAPASCAL));
    assert_eq!(workshop::Time::try_from(quantity("1 s")).unwrap().standard_magnitude(), 1024.0);
    assert!(si::Energy::try_from(trip(workshop::Torque::from_standard(500.0), "0.5 N·m")).is_err());
    assert_eq!("2 in".parse(), Ok(workshop::Length::from_standard(50.8)));
    assert_eq!("2 km".parse(), Ok(workshop::Length::<i32>::from_standard(2_000_000)));
    assert_eq!("3 tick".parse(), Ok(workshop::Time::from_standard(3.0)));
}

#[test]
fn an_extension_mixes_with_si() -> Result<(), Error> {
    let price = trip(2.5 * commerce::units::EURO / METER, "2.5 €/m");
    assert_eq!(price.dimension().to_string(), "price per length");
    let cost = (&price * quantity("4 m"))?;
    assert_eq!(commerce::Money::try_from(&cost)?, "10 EUR".parse::<commerce::Money>()?);
    assert_eq!(Length::try_from((cost / price)?)?, 4.0 * METER);
    assert_eq!(Registry::of::<commerce::Commerce>().parse::<Length>("1 bolt")?, 40.0 * YARD);
    Ok(())
}

#[test]
fn unrelated_systems_never_mix() {
    let time = trip(kitchen::Time::from_standard(2.0), "2 s");
    let error = (&time + quantity("2 s")).unwrap_err();
    assert_eq!(error.message(), "cannot add time of system Si to time of system Kitchen");
    assert_ne!(time, quantity("2 s"));
    assert_eq!((quantity("1 m") / &time).unwrap_err().kind(), ErrorKind::Mismatch);
    assert!(si::Time::try_from(&time).is_err() && time.magnitude(&unit("s")).is_err());
    assert!(kitchen::Time::try_from(quantity("2 s")).is_err());
    assert!(Registry::new().parse::<kitchen::Time>("2 s").is_err());
    assert!("2 min".parse::<kitchen::Time>().is_err());
    // A plain number belongs to every system.
    assert_eq!((time * 2.0).unwrap().to_string(), "4 s");
}

#[test]
fn typed_units_erase() {
    let speed = DynUnit::from(KILOMETER / HOUR);
    assert_eq!((speed.to_string(), speed), ("km/h".into(), unit("km/h")));
    assert_eq!(DynUnit::from(workshop::units::INCH), unit("in"));
    assert!(DynUnit::from(NEWTON_METER).conversion_to(&unit("J")).is_err());
}
