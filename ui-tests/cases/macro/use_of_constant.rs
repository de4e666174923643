//~ is not a unit of the source
mod lab {
    engmath::system_of_units! {
        system Lab from engmath::si;
        base unit meter;
        use standard_gravity;
    }
}

fn main() {
    let _: lab::Length = 2.0 * lab::units::METER;
}
