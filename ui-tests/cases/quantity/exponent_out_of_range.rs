//~ found `Quantity<ExponentOutOfRange<Si>>`
use engmath::si::{units::*, *};

fn main() {
    let big = (3.0 * METER).powi::<24>();
    let _: Length = big * METER / big;
}
