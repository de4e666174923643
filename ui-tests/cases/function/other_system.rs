//~ cannot mix quantities of the systems
use engmath::function::Function;
use engmath::si::{units::*, *};

fn main() {
    let x = Function::new(|t: Time| t * (2.0 * METER / SECOND)).shared();
    let _ = x * (1.0 * engmath::cgs::units::GRAM);
}
