//~ expected `Quantity<Temperature>`, found `Point<Celsius>`
use engmath::si::{units::*, *};

fn main() {
    let _: Temperature = CELSIUS.at(10.0);
}
