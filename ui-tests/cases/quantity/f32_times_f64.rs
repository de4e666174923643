//~ to_f32()
use engmath::si::{constants::STANDARD_GRAVITY, units::*};

fn main() {
    let _ = (KILOGRAM * 2.0_f32) * STANDARD_GRAVITY;
}
