//~ no argument number 2
use engmath::function::Function;
use engmath::si::*;

fn main() {
    let speed = Function::new(|(x, t): (Length, Time)| x / t);
    let _ = speed.partial::<2>();
}
