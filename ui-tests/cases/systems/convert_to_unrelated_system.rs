//~ cannot convert
//~ toy::dim::Length
use engmath::si::units::*;

mod toy {
    engmath::system_of_units! {
        system Toy;
        dimension Length;
        base unit stud: Length;
    }
}

fn main() {
    let _: toy::Length = (1.0 * METER).convert();
}
