//~ Length
//~ is not a plain number
use engmath::si::units::*;

fn main() {
    let _ = 3.0 * METER + 1.0;
}
