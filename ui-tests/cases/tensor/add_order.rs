//~ a tensor of `Order<1>` with a tensor of `Order<2>`
use engmath::si::units::*;
use engmath::tensor::*;

frame!(Body);

fn main() {
    let r = Body::vector([1.0, 2.0, 3.0], METER);
    let a = Body::dyad([[1.0; 3]; 3], METER);
    let _ = r + a;
}
