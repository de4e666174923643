//~ the uncertainty of `span` cannot be worked out
mod lab {
    engmath::system_of_units! {
        system Lab;
        dimension Length;
        dimension Time;
        base unit meter "m": Length;
        base unit second "s": Time;
        #[measured]
        unit cubit = 0.52 * meter;
        constant span = cubit / 2;
    }
}

fn main() {
    let _: lab::Length = 2.0 * lab::units::METER;
}
