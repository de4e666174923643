//! Fields that fix their unit.

use engmath::scale::Point;
use engmath::si::{units::*, *};

use crate::through_every_format;

engmath::fixed_unit!(Feet: Length = FOOT);
engmath::fixed_unit!(Speeds: Vec<Velocity> = KILOMETER / HOUR);
engmath::fixed_unit!(MaybeCelsius: Option<Point<Celsius>> = CELSIUS);
engmath::fixed_unit!(Millivolts: Voltage<i32> = MILLIVOLT);

#[derive(Clone, Debug, PartialEq, serde::Serialize, serde::Deserialize)]
struct Log {
    #[serde(with = "Feet")]
    height: Length,
    #[serde(with = "Speeds")]
    speeds: Vec<Velocity>,
    #[serde(with = "MaybeCelsius", default)]
    air: Option<Point<Celsius>>,
    #[serde(with = "Millivolts")]
    supply: Voltage<i32>,
}

#[test]
fn a_field_holds_a_bare_number() {
    let json = r#"{"height":7.0,"speeds":[36.0,50.0],"air":21.5,"supply":12000}"#;
    let log: Log = serde_json::from_str(json).unwrap();
    assert_eq!((log.height, log.speeds[0]), (84.0 * INCH, 10.0 * METER / SECOND));
    assert_eq!((log.air, log.supply.standard_magnitude()), (Some(CELSIUS.at(21.5)), 12));
    assert_eq!(serde_json::to_string(&log).unwrap(), json);
    assert!(through_every_format(log.clone()).iter().all(|loaded| *loaded == log));
}

#[test]
fn typed_numbers_are_written_as_they_were_typed() {
    for tenths in 0..2000 {
        let json = format!(
            r#"{{"height":{}.{},"speeds":[],"air":null,"supply":0}}"#,
            tenths / 10,
            tenths % 10
        );
        assert_eq!(
            serde_json::to_string(&serde_json::from_str::<Log>(&json).unwrap()).unwrap(),
            json
        );
    }
}

#[test]
fn an_integer_is_never_truncated() {
    let error =
        serde_json::from_str::<Log>(r#"{"height":1,"speeds":[],"supply":3300}"#).unwrap_err();
    assert!(error.to_string().contains("exactly"), "{error}");
}
