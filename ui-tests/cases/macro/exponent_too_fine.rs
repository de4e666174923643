//~ has the exponent 1/5
mod lab {
    engmath::system_of_units! {
        system Lab;
        dimension Length;
        dimension Time;
        base unit meter "m": Length;
        base unit second "s": Time;
        dimension Fine = Length^(1/5);
    }
}

fn main() {
    let _: lab::Length = 2.0 * lab::units::METER;
}
