//! A ball thrown straight up: velocity and acceleration from its altitude, and back again.

use engmath::Error;
use engmath::function::Function;
use engmath::si::{constants::STANDARD_GRAVITY, units::*, *};

fn thrown_up(speed: Velocity) -> Function<Time, Length> {
    let landing = 2.0 * speed / STANDARD_GRAVITY;
    Function::polynomial(Time::ZERO, (Length::ZERO, speed, -STANDARD_GRAVITY / 2.0))
        .on(Time::ZERO..=landing)
        .shared()
}

fn main() -> Result<(), Error> {
    let launch = 20.0 * METER / SECOND;
    let altitude = thrown_up(launch);
    let velocity = altitude.derivative();
    let acceleration = velocity.derivative();
    let rebuilt = (acceleration.antiderivative(Time::ZERO) + launch).antiderivative(Time::ZERO);

    println!("time    altitude     velocity   acceleration   integrated back");
    for second in 0..=4 {
        let t = f64::from(second) * SECOND;
        let (h, v, a) = (altitude.value_at(t)?, velocity.value_at(t)?, acceleration.value_at(t)?);
        println!("{t:>4} {h:>11.3} {v:>12.3} {a:>14.3} {:>17.3}", rebuilt.value_at(t)?);
    }

    // The velocity is a straight line, so its zero follows from its value and slope.
    let top: Time = -velocity.value_at(Time::ZERO)? / acceleration.value_at(Time::ZERO)?;
    let apex: Length = velocity.integral(Time::ZERO, top)?.value();
    println!("apex: {apex:.3} after {top:.3}");

    if let Err(error) = altitude.value_at(5.0 * SECOND) {
        println!("after landing: {error}");
    }
    Ok(())
}
