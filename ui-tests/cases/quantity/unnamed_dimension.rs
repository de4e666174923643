//~ found `Quantity<(m<5>, kg<-1>, s<-2>)>`
use engmath::si::{units::*, *};

fn main() {
    let _f: Force = (1.0 * METER).powi::<5>() / KILOGRAM / SECOND / SECOND;
}
