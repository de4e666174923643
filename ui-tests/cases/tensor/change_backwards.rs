//~ starts from the frame `Body`, not from `Wind`
use engmath::si::units::*;
use engmath::tensor::*;

frame!(Body; Wind);

fn main() {
    let turn = FrameChange::<Body, Wind>::new(Basis::about_z(5.0 * DEGREE).unwrap());
    let _ = turn.apply(Wind::vector([1.0, 2.0, 3.0], NEWTON));
}
