//~ the range is empty
mod lab {
    engmath::system_of_units! {
        system Lab;
        dimension Length;
        dimension Time;
        base unit meter "m": Length;
        base unit second "s": Time;
        ordinal grade = 5..=1;
    }
}

fn main() {
    let _: lab::Length = 2.0 * lab::units::METER;
}
