//~ Length
//~ Time
use engmath::si::units::*;

fn main() {
    let _ = 3.0 * METER < 2.0 * SECOND;
}
