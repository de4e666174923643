//~ a fraction in brackets
mod lab {
    engmath::system_of_units! {
        system Lab;
        dimension Length;
        dimension Time;
        base unit meter "m": Length;
        base unit second "s": Time;
        dimension Root = Length^0.5;
    }
}

fn main() {
    let _: lab::Length = 2.0 * lab::units::METER;
}
