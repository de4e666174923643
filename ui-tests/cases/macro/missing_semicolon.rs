//~ expected `;`
mod lab {
    engmath::system_of_units! {
        system Lab;
        dimension Length;
        dimension Time;
        base unit meter "m": Length;
        base unit second "s": Time;
        unit foot = 0.3048 * meter
        unit yard = 3 * foot;
    }
}

fn main() {
    let _: lab::Length = 2.0 * lab::units::METER;
}
