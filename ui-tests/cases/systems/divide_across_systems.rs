//~ cannot mix quantities of the systems
use engmath::{fps, si};

fn main() {
    let _ = (1.0 * si::units::METER) / (1.0 * fps::units::SECOND);
}
