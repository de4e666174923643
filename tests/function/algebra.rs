//! Values, domains and operators.

use std::ops::Bound;

use engmath::function::Rule;

use super::*;

#[test]
fn each_kind_of_range_keeps_its_meaning() {
    let (clock, one, two) = (Function::<Time, _>::identity(), 1.0 * SECOND, 2.0 * SECOND);
    assert_eq!(clock.on(one..=two).value_at(two), Ok(two));
    assert_eq!(clock.on(one..two).value_at(one), Ok(one));
    let outside = |found, cause| assert_refused(found, ErrorKind::Domain, cause);
    outside(clock.on(one..two).value_at(two), "2 s is outside the domain [1 s, 2 s)");
    outside(clock.on(..=one).value_at(two), "(-∞, 1 s]");
    outside(clock.on((Bound::Excluded(one), Bound::Unbounded)).value_at(one), "(1 s, ∞)");
    outside(clock.on(two..=one).value_at(one), "which is empty");
    outside(clock.on(f64::NAN * SECOND..).on(one..).value_at(one), "which is empty");
    outside(clock.on(..=one).on(..=two).value_at(two), "(-∞, 1 s]");
    assert!(curve(|_| 1.0).on(..).value_at(f64::NAN * SECOND).is_err());
    assert_eq!(clock.on(one..two).domain(), (Bound::Included(one), Bound::Excluded(two)));
    assert_eq!(format!("{:?}", clock.on(one..)), "Function { domain: [1 s, ∞), .. }");
}

#[test]
fn functions_combine_only_where_both_are_defined() {
    let early = curve(|t| t).on(Time::ZERO..=3.0 * SECOND);
    let late = curve(|t| 2.0 * t).on(2.0 * SECOND..=5.0 * SECOND);
    assert_eq!((&early + &late).value_at(2.5 * SECOND), Ok(7.5 * METER));
    for t in [1.0 * SECOND, 4.0 * SECOND] {
        let cause = "outside the domain [2 s, 3 s]";
        assert_refused((&early + &late).value_at(t), ErrorKind::Domain, cause);
        assert_refused((&early - &late).value_at(t), ErrorKind::Domain, cause);
        assert_refused((&early * &late).value_at(t), ErrorKind::Domain, cause);
        assert_refused((&early / &late).derivative().value_at(t), ErrorKind::Domain, cause);
        assert!((&early + &late).value_or_nan(t).is_nan());
    }
    let apart = early + late.on(4.0 * SECOND..);
    assert_refused(apart.value_at(3.0 * SECOND), ErrorKind::Domain, "their domains overlap");
}

#[test]
fn constants_and_numbers_go_on_either_side() {
    let (x, t, k) = (curve(|t| 2.0 * t), 2.0 * SECOND, 3.0 * NEWTON);
    assert_eq!((&x + 1.0 * METER).value_at(t), Ok(5.0 * METER));
    assert_eq!((1.0 * METER + &x).value_at(t), Ok(5.0 * METER));
    assert_eq!((&x - 1.0 * METER).value_at(t), Ok(3.0 * METER));
    assert_eq!((1.0 * METER - &x).value_at(t), Ok(-3.0 * METER));
    assert_eq!((&x * k).value_at(t), Ok(12.0 * JOULE));
    assert_eq!((k * &x).value_at(t), Ok(12.0 * JOULE));
    assert_eq!((&x / t).value_at(t), Ok(2.0 * METER / SECOND));
    assert_eq!((k / &x).value_at(t), Ok(0.75 * NEWTON / METER));
    assert_eq!((3.0 * &x * 2.0 / 8.0).value_at(t), Ok(3.0 * METER));
    assert_eq!((2.0 / &x).value_at(t), Ok(0.5 / METER));
    assert_eq!((-&x).value_at(t), Ok(-4.0 * METER));
    assert_eq!(x.powi::<2>().sqrt().recip().value_at(t), Ok(0.25 / METER));
}

