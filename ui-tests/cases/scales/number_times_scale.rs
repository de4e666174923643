//~ `Celsius` is a scale, not a unit
use engmath::si::units::*;

fn main() {
    let _ = 20.0 * CELSIUS;
}
