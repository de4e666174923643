//~ must be a multiple of 1/12 from -24 to 24
use engmath::si::units::*;

fn main() {
    let big = (3.0 * METER).powi::<24>();
    let _ = big * big;
}