#[test]
fn what_is_not_finite_is_not_a_value() {
    let clock = Function::<Time, _>::identity();
    let cause = "no finite value at 0 s";
    assert_refused(clock.recip().value_at(Time::ZERO), ErrorKind::Domain, cause);
    assert_refused((clock / clock).value_at(Time::ZERO), ErrorKind::Domain, cause);
    assert_refused(curve(f64::ln).value_at(Time::ZERO), ErrorKind::Domain, cause);
    assert_refused(clock.sqrt().value_at(-1.0 * SECOND), ErrorKind::Domain, "-1 s");
    assert_refused(curve(|_| 1.0).value_at(f64::NAN * SECOND), ErrorKind::Domain, "NaN s");

    // None of these may launder a NaN.
    let (root, t) = (curve(f64::sqrt), -1.0 * SECOND);
    let clamp = |x: Length| x.max(Length::ZERO);
    assert!(Function::new(clamp).compose(&root).value_at(t).is_err());
    let flat = Function::polynomial(Length::ZERO, (1.0 * NEWTON, Stiffness::ZERO));
    assert!(flat.compose(&root).value_at(t).is_err());
    assert!(root.map(clamp).value_at(t).is_err());
    assert!(root.powi::<0>().value_at(t).is_err());
}

#[test]
fn a_composition_needs_the_inner_value_in_the_outer_domain() {
    let load = Function::new(|x: Length| x * (2.0 * NEWTON / METER)).on(..=4.0 * METER);
    let load = load.compose(curve(|t| t * t));
    assert_eq!(load.value_at(2.0 * SECOND), Ok(8.0 * NEWTON));
    let cause = "at 3 s, the inner function's value 9 m is outside the domain (-∞, 4 m]";
    assert_refused(load.value_at(3.0 * SECOND), ErrorKind::Domain, cause);
    assert_refused(load.integral(Time::ZERO, 3.0 * SECOND), ErrorKind::Domain, "inner function");
    assert_honest(load.derivative().estimate_at(2.0 * SECOND), 8.0, 1e-9);
}

#[test]
fn functions_are_stored_returned_and_sent_without_naming_a_closure() {
    fn rate<D: Dimension<System = Si>>(
        f: &Function<Time, Quantity<D>>,
    ) -> Function<Time, Quantity<engmath::Quot<D, dim::Time>>> {
        f.derivative().shared()
    }
    fn ramp(slope: Velocity) -> Function<Time, Length, impl Rule<Time, Length> + Copy> {
        Function::identity() * slope
    }
    #[derive(Clone, Debug)]
    struct Stage {
        moves: Vec<Function<Time, Length>>,
    }

    let slope = 3.0 * METER / SECOND;
    let stage = Stage { moves: vec![ramp(slope).shared(), (ramp(slope) + ramp(slope)).shared()] };
    let speed = std::thread::spawn(move || rate(&stage.moves[1]).estimate_at(Time::ZERO));
    assert_exact(speed.join().unwrap(), 6.0);
}

#[test]
fn rotation_needs_no_casts() {
    let (spin, brake) = (4.0 * RADIAN / SECOND, -1.0 * RADIAN / SECOND / SECOND);
    let angle = Function::polynomial(Time::ZERO, (Angle::ZERO, spin, brake));
    let omega: AngularVelocity = angle.derivative().value_at(1.0 * SECOND).unwrap();
    assert_eq!(omega, 2.0 * RADIAN / SECOND);
    let torque = Function::<Angle, Torque>::constant(3.0 * NEWTON_METER);
    let work: Energy = torque.integral(Angle::ZERO, 2.0 * RADIAN).unwrap().value();
    assert_eq!(work, 6.0 * JOULE);
}

#[test]
fn an_estimate_prints_its_error_unless_it_is_exact() {
    let exact = Function::<Time, _>::identity().estimate_at(2.0 * SECOND).unwrap();
    assert_eq!(exact.to_string(), "2 s");
    let sampled = curve(f64::sin).derivative().estimate_at(Time::ZERO).unwrap();
    assert!(format!("{sampled:.3}").starts_with("1.000 m/s ± "), "{sampled:.3}");
    assert!(format!("{sampled:#}").is_ascii());
}
