//~ the reciprocal of an integer
use engmath::si::units::*;

fn main() {
    let _ = (SECOND * 2_i32).recip();
}
