//~ could truncate or overflow
use engmath::si::units::*;

fn main() {
    let _ = FOOT * 3_i32;
}
