//! A motor controller in `f32`. `control.rs` is the firmware; this file runs it against a model of
//! the motor on a desktop.

mod control;

use control::{Controller, PERIOD, Sample, TORQUE_CONSTANT};
use engmath::si::{units::*, *};

const RESISTANCE: Resistance<f32> = OHM.of_f32(0.5);
const INDUCTANCE: Inductance<f32> = MILLIHENRY.of_f32(1.0);
const INERTIA: MomentOfInertia<f32> = KILOGRAM.times(SQUARE_CENTIMETER).of_f32(1.0);
const LOAD: Torque<f32> = MILLINEWTON_METER.of_f32(100.0);

/// Starts the loaded motor toward 3000 rpm, and describes it after `periods`.
fn run(winding: Point<Celsius, f32>, periods: u32) -> String {
    let mut controller = Controller::AT_REST;
    let mut motor = Sample { supply: VOLT * 24.0, winding, ..Sample::default() };
    for _ in 0..periods {
        let applied = controller.step(RPM * 3000.0, motor) * motor.supply;
        let across = applied - RESISTANCE * motor.current - TORQUE_CONSTANT * motor.speed;
        motor.current += across / INDUCTANCE * PERIOD;
        motor.speed += (TORQUE_CONSTANT * motor.current - LOAD) / INERTIA * PERIOD;
    }
    let elapsed = (PERIOD * periods as f32).display(MILLISECOND);
    format!("{winding}, {elapsed:.0}: {:.0}, {:.2}", motor.speed.display(RPM), motor.current)
}

fn report() -> [String; 4] {
    [(60.0, 500), (60.0, 5000), (120.0, 500), (120.0, 5000)]
        .map(|(reading, periods)| run(Point::new(reading, CELSIUS), periods))
}

fn main() {
    println!("{}", report().join("\n"));
}

/// The figures are from a separate simulation in Python, on plain numbers in double precision.
#[test]
fn reaches_its_speed_and_derates_when_hot() {
    let expected = [
        "60 °C, 50 ms: 1891 rpm, 10.00 A",
        "60 °C, 500 ms: 3000 rpm, 2.00 A",
        "120 °C, 50 ms: 707 rpm, 5.00 A",
        "120 °C, 500 ms: 3000 rpm, 2.00 A",
    ];
    assert_eq!(report(), expected);
}

#[test]
fn stops_driving_on_overheating_or_a_bad_reading() {
    let duty = |sample| { Controller::AT_REST }.step(RPM * 3000.0, sample);
    let sound = Sample { supply: VOLT * 24.0, ..Sample::default() };
    assert!(duty(sound) > 0.0);
    assert_eq!(duty(Sample { winding: Point::new(150.0, CELSIUS), ..sound }), 0.0);
    assert_eq!(duty(Sample { current: AMPERE * f32::NAN, ..sound }), 0.0);
    assert_eq!(duty(Sample::default()), 0.0);
}
