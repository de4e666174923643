//~ a negative constant has no root
mod lab {
    engmath::system_of_units! {
        system Lab;
        dimension Length;
        dimension Time;
        base unit meter "m": Length;
        base unit second "s": Time;
        constant debt = -4;
        constant odd = debt^(1/2);
    }
}

fn main() {
    let _: lab::Length = 2.0 * lab::units::METER;
}
