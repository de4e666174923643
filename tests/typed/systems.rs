//! Systems that take base units from others, and systems that extend others.

use std::time::Duration;

use engmath::si::{self, units::*};
use engmath::{Dimension, Quantity, Quot};

use crate::assert_close;

mod commerce {
    engmath::system_of_units! {
        system Commerce extends engmath::si;
        dimension Money;
        dimension PricePerLength = Money / Length;
        dimension Wage = Money / Time;
        base unit dollar "$" "USD": Money;
        unit cent = dollar / 100;
    }
}

mod staffing {
    engmath::system_of_units! {
        system Staffing extends super::commerce;
        dimension Headcount;
        dimension Pay = Wage / Headcount;
        base unit person: Headcount;
    }
}

mod pennies {
    engmath::system_of_units! {
        system Pennies from super::commerce;
        base unit cent;
        base unit millisecond;
    }
}

mod orbital {
    engmath::system_of_units! {
        /// A basis with no length, mass or time in it.
        system Orbital from engmath::si;
        base unit pace: Velocity = 2 * meter / second;
        base unit field: Area = 9 * meter^2;
        base unit kilojoule;
    }
}

mod fine {
    engmath::system_of_units! {
        system Fine from super::orbital;
        base unit step: Length = field^(1/2) / 30;
    }
}

use commerce::units::DOLLAR;

#[test]
fn any_orthogonal_set_can_be_a_basis() {
    // The unit of length is 3 m, so that of time is 1.5 s and that of mass 1000 J / (2 m/s)².
    assert_eq!((6.0 * METER).magnitude_in_system::<orbital::Orbital>(), 2.0);
    assert_eq!((6.0 * SECOND).convert::<orbital::Time>().standard_magnitude(), 4.0);
    assert_eq!(orbital::Mass::from_standard(1.0).convert::<si::Mass>(), 250.0 * KILOGRAM);
    assert_eq!(orbital::Time::from(Duration::from_secs(3)), orbital::Time::from_standard(2.0));
}

#[test]
fn a_system_can_be_measured_against_a_derived_one() {
    assert_eq!((1.0 * METER).convert::<fine::Length>(), 10.0 * fine::units::STEP);
    assert_eq!((1.0 * orbital::units::FIELD).magnitude_in_system::<fine::Fine>(), 900.0);
}

#[cfg(all(feature = "cgs", feature = "fps"))]
#[test]
fn cgs_and_foot_pound_second() {
    use engmath::{cgs, fps};
    assert_eq!((1.0 * NEWTON).convert::<cgs::Force>().to_string(), "100000 dyn");
    let mass: fps::Mass =
        6.0 * fps::units::POUND_FORCE / (2.0 * fps::units::FOOT / fps::units::SECOND.powi::<2>());
    assert_eq!(mass.to_string(), "3 slug");
    // NIST SP 811: 1 slug = 14.593 90 kg; from the definitions, 0.45359237 × 9.80665 / 0.3048.
    assert_close(
        mass.convert::<cgs::Mass>().standard_magnitude(),
        3000.0 * 0.45359237 * 9.80665 / 0.3048,
    );
    let torque: fps::Torque = (0.3048 * 4.448_221_615_260_5 * NEWTON_METER).convert();
    let power: fps::Power = torque * (2.0 * fps::units::RADIAN / fps::units::SECOND);
    assert_close(power.standard_magnitude(), 2.0);
}

fn per_second<D: Dimension<System = si::Si>>(x: Quantity<D>) -> Quantity<Quot<D, si::dim::Time>> {
    x / (1.0 * SECOND)
}

#[test]
fn money_mixes_with_si() {
    let price: commerce::PricePerLength = 2.5 * DOLLAR / METER;
    let cost: commerce::Money = price * (4.0 * METER);
    let length: si::Length = cost / price;
    assert_eq!((cost, 4.0 * METER * price, length), (10.0 * DOLLAR, cost, 4.0 * METER));
    assert_eq!((cost / (2.0 * KILOGRAM)).to_string(), "5 $/kg");
    let wage: commerce::Wage = per_second(cost);
    assert_eq!(wage.magnitude_in_system::<pennies::Pennies>(), 1.0);
}

#[test]
fn the_papers_inflation_rate() {
    let year = 365.25 * 24.0 * HOUR;
    let (before, after) = (200.0 * DOLLAR, 206.0 * DOLLAR);
    let inflation: si::Frequency = (after - before) / before / year;
    assert_close((inflation * year).into(), 0.03);
    assert_close(
        (before * (inflation * 2.0 * year).exp()).magnitude(DOLLAR),
        200.0 * 0.06_f64.exp(),
    );
}

#[test]
fn an_extension_can_be_extended() {
    let pay: staffing::Pay = 36.0 * DOLLAR / HOUR / staffing::units::PERSON;
    let wage: commerce::Wage = 3.0 * staffing::units::PERSON * pay;
    let time: si::Time = 54.0 * DOLLAR / wage;
    assert_close(time.magnitude(MINUTE), 30.0);
}
