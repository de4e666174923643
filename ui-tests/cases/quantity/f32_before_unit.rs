//~ only an `f64` can stand before a unit
use engmath::si::units::*;

fn main() {
    let _ = 3.0_f32 * METER;
}
