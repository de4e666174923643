//~ both functions must take the same arguments
use engmath::function::Function;
use engmath::si::{units::*, *};

fn main() {
    let x = Function::new(|t: Time| t * (2.0 * METER / SECOND)).shared();
    let y = Function::new(|m: Mass| m * (1.0 * METER / KILOGRAM)).shared();
    let _ = x + y;
}
