//~ with the frame `Wind`
use engmath::si::units::*;
use engmath::tensor::*;

frame!(Body; Wind);

fn main() {
    let p = Body::position([1.0, 2.0, 3.0], METER);
    let q = Wind::position([1.0, 2.0, 3.0], METER);
    let _ = p - q;
}
