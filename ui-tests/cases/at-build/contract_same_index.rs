//~ two different indices
use engmath::si::units::*;
use engmath::tensor::*;

frame!(Body);

fn main() {
    let _ = Body::dyad([[1.0; 3]; 3], METER).contract::<1, 1>();
}
