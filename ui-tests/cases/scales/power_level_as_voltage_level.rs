//~ do not measure the same thing
use engmath::si::units::*;

fn main() {
    let _ = DECIBEL_MILLIWATT.at(10.0).reading(DECIBEL_VOLT);
}
