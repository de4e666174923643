//~ a power must be from -24 to 24
use engmath::si::units::*;

fn main() {
    let _ = (3.0 * METER).powi::<25>();
}
