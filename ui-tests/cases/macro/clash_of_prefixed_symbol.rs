//~ `inch` with the prefix `milli` is `min`
mod lab {
    engmath::system_of_units! {
        system Lab;
        dimension Length;
        dimension Time;
        base unit meter "m": Length;
        base unit second "s": Time;
        prefix milli "m" = 1e-3;
        unit minute "min" = 60 * second;
        #[prefixes(milli)]
        unit inch "in" = 0.0254 * meter;
    }
}

fn main() {
    let _: lab::Length = 2.0 * lab::units::METER;
}
