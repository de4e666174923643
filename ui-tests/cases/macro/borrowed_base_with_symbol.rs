//~ is taken as it is
mod lab {
    engmath::system_of_units! {
        system Lab from engmath::si;
        base unit meter "mtr";
    }
}

fn main() {
    let _: lab::Length = 2.0 * lab::units::METER;
}
