//~ `Body`, of `Axes<3>`, with the frame `Sheet`, of `Axes<2>`
use engmath::si::units::*;
use engmath::tensor::*;

frame!(Body; Sheet: 2);

fn main() {
    let r = Body::vector([1.0, 2.0, 3.0], METER);
    let s = Sheet::vector([1.0, 2.0], METER);
    let _ = r + s;
}
