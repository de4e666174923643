//~ `m` is a symbol; write the name, `meter`
mod lab {
    engmath::system_of_units! {
        system Lab;
        dimension Length;
        dimension Time;
        base unit meter "m": Length;
        base unit second "s": Time;
        unit foot = 0.3048 * m;
    }
}

fn main() {
    let _: lab::Length = 2.0 * lab::units::METER;
}
