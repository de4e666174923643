//~ the system has no name
mod lab {
    engmath::system_of_units! {
        dimension Length;
        dimension Time;
        base unit meter "m": Length;
        base unit second "s": Time;
    }
}

fn main() {
    let _: lab::Length = 2.0 * lab::units::METER;
}
