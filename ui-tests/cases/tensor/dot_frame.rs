//~ with the frame `Wind`
use engmath::si::units::*;
use engmath::tensor::*;

frame!(Body; Wind);

fn main() {
    let r = Body::vector([1.0, 2.0, 3.0], METER);
    let f = Wind::vector([1.0, 2.0, 3.0], NEWTON);
    let _ = r.dot(f);
}
