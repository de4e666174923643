//! Cascaded speed and current loops for a DC motor, in `f32`. It needs neither `std` nor `alloc`.

use core::ops::Mul;

use engmath::si::{units::*, *};
use engmath::{Dimension, Quantity, Quot};

pub const PERIOD: Time<f32> = MICROSECOND.of_f32(100.0);
pub const TORQUE_CONSTANT: TorqueConstant<f32> = MILLINEWTON_METER.per(AMPERE).of_f32(50.0);
const BACK_EMF: BackEmfConstant<f32> = MILLIVOLT.per(RPM).of_f32(5.236);
const TOP_SPEED: AngularVelocity<f32> = RPM.of_f32(4000.0);
const PEAK_CURRENT: Current<f32> = AMPERE.of_f32(10.0);
const DERATE_FROM: Point<Celsius, f32> = Point::new(100.0, CELSIUS);
const SHUT_DOWN_AT: Point<Celsius, f32> = Point::new(140.0, CELSIUS);

type Per<A, B> = Quantity<Quot<A, B>, f32>;

/// A proportional–integral loop with gains of the types `P` and `I`, and an output of `D`.
struct Pi<P, I, D> {
    proportional: P,
    integral: I,
    sum: Quantity<D, f32>,
}

impl<P, I, D: Dimension> Pi<P, I, D> {
    fn step<E: Copy>(
        &mut self,
        error: E,
        forward: Quantity<D, f32>,
        limit: Quantity<D, f32>,
    ) -> Quantity<D, f32>
    where
        P: Copy + Mul<E, Output = Quantity<D, f32>>,
        I: Copy + Mul<Time<f32>, Output = P>,
    {
        let sum = self.sum + self.integral * PERIOD * error;
        let wanted = forward + self.proportional * error + sum;
        // The sum stands still while the output is at its limit, so that it does not wind up.
        if wanted.abs() <= limit {
            self.sum = sum;
        }
        wanted.max(-limit).min(limit)
    }
}

/// What the sensors read in one period.
#[derive(Clone, Copy, Default)]
pub struct Sample {
    pub speed: AngularVelocity<f32>,
    pub current: Current<f32>,
    pub supply: Voltage<f32>,
    pub winding: Point<Celsius, f32>,
}

pub struct Controller {
    speed: Pi<Per<dim::Torque, dim::AngularVelocity>, Per<dim::Torque, dim::Angle>, dim::Torque>,
    current: Pi<Resistance<f32>, Per<dim::Voltage, dim::Charge>, dim::Voltage>,
}

impl Controller {
    pub const AT_REST: Self = Self {
        speed: Pi {
            proportional: MILLINEWTON_METER.per(RPM).of_f32(1.0),
            integral: MILLINEWTON_METER.per(RPM.times(SECOND)).of_f32(20.0),
            sum: Torque::ZERO,
        },
        current: Pi {
            proportional: VOLT.per(AMPERE).of_f32(2.0),
            integral: VOLT.per(AMPERE.times(MILLISECOND)).of_f32(1.0),
            sum: Voltage::ZERO,
        },
    };

    /// The duty cycle for the next period, from −1 to 1.
    pub fn step(&mut self, target: AngularVelocity<f32>, sample: Sample) -> f32 {
        let Sample { speed, current, supply, winding } = sample;
        let is_sound = [target, speed].iter().all(|speed| speed.is_finite())
            && current.is_finite()
            && supply.is_finite()
            && winding.is_finite();
        if !(is_sound && supply > Voltage::ZERO && winding < SHUT_DOWN_AT) {
            *self = Self::AT_REST;
            return 0.0;
        }
        let derating = ((SHUT_DOWN_AT - winding) / (SHUT_DOWN_AT - DERATE_FROM)).clamp(0.0, 1.0);
        let most_torque = TORQUE_CONSTANT * PEAK_CURRENT * derating;

        let error = target.clamp(-TOP_SPEED, TOP_SPEED) - speed;
        let torque = self.speed.step(error, Torque::ZERO, most_torque);
        let error = torque / TORQUE_CONSTANT - current;
        (self.current.step(error, BACK_EMF * speed, supply) / supply).into()
    }
}
