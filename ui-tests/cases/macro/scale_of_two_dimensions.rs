//~ the scale's step is `Length`, but its origin is `Time`
mod lab {
    engmath::system_of_units! {
        system Lab;
        dimension Length;
        dimension Time;
        base unit meter "m": Length;
        base unit second "s": Time;
        scale odd = meter from 3 * second;
    }
}

fn main() {
    let _: lab::Length = 2.0 * lab::units::METER;
}
