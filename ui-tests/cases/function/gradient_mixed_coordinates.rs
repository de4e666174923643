//~ has no gradient
use engmath::function::Function;
use engmath::si::*;

engmath::tensor::frame!(Plate: 2);

fn main() {
    let speed = Function::new(|(x, t): (Length, Time)| x / t);
    let _ = speed.gradient::<Plate>();
}
