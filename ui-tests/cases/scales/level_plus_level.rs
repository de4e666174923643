//~ expected `Gain`, found `Level<DecibelMilliwatt>`
use engmath::si::units::*;

fn main() {
    let _ = DECIBEL_MILLIWATT.at(10.0) + DECIBEL_MILLIWATT.at(10.0);
}
