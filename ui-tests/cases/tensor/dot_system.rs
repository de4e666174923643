//~ cannot mix quantities of the systems
use engmath::si::units::*;
use engmath::tensor::*;

frame!(Body);

fn main() {
    let r = Body::vector([1.0, 2.0, 3.0], METER);
    let s = Body::vector([1.0, 2.0, 3.0], engmath::cgs::units::CENTIMETER);
    let _ = r.dot(s);
}
