//~ not orthogonal: Velocity = Length / Time
mod lab {
    engmath::system_of_units! {
        system Lab;
        dimension Length;
        dimension Time;
        base unit meter "m": Length;
        base unit second "s": Time;
        dimension Velocity = Length / Time;
        base unit knot: Velocity;
    }
}

fn main() {
    let _: lab::Length = 2.0 * lab::units::METER;
}
