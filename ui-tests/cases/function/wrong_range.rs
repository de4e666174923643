//~ this is not a domain
use engmath::function::Function;
use engmath::si::{units::*, *};

fn main() {
    let x = Function::new(|t: Time| t * (2.0 * METER / SECOND));
    let _ = x.on(1.0 * METER..);
}
