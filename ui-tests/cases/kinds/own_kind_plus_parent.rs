//~ cannot add
//~ Preload
//~ Force
use engmath::si::units::*;

mod bolts {
    engmath::system_of_units! {
        system Bolts extends engmath::si;
        kind Preload: Force;
    }
}

fn main() {
    let _ = bolts::Preload::from_standard(1.0) + 1.0 * NEWTON;
}
