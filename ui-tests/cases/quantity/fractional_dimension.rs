//~ found `Quantity<(m<3, 2>, kg, s<-2>)>`
use engmath::si::{units::*, *};

fn main() {
    let _f: Force = 1.0 * NEWTON * (1.0 * METER).sqrt();
}
