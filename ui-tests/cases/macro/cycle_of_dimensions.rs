//~ (Speed → Pace → Speed)
mod lab {
    engmath::system_of_units! {
        system Lab;
        dimension Length;
        dimension Time;
        base unit meter "m": Length;
        base unit second "s": Time;
        dimension Speed = 1 / Pace;
        dimension Pace = 1 / Speed;
    }
}

fn main() {
    let _: lab::Length = 2.0 * lab::units::METER;
}
