//~ cannot subtract
//~ Rank<Mohs>
use engmath::si::units::*;

fn main() {
    let _ = MOHS.at(7.0).unwrap() - MOHS.at(3.0).unwrap();
}
