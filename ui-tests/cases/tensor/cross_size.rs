//~ HasCrossProduct
use engmath::si::units::*;
use engmath::tensor::*;

frame!(Space: 4);

fn main() {
    let r = Space::vector([1.0; 4], METER);
    let _ = r.cross(r);
}
