//~ cannot express `volt`
mod lab {
    engmath::system_of_units! {
        system Lab from engmath::si;
        base unit meter;
        use volt;
    }
}

fn main() {
    let _: lab::Length = 2.0 * lab::units::METER;
}
