//~ cannot add
//~ Length
//~ Time
use engmath::si::units::*;

fn main() {
    let (length, time) = (3.0 * METER, 2.0 * SECOND);
    let _ = length + time;
}
