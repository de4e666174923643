//~ a plain decimal number
mod lab {
    engmath::system_of_units! {
        system Lab;
        dimension Length;
        dimension Time;
        base unit meter "m": Length;
        base unit second "s": Time;
        unit foot = 0.3048f64 * meter;
    }
}

fn main() {
    let _: lab::Length = 2.0 * lab::units::METER;
}
