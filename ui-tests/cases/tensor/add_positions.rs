//~ only a vector can be added to a position
use engmath::si::units::*;
use engmath::tensor::*;

frame!(Body);

fn main() {
    let p = Body::position([1.0, 2.0, 3.0], METER);
    let _ = p + p;
}
