//~ Acceleration`, found
use engmath::function::Function;
use engmath::si::{units::*, *};

fn main() {
    let x = Function::new(|t: Time| t * (2.0 * METER / SECOND));
    let _: Function<Time, Acceleration> = x.derivative().shared();
}
