//~ with the frame `Wind`
use engmath::si::units::*;
use engmath::tensor::*;

frame!(Body; Wind);

fn main() {
    let a = Body::dyad([[1.0; 3]; 3], PASCAL);
    let r = Wind::vector([1.0, 2.0, 3.0], METER);
    let _ = a * r;
}
