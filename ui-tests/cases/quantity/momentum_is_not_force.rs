//~ expected `Quantity<Force>`, found `Quantity<Momentum>`
use engmath::si::{units::*, *};

fn main() {
    let (mass, velocity) = (2.0 * KILOGRAM, 3.0 * METER / SECOND);
    let _f: Force = mass * velocity;
}
