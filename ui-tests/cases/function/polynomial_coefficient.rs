//~ Acceleration)`, not
use engmath::function::Function;
use engmath::si::{units::*, *};

fn main() {
    let (x, v) = (1.0 * METER, 2.0 * METER / SECOND);
    let _ = Function::polynomial(Time::ZERO, (x, v, v));
}
