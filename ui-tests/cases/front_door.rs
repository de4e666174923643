use engmath::si::{units::*, *};

fn main() {
    let run: Length = 100.0 * METER;
    let speed: Velocity = run / (9.58 * SECOND);
    let mph: f64 = speed.magnitude(MILE / HOUR);
    assert_eq!(format!("{mph:.2}"), "23.35");
    assert_eq!((2.0 * YARD).magnitude(FOOT), 6.0);
}
