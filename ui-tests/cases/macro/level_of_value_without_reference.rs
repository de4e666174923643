//~ give `value` a reference
mod lab {
    engmath::system_of_units! {
        system Lab;
        dimension Length;
        dimension Time;
        base unit meter "m": Length;
        base unit second "s": Time;
        level odd = log10(value);
    }
}

fn main() {
    let _: lab::Length = 2.0 * lab::units::METER;
}
