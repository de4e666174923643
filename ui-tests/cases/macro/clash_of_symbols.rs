//~ `m` already stands for the unit `meter`
mod lab {
    engmath::system_of_units! {
        system Lab;
        dimension Length;
        dimension Time;
        base unit meter "m": Length;
        base unit second "s": Time;
        unit minute "m" = 60 * second;
    }
}

fn main() {
    let _: lab::Length = 2.0 * lab::units::METER;
}
