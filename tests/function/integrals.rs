//! Numerical integrals against closed forms.

use std::f64::consts::{FRAC_PI_2, PI, TAU};

use super::*;

type Formula = fn(f64) -> f64;
const INFINITY: f64 = f64::INFINITY;

fn area(formula: Formula, from: f64, to: f64) -> Result<Estimate<Quantity<impl Dimension>>, Error> {
    curve(formula).integral(from * SECOND, to * SECOND)
}

#[test]
fn the_digits_do_not_depend_on_the_scale() {
    for scale in [1e-200, 1e-35, 1e-9, 1.0, 3.155_76e7, 4e17, 1e200] {
        let pulse = curve(move |t| t / scale * (-t / scale).exp());
        for (to, share) in [(1.0, 1.0 - 2.0 / 1f64.exp()), (1e30, 1.0), (INFINITY, 1.0)] {
            let found = pulse.integral(Time::ZERO, to * scale * SECOND);
            assert_honest(found, share * scale, 1e-10 * scale);
        }
    }
}

#[test]
fn closed_forms() {
    let cases: [(Formula, f64, f64, f64); 13] = [
        (f64::sin, PI, 0.0, -2.0),
        (f64::sin, 0.0, TAU, 0.0),
        (f64::exp, 1.0, 1.0, 0.0),
        (|_| 0.0, 0.0, 1.0, 0.0),
        (|t| (TAU * t).sin().powi(2), 0.0, 256.0, 128.0),
        (f64::recip, 1e-9, 1e9, 18.0 * 10f64.ln()),
        (|t| (t - 0.3).abs(), 0.0, 1.0, 0.29),
        (f64::floor, 0.0, 4.5, 8.0),
        (|t| t.sin() / t, -1.0, 1.0, 2.0 * 0.946_083_070_367_183),
        (|t| (-t * t).exp(), -1e9, 1e12, PI.sqrt()),
        (|t| (-t * t).exp(), -INFINITY, INFINITY, PI.sqrt()),
        (|t| 1.0 / (1.0 + t * t), -INFINITY, -1.0, PI / 4.0),
        (|t| t.powi(3) / (t.exp() - 1.0), 0.0, INFINITY, PI.powi(4) / 15.0),
    ];
    for (formula, from, to, truth) in cases {
        assert_honest(area(formula, from, to), truth, 1e-10 * truth.abs().max(1.0));
    }
    assert_honest(area(|t| (t - 1.7e9).sin(), 1.7e9, 1.7e9 + 3.0), 1.0 - 3f64.cos(), 2e-6);
}

#[test]
fn singularities_with_a_finite_integral() {
    let cases: [(Formula, f64, f64, f64); 6] = [
        (|t| t.sqrt().recip(), 0.0, 4.0, 4.0),
        (f64::ln, 0.0, 1.0, -1.0),
        (|t| t.powf(-0.99), 0.0, 1.0, 100.0),
        (|t| t.powf(-1.01), 1.0, INFINITY, 100.0),
        (|t| (1.0 - t * t).sqrt().recip(), -1.0, 1.0, PI),
        (|t| t.abs().cbrt().recip(), -1.0, 8.0, 7.5),
    ];
    for (formula, from, to, truth) in cases {
        assert_honest(area(formula, from, to), truth, 1e-6 * truth.abs());
    }
}

#[test]
fn divergence_is_an_error() {
    let cases: [(Formula, f64, f64); 11] = [
        (f64::recip, 0.0, 1.0),
        (f64::recip, -1.0, 1.0),
        (f64::recip, 1.0, INFINITY),
        (|t| t.powi(-2), 0.0, 1.0),
        (|t| 1.0 / (1.0 - t), 0.0, 1.0),
        (|t| 1.0 / (t * t - 2.0), 0.0, 2.0),
        (|t| 1.0 / (t * t.ln()), 2.0, INFINITY),
        (|t| 1.0 + 1e-9 / t, 0.0, 1.0),
        (f64::tan, 0.0, FRAC_PI_2),
        (f64::sin, 0.0, INFINITY),
        (|t| (1e9 * t).sin(), 0.0, 1.0),
    ];
    for (formula, from, to) in cases {
        assert_refused(area(formula, from, to), ErrorKind::NotConverged, "converge");
    }
    let clock = Function::<Time, _>::identity();
    assert!(clock.integral(Time::ZERO, INFINITY * SECOND).is_err());
}

#[test]
fn undefined_stretches_are_errors() {
    assert_refused(area(f64::sqrt, -1.0, 1.0), ErrorKind::Domain, "no finite value");
    assert_refused(area(|t| (t - 1e-6).sqrt() + 1.0, 0.0, 1.0), ErrorKind::Domain, "no finite");
    assert_refused(area(|t| 1.0 / (t - 0.5), 0.0, 1.0), ErrorKind::Domain, "at 0.5 s");
    assert_refused(area(f64::sin, 0.0, f64::NAN), ErrorKind::Domain, "NaN s");
    assert_refused(area(|_| 1e300, 1.0, 1e300), ErrorKind::Overflow, "too large");
}

#[test]
fn integration_undoes_differentiation() {
    let f = curve(|t| 1.0 - (-t).exp());
    let back = f.derivative().integral(Time::ZERO, 2.0 * SECOND);
    assert_honest(back, 1.0 - (-2f64).exp(), 1e-10);
    let again = f.antiderivative(Time::ZERO).derivative();
    assert_honest(again.estimate_at(1.0 * SECOND), 1.0 - (-1f64).exp(), 1e-14);
}
