//~ a symbol cannot be empty
mod lab {
    engmath::system_of_units! {
        system Lab;
        dimension Length;
        dimension Time;
        base unit meter "m": Length;
        base unit second "s": Time;
        unit foot "" = 0.3048 * meter;
    }
}

fn main() {
    let _: lab::Length = 2.0 * lab::units::METER;
}
