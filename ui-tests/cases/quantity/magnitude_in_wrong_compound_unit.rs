//~ cannot measure
//~ Length
//~ Velocity
use engmath::si::units::*;

fn main() {
    let _ = (3.0 * METER).magnitude(KILOMETER / HOUR);
}
