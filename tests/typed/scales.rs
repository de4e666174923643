//! Interval, logarithmic and ordinal scales.

use engmath::ErrorKind;
use engmath::scale::{Gain, Level, Point};
use engmath::si::units::*;

use self::site::units::*;
use crate::assert_close;

mod site {
    engmath::system_of_units! {
        system Site extends engmath::si;
        origin SeaLevel: Length;
        scale altitude "masl" = meter from SeaLevel;
        scale above_runway = foot from SeaLevel + 500 * meter;
        scale above_seabed = meter from SeaLevel - 40 * meter;
        scale gps_time = second from UnixEpoch + 315964800 * second;
        scale reaumur "°Ré" = 5 / 4 * kelvin from 273.15 * kelvin;
        level octave_a4 = log2(value / (440 * hertz));
        ordinal beaufort "Bft" = 0..=12;
    }
}

#[test]
fn temperatures() {
    assert_eq!(CELSIUS.at(30.0) - CELSIUS.at(20.0), 10.0 * KELVIN);
    assert_eq!(FAHRENHEIT.at(50.0) - CELSIUS.at(0.0), 10.0 * KELVIN);
    for (celsius, fahrenheit) in
        [(100.0, 212.0), (0.0, 32.0), (-40.0, -40.0), (20.0, 68.0), (37.5, 99.5)]
    {
        assert_eq!(CELSIUS.at(celsius).reading(FAHRENHEIT), fahrenheit);
        assert_eq!(FAHRENHEIT.at(fahrenheit).reading(CELSIUS), celsius);
        assert!(
            CELSIUS.at(celsius) == FAHRENHEIT.at(fahrenheit)
                && FAHRENHEIT.at(fahrenheit) == CELSIUS.at(celsius)
        );
    }
    assert_eq!(CELSIUS.at(21.3).reading(CELSIUS), 21.3);
    assert_eq!(REAUMUR.at(80.0).on(CELSIUS).to_string(), "100 °C");
    assert_eq!(
        (CELSIUS.at(0.0).absolute(), FAHRENHEIT.at(-459.67).absolute()),
        (273.15 * KELVIN, 0.0 * KELVIN)
    );
    assert_eq!(Point::from_absolute(273_150.0 * MILLIKELVIN, CELSIUS), CELSIUS.at(0.0));
}

#[test]
fn points_move_average_and_interpolate() {
    let mut point = FAHRENHEIT.at(32.0);
    point += 10.0 * KELVIN;
    assert_eq!(
        (point, point - 5.0 * KELVIN, 5.0 * KELVIN + point),
        (FAHRENHEIT.at(50.0), FAHRENHEIT.at(41.0), FAHRENHEIT.at(59.0))
    );
    assert_eq!(Point::mean([10.0, 20.0, 60.0].map(|x| CELSIUS.at(x))), Some(CELSIUS.at(30.0)));
    assert_eq!(Point::<Celsius>::mean([]), None);
    assert_eq!(CELSIUS.at(0.0).lerp(FAHRENHEIT.at(212.0), 0.25), CELSIUS.at(25.0));
    assert!(CELSIUS.at(20.0) > FAHRENHEIT.at(60.0));
}

#[test]
fn gauge_pressure() {
    assert_eq!(BAR_GAUGE.at(3.0).absolute(), 401_325.0 * PASCAL);
    assert_eq!(Point::from_absolute(0.0 * BAR, BAR_GAUGE), BAR_GAUGE.at(-1.01325));
    assert_eq!(PSI_GAUGE.at(0.0).reading(BAR_GAUGE), 0.0);
}

#[test]
fn positions_and_instants() {
    assert_close(ABOVE_RUNWAY.at(1000.0).reading(ALTITUDE), 804.8);
    assert_eq!(ABOVE_SEABED.at(0.0) - ALTITUDE.at(10.0), -50.0 * METER);
    assert_eq!(GPS_TIME.at(0.0).reading(UNIX_TIME), 315_964_800.0);
    let start = Point::new(1_700_000_000_i64, UNIX_TIME);
    assert_eq!((start + SECOND * 5) - start, SECOND * 5);
    assert!(start.max(start + SECOND * 1) > start);
}

