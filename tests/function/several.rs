//! Functions of several quantities.

use engmath::function::Rule;

use super::*;

type Event = (Length, Length, Length, Time);

/// e⁻ᵗ·sin x·y²·z, in kelvin.
fn field() -> Function<Event, Temperature, impl Rule<Event, Temperature> + Copy> {
    Function::new(|(x, y, z, t): Event| {
        let [x, y, z] = [x, y, z].map(|length| length.magnitude(METER));
        (-t.magnitude(SECOND)).exp() * x.sin() * y * y * z * KELVIN
    })
}

fn at() -> Event {
    (0.5 * METER, 2.0 * METER, 3.0 * METER, 1.0 * SECOND)
}

#[test]
fn partial_derivatives() {
    let (sine, cosine) = (0.5f64.sin() / 1f64.exp(), 0.5f64.cos() / 1f64.exp());
    assert_honest(field().partial::<0>().estimate_at(at()), 12.0 * cosine, 1e-11);
    assert_honest(field().partial::<1>().estimate_at(at()), 12.0 * sine, 1e-11);
    assert_honest(field().partial::<2>().estimate_at(at()), 4.0 * sine, 1e-11);
    assert_honest(field().partial::<3>().estimate_at(at()), -12.0 * sine, 1e-11);
    assert_honest(field().partial::<1>().partial::<1>().estimate_at(at()), 6.0 * sine, 1e-10);
    assert_honest(field().partial::<0>().partial::<3>().estimate_at(at()), -12.0 * cosine, 1e-9);
}

#[test]
fn each_argument_has_its_own_range() {
    let slab = field().on((.., ..=2.0 * METER, .., 2.0 * SECOND..));
    let cause =
        "(0.5 m, 2 m, 3 m, 1 s) is outside the domain (-∞, ∞) × (-∞, 2 m] × (-∞, ∞) × [2 s, ∞)";
    assert_refused(slab.value_at(at()), ErrorKind::Domain, cause);
    assert_refused(slab.along::<0>(at()).value_at(Length::ZERO), ErrorKind::Domain, "outside");
    assert_honest(
        slab.along::<3>(at()).estimate_at(2.0 * SECOND),
        12.0 * 0.5f64.sin() / 2f64.exp(),
        1e-14,
    );
}

#[test]
fn integrals_along_an_axis_and_over_a_box() {
    let along_y = field().along::<1>(at()).integral(Length::ZERO, 3.0 * METER);
    assert_honest(along_y, 27.0 * 0.5f64.sin() / 1f64.exp(), 1e-11);
    let pressure = Function::new(|(x, y): (Length, Length)| {
        1.0 * PASCAL * (x * y / (1.0 * METER * METER)).exp()
    });
    let origin = (Length::ZERO, Length::ZERO);
    let load: Result<Estimate<Force>, Error> =
        pressure.integral(origin, (1.0 * METER, 1.0 * METER));
    let series = (1..20).map(|n| 1.0 / (f64::from(n) * (1..=n).map(f64::from).product::<f64>()));
    assert_honest(load, series.rev().sum(), 1e-12);
    let whole = field().integral((Length::ZERO, Length::ZERO, Length::ZERO, Time::ZERO), at());
    assert_honest(whole, (1.0 - 0.5f64.cos()) * 12.0 * -(-1f64).exp_m1(), 1e-12);
}

#[test]
fn composition_with_a_tuple_gives_the_total_derivative() {
    let clock = Function::<Time, _>::identity();
    let (x, fixed) = (clock * (1.0 * METER / SECOND), Function::constant(1.0 * METER));
    let felt = field().compose((x, fixed, x, clock));
    assert_honest(felt.derivative().estimate_at(1.0 * SECOND), 1f64.cos() / 1f64.exp(), 1e-11);
}

#[test]
fn six_arguments() {
    type Six = (Mass, Length, Time, Length, Time, Dimensionless);
    let f = Function::new(|(m, x, s, y, t, k): Six| k * m * x / s * y / t);
    let (m, s) = (1.0 * METER, 1.0 * SECOND);
    let at = (2.0 * KILOGRAM, 3.0 * m, s, 5.0 * m, s, Dimensionless::from(7.0));
    let found: Result<Estimate<Energy>, Error> = f.partial::<5>().estimate_at(at);
    assert_honest(found, 30.0, 1e-10);
}
