//~ Torque
use engmath::si::units::*;
use engmath::tensor::*;

frame!(Body);

fn main() {
    let r = Body::vector([1.0, 2.0, 3.0], METER);
    let f = Body::vector([1.0, 2.0, 3.0], NEWTON);
    let _: Vector<engmath::si::dim::Energy, Body> = r.cross(f);
}
