//~ is declared as `Length`, but its definition is `Length / Time`
mod lab {
    engmath::system_of_units! {
        system Lab;
        dimension Length;
        dimension Time;
        base unit meter "m": Length;
        base unit second "s": Time;
        unit knot: Length = 0.5 * meter / second;
    }
}

fn main() {
    let _: lab::Length = 2.0 * lab::units::METER;
}
