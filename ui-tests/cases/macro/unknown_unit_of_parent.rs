//~ did you mean `yard`
mod lab {
    engmath::system_of_units! {
        system Lab extends engmath::si;
        unit bolt = 40 * yrad;
    }
}

fn main() {
    let _ = 2.0 * lab::units::BOLT;
}
