//~ cannot add `Point<Celsius>` to a point
use engmath::si::units::*;

fn main() {
    let _ = CELSIUS.at(10.0) + CELSIUS.at(20.0);
}
