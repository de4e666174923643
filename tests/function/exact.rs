//! Polynomials, and what stays exact when they are combined.

use super::*;

/// 1 + 2t + 3t² + 4t³, in metres.
fn cubic() -> Function<Time, Length> {
    let (m, s) = (1.0 * METER, 1.0 * SECOND);
    Function::polynomial(Time::ZERO, (m, 2.0 * m / s, 3.0 * m / s / s, 4.0 * m / s / s / s))
        .shared()
}

#[test]
fn derivatives_of_every_order() {
    let (velocity, t) = (cubic().derivative(), 2.0 * SECOND);
    assert_exact(cubic().estimate_at(t), 49.0);
    assert_exact(velocity.estimate_at(t), 62.0);
    assert_exact(velocity.derivative().estimate_at(t), 54.0);
    assert_exact(velocity.derivative().derivative().estimate_at(t), 24.0);
    assert_exact(velocity.derivative().derivative().derivative().estimate_at(t), 0.0);
}

#[test]
fn operators_keep_derivatives_exact() {
    let (p, t) = (cubic(), 2.0 * SECOND);
    let q = Function::polynomial(1.0 * SECOND, (4.0 * METER, 5.0 * METER / SECOND));
    assert_exact((&p * 2.0 - q + 1.0 * METER).derivative().estimate_at(t), 119.0);
    assert_exact((&p * q).derivative().derivative().estimate_at(t), 54.0 * 9.0 + 2.0 * 62.0 * 5.0);
    assert_exact((&p / q).derivative().estimate_at(t), (62.0 * 9.0 - 49.0 * 5.0) / 81.0);
    assert_exact(q.sqrt().derivative().derivative().estimate_at(t), -25.0 / 4.0 / 27.0);
    assert_exact(q.powi::<-2>().derivative().estimate_at(t), -10.0 / 729.0);
    let later = Function::<Time, _>::identity().powi::<2>() / (2.0 * SECOND);
    assert_exact(p.compose(later).derivative().derivative().estimate_at(t), 54.0 * 4.0 + 62.0);
}

#[test]
fn operators_keep_integrals_exact() {
    let (p, clock, from, to) = (cubic(), Function::<Time, _>::identity(), Time::ZERO, 2.0 * SECOND);
    assert_exact(p.integral(from, to), 30.0);
    assert_exact(p.integral(to, from), -30.0);
    assert_exact((&p * clock / 2.0).integral(from, to), (2.0 + 16.0 / 3.0 + 12.0 + 25.6) / 2.0);
    assert_exact(clock.powi::<12>().integral(from, to), 8192.0 / 13.0);
    assert_exact(p.compose(clock * 2.0).integral(from, 1.0 * SECOND), 15.0);
    assert_exact(p.derivative().integral(from, to), 48.0);
    assert_exact(p.antiderivative(from).integral(from, to), 2.0 + 8.0 / 3.0 + 4.0 + 6.4);
    assert_honest(clock.powi::<20>().integral(from, 1.0 * SECOND), 1.0 / 21.0, 1e-13);
}

#[test]
fn a_distant_origin_loses_no_digits() {
    let epoch = 1.7e9 * SECOND;
    let drift = Function::polynomial(epoch, (Length::ZERO, 1.0 * METER / SECOND)).powi::<4>();
    assert_exact(drift.derivative().estimate_at(epoch + 0.5 * SECOND), 0.5);
    assert_exact(drift.integral(epoch, epoch + 1.0 * SECOND), 0.2);
}

#[test]
fn twelve_coefficients_and_any_number_of_scaled_ones() {
    let c = Dimensionless::from(1.0);
    let sum = Function::polynomial(Dimensionless::ZERO, (c, c, c, c, c, c, c, c, c, c, c, c));
    assert_exact(sum.estimate_at(2.0 * c), 4095.0);
    let sum =
        Function::scaled_polynomial(1.0 * SECOND, 0.5 * SECOND, vec![1.0 * METER; 30]).unwrap();
    assert_exact(sum.derivative().estimate_at(1.5 * SECOND), 2.0 * 435.0);
}

#[test]
fn a_scaled_polynomial_checks_its_numbers() {
    let refused = |origin: f64, step: f64, terms: &[f64], cause| {
        let terms = terms.iter().map(|&term| term * METER);
        let made = Function::scaled_polynomial(origin * SECOND, step * SECOND, terms);
        assert_refused(made, ErrorKind::Definition, cause);
    };
    refused(0.0, 1.0, &[], "at least one coefficient");
    refused(0.0, 1.0, &[1.0, f64::NAN], "index 1 is not finite");
    refused(0.0, 0.0, &[1.0], "step");
    refused(f64::INFINITY, 1.0, &[1.0], "origin");
}

#[test]
fn there_is_a_limit_to_the_order() {
    let one = Dimensionless::from(1.0);
    let nth = |f: Function<Dimensionless, Dimensionless>, order| {
        (0..order).fold(f, |f, _| f.derivative().shared()).estimate_at(one)
    };
    let recip = Function::<Dimensionless, _>::identity().recip().shared();
    assert_exact(nth(recip.clone(), 15), -1_307_674_368_000.0);
    assert_refused(nth(recip, 16), ErrorKind::Limit, "15 times");
    let sine = Function::new(|x: Dimensionless| x.sin()).shared();
    assert_refused(nth(sine, 9), ErrorKind::Limit, "8 times");
}
