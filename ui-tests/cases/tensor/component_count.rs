//~ expected an array with a size of 3
use engmath::si::units::*;
use engmath::tensor::*;

frame!(Body);

fn main() {
    let _ = Body::vector([1.0, 2.0], METER);
}
