//~ cannot express
//~ Current
use engmath::{fps, si};

fn main() {
    let _ = (1.0 * si::units::AMPERE).magnitude_in_system::<fps::Fps>();
}
