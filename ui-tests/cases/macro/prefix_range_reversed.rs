//~ a range runs from a smaller prefix
mod lab {
    engmath::system_of_units! {
        system Lab;
        dimension Length;
        dimension Time;
        base unit meter "m": Length;
        base unit second "s": Time;
        prefix kilo "k" = 1e3;
        prefix milli "m" = 1e-3;
        #[prefixes(kilo..milli)]
        unit foot = 0.3048 * meter;
    }
}

fn main() {
    let _: lab::Length = 2.0 * lab::units::METER;
}
