//~ `Body`, of `Axes<3>`, with the frame `Wind`
use engmath::si::units::*;
use engmath::tensor::*;

frame!(Body; Wind);

fn main() {
    let r = Body::vector([1.0, 2.0, 3.0], METER);
    let s = Wind::vector([1.0, 2.0, 3.0], METER);
    let _ = r + s;
}
