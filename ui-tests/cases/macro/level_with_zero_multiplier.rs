//~ must be finite and not zero
mod lab {
    engmath::system_of_units! {
        system Lab;
        dimension Length;
        dimension Time;
        base unit meter "m": Length;
        base unit second "s": Time;
        level flat = 0 * log10(power / meter);
    }
}

fn main() {
    let _: lab::Length = 2.0 * lab::units::METER;
}
