//~ has no axis called 'z'
use engmath::si::units::*;
use engmath::tensor::*;

frame!(Sheet: 2);

fn main() {
    let _ = Sheet::vector([1.0, 2.0], METER).z();
}
