//~ must be a multiple of 1/12 from -24 to 24
use engmath::si::units::*;

fn main() {
    let _ = (3.0 * METER).pow::<1, 4>().sqrt();
}
