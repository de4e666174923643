//~ do not measure from a common origin
use engmath::si::units::*;

fn main() {
    let _ = CELSIUS.at(10.0) - BAR_GAUGE.at(1.0);
}
