//~ but its definition is `AngularVelocity`
mod lab {
    engmath::system_of_units! {
        system Lab extends engmath::si;
        unit spin: Frequency = revolution / second;
    }
}

fn main() {}
