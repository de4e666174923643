//~ found `Quantity<Energy>`
use engmath::function::Function;
use engmath::si::{units::*, *};

fn main() {
    let load = Function::<Length, Force>::constant(1.0 * NEWTON);
    let _: Power = load.integral(Length::ZERO, 1.0 * METER).unwrap().value();
}