#[test]
fn levels_of_power_and_root_power() {
    assert_eq!(DECIBEL_MILLIWATT.at(20.0).quantity(), 100.0 * MILLIWATT);
    assert_eq!(DECIBEL_MILLIWATT.at(30.0).reading(DECIBEL_WATT), 0.0);
    assert_eq!(DECIBEL_VOLT.at(20.0).quantity(), 10.0 * VOLT);
    assert_eq!(DECIBEL_VOLT.at(0.0).reading(DECIBEL_MICROVOLT), 120.0);
    assert_eq!(
        Level::from_quantity(2.0 * PASCAL, SOUND_PRESSURE_LEVEL),
        Ok(SOUND_PRESSURE_LEVEL.at(100.0))
    );
    assert_eq!(DECIBEL_WATT.at(0.0) - DECIBEL_MILLIWATT.at(24.0), DECIBEL.at(6.0));
    assert_close(
        (DECIBEL_VOLT.at(0.0) + NEPER.at(1.0)).quantity().magnitude(VOLT),
        std::f64::consts::E,
    );
    for amount in [0.0, -1.0, f64::NAN] {
        assert_eq!(
            Level::from_quantity(amount * WATT, DECIBEL_WATT).unwrap_err().kind(),
            ErrorKind::Domain
        );
    }
}

#[test]
fn gains() {
    // ISO 80000-3: 1 Np = 20 / ln 10 dB.
    assert_close(NEPER.at(1.0).reading(DECIBEL), 8.685_889_638_065_037);
    assert_eq!(Gain::from_power_ratio(100.0), Ok(BEL.at(2.0)));
    assert_eq!(Gain::from_root_power_ratio(100.0), Ok(DECIBEL.at(10.0) * 4.0));
    assert_eq!([DECIBEL.at(3.0), -DECIBEL.at(1.0)].into_iter().sum::<Gain>().to_string(), "2 dB");
}

#[test]
fn levels_of_other_values() {
    assert_close(PH.at(7.0).quantity().magnitude(MOLE / LITER), 1e-7);
    assert_close(Level::from_quantity(1.0 * MILLIMOLE / LITER, PH).unwrap().reading(PH), 3.0);
    assert_close(OCTAVE_A4.at(-1.0).quantity().magnitude(HERTZ), 220.0);
}

#[test]
fn ranks_only_compare() {
    let mut ranks = [7.0, 1.0, 5.5].map(|reading| MOHS.at(reading).unwrap());
    ranks.sort();
    assert_eq!(ranks.map(|rank| rank.reading(MOHS)), [1.0, 5.5, 7.0]);
    assert_eq!(BEAUFORT.at(-0.0).unwrap().to_string(), "0 Bft");
    assert!([0.5, 10.5, f64::NAN].iter().all(|&reading| MOHS.at(reading).is_err()));
}

#[test]
fn points_have_limits_a_default_and_both_precisions() {
    let (room, freezing, boiling) = (CELSIUS.at(20.0), FAHRENHEIT.at(32.0), FAHRENHEIT.at(212.0));
    assert_eq!([room.min(freezing), room.max(freezing)], [CELSIUS.at(0.0), room]);
    let clamped = [-5.0, 20.0, 120.0].map(|reading| CELSIUS.at(reading).clamp(freezing, boiling));
    assert_eq!(clamped, [0.0, 20.0, 100.0].map(|reading| CELSIUS.at(reading)));
    assert_eq!(Point::<Celsius>::default(), freezing);
    assert_eq!((room.to_f32(), room.to_f32().to_f64()), (Point::new(20.0, CELSIUS), room));
    assert!(room.is_finite() && !CELSIUS.at(f64::NAN).is_finite());
}

#[test]
fn a_point_prints_on_another_scale_without_rounding_noise() {
    for tenths in -2000..5000 {
        let (reading, exact) = (f64::from(tenths) / 10.0, f64::from(18 * tenths + 3200) / 100.0);
        let (there, back) = (CELSIUS.at(reading), FAHRENHEIT.at(reading).on(CELSIUS));
        assert_eq!(there.display(FAHRENHEIT).to_string(), format!("{exact} °F"));
        assert_eq!(there.to_f32().display(FAHRENHEIT).to_string(), format!("{exact} °F"));
        assert_eq!(back.display(FAHRENHEIT).to_string(), format!("{reading} °F"));
    }
    assert_eq!(format!("{:>#11.1}", CELSIUS.at(20.0).display(FAHRENHEIT)), "  68.0 degF");
    for reading in [1e-20, 0.1 + 0.2, f64::INFINITY, f64::NAN] {
        assert_eq!(CELSIUS.at(reading).display(CELSIUS).to_string(), format!("{reading} °C"));
    }
    assert_eq!(CELSIUS.at(f64::INFINITY).display(FAHRENHEIT).to_string(), "inf °F");
}
