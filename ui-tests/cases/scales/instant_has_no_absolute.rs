//~ not anchored to an absolute zero
use engmath::si::units::*;

fn main() {
    let _ = UNIX_TIME.at(10.0).absolute();
}
