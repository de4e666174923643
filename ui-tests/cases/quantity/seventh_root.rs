//~ the degree must be from 1 to 12, but not 7 or 11
use engmath::si::units::*;

fn main() {
    let _ = (3.0 * METER).pow::<1, 7>();
}
