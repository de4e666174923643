//~ beyond the range of `f64`
mod lab {
    engmath::system_of_units! {
        system Lab;
        dimension Length;
        dimension Time;
        base unit meter "m": Length;
        base unit second "s": Time;
        constant far = 1e400 * meter;
    }
}

fn main() {
    let _: lab::Length = 2.0 * lab::units::METER;
}
