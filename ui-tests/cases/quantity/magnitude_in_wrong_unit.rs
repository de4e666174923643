//~ cannot measure
//~ Length
//~ Time
use engmath::si::units::*;

fn main() {
    let _ = (3.0 * METER).magnitude(SECOND);
}
