//~ more than 38 digits
mod lab {
    engmath::system_of_units! {
        system Lab;
        dimension Length;
        dimension Time;
        base unit meter "m": Length;
        base unit second "s": Time;
        unit long = 1234567890.1234567890123456789012345678901 * meter;
    }
}

fn main() {
    let _: lab::Length = 2.0 * lab::units::METER;
}
