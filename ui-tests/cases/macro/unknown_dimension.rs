//~ unknown dimension `Lenght`; did you mean `Length`?
mod lab {
    engmath::system_of_units! {
        system Lab;
        dimension Length;
        dimension Time;
        base unit meter "m": Length;
        base unit second "s": Time;
        dimension Area = Lenght^2;
        dimension Volume = Area * Length;
    }
}

fn main() {
    let _: lab::Length = 2.0 * lab::units::METER;
}
