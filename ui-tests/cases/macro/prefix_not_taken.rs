//~ `meter` does not take the prefix `kilo`
mod lab {
    engmath::system_of_units! {
        system Lab;
        dimension Length;
        dimension Time;
        base unit meter "m": Length;
        base unit second "s": Time;
        prefix kilo "k" = 1e3;
        unit league = 4 * kilometer;
    }
}

fn main() {
    let _: lab::Length = 2.0 * lab::units::METER;
}
