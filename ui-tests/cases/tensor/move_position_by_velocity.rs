//~ Velocity` to `
use engmath::si::units::*;
use engmath::tensor::*;

frame!(Body);

fn main() {
    let p = Body::position([1.0, 2.0, 3.0], METER);
    let v = Body::vector([1.0, 2.0, 3.0], METER / SECOND);
    let _ = p + v;
}
