//~ cannot add
//~ Activity
//~ Frequency
use engmath::si::units::*;

fn main() {
    let _ = 1.0 * BECQUEREL + 1.0 * HERTZ;
}
