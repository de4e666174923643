//~ cannot convert
//~ Current
//~ Force
use engmath::{fps, si};

fn main() {
    let _: fps::Force = (1.0 * si::units::AMPERE).convert();
}
