//~ expected `Quantity<Time>`, found `Quantity<Length>`
use engmath::function::Function;
use engmath::si::{units::*, *};

fn main() {
    let x = Function::new(|t: Time| t * (2.0 * METER / SECOND));
    let _ = x.value_at(1.0 * METER);
}
