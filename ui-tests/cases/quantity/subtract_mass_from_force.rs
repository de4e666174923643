//~ cannot subtract
//~ Mass
//~ Force
use engmath::si::units::*;

fn main() {
    let _ = 3.0 * NEWTON - 2.0 * POUND;
}
