//~ a tensor of `Order<1>` with a tensor of `Order<0>`
use engmath::si::units::*;
use engmath::tensor::*;

frame!(Body);

fn main() {
    let r = Body::vector([1.0, 2.0, 3.0], METER);
    let _ = r + 1.0 * METER;
}
