//~ not orthogonal: Volume = Area^(3/2)
mod lab {
    engmath::system_of_units! {
        system Lab from engmath::si;
        base unit plot: Area = 100 * meter^2;
        base unit vat: Volume = 1000 * liter;
    }
}

fn main() {
    let _: lab::Area = 2.0 * lab::units::PLOT;
}
