//! Tensor values and gradients.

use engmath::tensor::{Dyad, Frame, Vector, frame};

use super::*;

frame!(Lab; Sheet: 2);

#[test]
fn a_vector_polynomial_is_exact() {
    let start = Lab::vector([0.0, 0.0, 10.0], METER);
    let launch = Lab::vector([3.0, 0.0, 4.0], METER / SECOND);
    let gravity = Lab::vector([0.0, 0.0, -10.0], METER / SECOND / SECOND);
    let path: Function<Time, Vector<dim::Length, Lab>> =
        Function::polynomial(Time::ZERO, (start, launch, gravity / 2.0)).shared();
    let (velocity, t) = (path.derivative(), 1.0 * SECOND);
    assert_eq!(velocity.value_at(t), Ok(launch + gravity * t));
    assert_eq!(velocity.derivative().value_at(t), Ok(gravity));
    assert_eq!(
        velocity.integral(Time::ZERO, t).unwrap().value(),
        (&path - start).value_at(t).unwrap()
    );
    assert_eq!((start - &path).value_at(t), Ok(Lab::vector([-3.0, 0.0, 1.0], METER)));
    assert_honest(velocity.map(|v| v.norm()).derivative().estimate_at(Time::ZERO), -8.0, 1e-10);

    let clock = Function::<Time, _>::identity();
    let rebuilt = start + clock * launch + clock * (gravity * clock) / 2.0;
    assert_eq!((rebuilt - &path).value_at(3.0 * t), Ok(Vector::<dim::Length, Lab>::ZERO));
    assert_eq!((start / clock).value_at(2.0 * t), Ok(start / (2.0 * t)));
}

#[test]
fn circular_motion() {
    let orbit = Function::new(|t: Time| {
        let (sine, cosine) = f64::sin_cos(3.0 * t.magnitude(SECOND));
        Sheet::vector([2.0 * cosine, 2.0 * sine], METER)
    });
    let pull = orbit.derivative().derivative().estimate_at(0.4 * SECOND).unwrap();
    let truth = orbit.value_at(0.4 * SECOND).unwrap() * (-9.0 / SECOND / SECOND);
    assert!((pull.value() - truth).norm() <= pull.error().norm());
    assert!(pull.error().norm() < 1e-9 * truth.norm());
}

#[test]
fn a_table_of_dyads_keeps_each_component_in_place() {
    let stress = Sheet::dyad([[1.0, 2.0], [3.0, 4.0]], PASCAL);
    let history =
        Function::linear_table([(Time::ZERO, stress), (2.0 * SECOND, stress * 3.0)]).unwrap();
    let halfway: Dyad<dim::Stress, Sheet> = history.value_at(1.0 * SECOND).unwrap();
    assert_eq!(halfway, stress * 2.0);
    assert_eq!(history.derivative().value_at(Time::ZERO), Ok(stress / SECOND));
    let broken = Function::<Time, _>::constant(Sheet::vector([1.0, f64::NAN], METER));
    assert_refused(broken.value_at(Time::ZERO), ErrorKind::Domain, "no finite value");
}

#[test]
fn the_gradient_of_a_potential_is_a_force() {
    let potential = Function::new(|(x, y, z, t): (Length, Length, Length, Time)| {
        -1.0 * WATT * METER * t / (x * x + y * y + z * z).sqrt()
    });
    let at = (Length::ZERO, 3.0 * METER, 4.0 * METER, 125.0 * SECOND);
    let gradient = potential.gradient::<Lab>();
    let force: Vector<dim::Force, Lab> = (-gradient).value_at(at).unwrap();
    assert!((force - Lab::vector([0.0, -3.0, -4.0], NEWTON)).norm() < 1e-12 * NEWTON);
    let growth = gradient.partial::<3>().value_at(at).unwrap() * at.3;
    assert!((growth + force).norm() < 1e-9 * NEWTON);
}
