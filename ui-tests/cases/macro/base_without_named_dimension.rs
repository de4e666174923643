//~ has no name
mod lab {
    engmath::system_of_units! {
        system Lab from engmath::si;
        base unit odd = meter^7;
    }
}

fn main() {}
