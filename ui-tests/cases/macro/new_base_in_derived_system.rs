//~ would be a new base dimension
mod lab {
    engmath::system_of_units! {
        system Lab from engmath::si;
        base unit meter;
        dimension Money;
    }
}

fn main() {
    let _: lab::Length = 2.0 * lab::units::METER;
}
