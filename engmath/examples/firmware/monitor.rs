//! A battery monitor in integers. It needs neither `std` nor floating point.

use self::board::{units::*, *};

pub mod board {
    engmath::system_of_units! {
        /// What the converter and the timer count, so that no reading needs a factor.
        system Board from engmath::si;

        base unit millivolt;
        base unit microampere;
        base unit millisecond;
        use ohm, watt, coulomb;
    }
}

// A value that the base units could not hold exactly would stop the build here.
const REFERENCE: Voltage<i64> = Voltage::<i64>::exactly(4096, MILLIVOLT).unwrap();
const CUTOFF: Voltage<i64> = Voltage::<i64>::exactly(3, VOLT).unwrap();
const PERIOD: Time<i64> = Time::<i64>::exactly(1, SECOND).unwrap();

/// The counts of the converter at the reference voltage.
const FULL_SCALE: i64 = 4096;

#[derive(Default)]
pub struct Monitor {
    pub drawn: Charge<i64>,
    pub peak: Power<i64>,
}

impl Monitor {
    /// Takes one period's readings, and says whether the cell may stay connected.
    pub fn sample(&mut self, counts: u16, microamperes: i32) -> bool {
        let cell = REFERENCE * i64::from(counts) / FULL_SCALE;
        let load: Current<i64> = (MICROAMPERE * microamperes).cast();
        self.drawn += load * PERIOD;
        self.peak = self.peak.max(cell * load);
        cell >= CUTOFF
    }
}
