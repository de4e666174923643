//~ is not a kind of
//~ Torque
//~ Force
use engmath::si::{units::*, *};

fn main() {
    let _ = (1.0 * NEWTON).cast_kind::<Torque>();
}
