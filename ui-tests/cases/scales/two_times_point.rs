//~ cannot multiply a point on the scale `Celsius`
use engmath::si::units::*;

fn main() {
    let _ = 2.0 * CELSIUS.at(10.0);
}
