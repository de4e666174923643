//! Files that every later release must open.

use engmath::scale::{Gain, Level, Point, Rank};
use engmath::si::{units::*, *};
use engmath::{DynDimension, DynQuantity, DynUnit};

const JSON: &str = include_str!("../fixtures/quantities.json");
const POSTCARD: &[u8] = include_bytes!("../fixtures/quantities.postcard");

engmath::fixed_unit!(Millimeters: Length = MILLIMETER);

#[derive(Debug, PartialEq, serde::Serialize, serde::Deserialize)]
struct Record {
    length: Length,
    conductivity: ThermalConductivity,
    torque: Torque,
    ratio: Dimensionless,
    count: Voltage<i32>,
    inlet: Point<Celsius>,
    level: Level<DecibelMilliwatt>,
    gain: Gain,
    hardness: Rank<Mohs>,
    erased: DynQuantity,
    unit: DynUnit,
    dimension: DynDimension,
    #[serde(with = "Millimeters")]
    bore_mm: Length,
}

fn record() -> Record {
    Record {
        length: 3.0 * FOOT,
        conductivity: ThermalConductivity::from_standard(1.5e-7),
        torque: 12.0 * NEWTON_METER,
        ratio: 25.0 * PERCENT,
        count: Voltage::from_standard(3300),
        inlet: CELSIUS.at(80.0),
        level: DECIBEL_MILLIWATT.at(-20.0),
        gain: DECIBEL.at(3.0),
        hardness: Rank::new(7.0, MOHS).unwrap(),
        erased: "2 m^0.1".parse().unwrap(),
        unit: (KILOMETER / HOUR).into(),
        dimension: DynDimension::of::<dim::AngularVelocity>(),
        bore_mm: 1.0 * INCH,
    }
}

#[test]
fn they_open() {
    assert_eq!(serde_json::from_str::<Record>(JSON).unwrap(), record());
    assert_eq!(postcard::from_bytes::<Record>(POSTCARD).unwrap(), record());
}

#[test]
fn they_are_what_is_written() {
    let written = serde_json::to_string_pretty(&record()).unwrap();
    assert!(written.lines().eq(JSON.lines()), "{written}");
    assert_eq!(postcard::to_allocvec(&record()).unwrap(), POSTCARD);
}
