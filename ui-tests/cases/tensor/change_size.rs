//~ SameSize<Axes<2>>
use engmath::si::units::*;
use engmath::tensor::*;

frame!(Body; Sheet: 2);

fn main() {
    let basis = Basis::about_z(5.0 * DEGREE).unwrap();
    let _ = FrameChange::<Body, Sheet>::new(basis);
}
