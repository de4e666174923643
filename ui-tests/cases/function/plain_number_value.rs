//~ cannot be the value of a function quantity
use engmath::function::Function;
use engmath::si::{units::*, *};

fn main() {
    let _ = Function::new(|t: Time| t.magnitude(SECOND));
}
