//~ not orthogonal: Force = Length * Mass / Time^2
mod lab {
    engmath::system_of_units! {
        system Lab from engmath::si;
        base unit meter;
        base unit kilogram;
        base unit second;
        base unit newton;
    }
}

fn main() {
    let _: lab::Length = 2.0 * lab::units::METER;
}
