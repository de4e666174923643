//~ too large to work out
mod lab {
    engmath::system_of_units! {
        system Lab;
        dimension Length;
        dimension Time;
        base unit meter "m": Length;
        base unit second "s": Time;
        unit vast = 1e30000^2000000 * meter;
    }
}

fn main() {
    let _: lab::Length = 2.0 * lab::units::METER;
}
