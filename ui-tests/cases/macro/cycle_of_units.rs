//~ (foot → yard → inch → foot)
mod lab {
    engmath::system_of_units! {
        system Lab;
        dimension Length;
        dimension Time;
        base unit meter "m": Length;
        base unit second "s": Time;
        unit foot = yard / 3;
        unit yard = 36 * inch;
        unit inch = foot / 12;
    }
}

fn main() {
    let _: lab::Length = 2.0 * lab::units::METER;
}
