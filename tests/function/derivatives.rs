//! Numerical derivatives against closed forms.

use std::f64::consts::{FRAC_PI_2, TAU};

use super::*;

type Formula = fn(f64) -> f64;

fn slope(formula: Formula, at: f64) -> Result<Estimate<Velocity>, Error> {
    curve(formula).derivative().estimate_at(at * SECOND)
}

#[test]
fn the_digits_do_not_depend_on_the_scale() {
    for scale in [1e-250, 1e-35, 1e-9, 1.0, 3.155_76e7, 4e17, 1e200] {
        for size in [1e-30, 1e30] {
            let wave = curve(move |t| size * (t / scale + 0.5).sin()).derivative();
            for u in [0.0, 1e-20, 1e-7, 0.3, -40.0] {
                let truth = size / scale * f64::cos(u + 0.5);
                assert_honest(wave.estimate_at(u * scale * SECOND), truth, 1e-11 * size / scale);
            }
        }
    }
}

#[test]
fn closed_forms() {
    let cases: [(Formula, f64, f64); 12] = [
        (f64::exp, 300.0, 300f64.exp()),
        (f64::ln, 1e-12, 1e12),
        (f64::sqrt, 1e-30, 5e14),
        (f64::recip, 1e-9, -1e18),
        (f64::tan, 1.57, 1.0 / 1.57f64.cos().powi(2)),
        (f64::abs, -1e-9, -1.0),
        (|t| 3.0 * t, 0.0, 3.0),
        (|t| t * t * t, 2.0, 12.0),
        (|t| (-t * t).exp(), 5.0, -10.0 * (-25f64).exp()),
        (|t| (TAU * t).sin(), 1024.0, TAU),
        (|t| t + 1e-6 * (1e6 * t).sin(), 0.0, 2.0),
        (|t| (t - 1.7e9).sin(), 1.7e9 + 1.0, 1f64.cos()),
    ];
    for (formula, at, truth) in cases {
        assert_honest(slope(formula, at), truth, 1e-9 * truth.abs());
    }
}

#[test]
fn slopes_that_are_zero() {
    let cases: [(Formula, f64); 9] = [
        (|_| 7.0, 1.0),
        (|_| 0.0, 0.0),
        (f64::cos, 0.0),
        (f64::sin, FRAC_PI_2),
        (|t| t * t, 0.0),
        (|t| t * t.abs(), 0.0),
        (|t| t.powf(1.5), 0.0),
        (|t| 1.0 + (t - 1.0).max(0.0), 0.5),
        (|t| if t < 1.0 { 0.0 } else { 1.0 }, 0.9),
    ];
    for (formula, at) in cases {
        assert_honest(slope(formula, at), 0.0, 1e-11);
    }
}

#[test]
fn rounding_inside_the_closure_is_not_taken_for_its_shape() {
    for at in [0.0, 1e-30, 1e-12, 0.005_026_326_853_452_795, 1.0] {
        assert_honest(slope(|t| 1.0 - (-t).exp(), at), (-at).exp(), 1e-11);
        // A fall against linear drag.
        assert_honest(slope(|t| t - (1.0 - (-t).exp()), at), -(-at).exp_m1(), 1e-11);
        assert_honest(slope(|t| (300.0 + 0.1 * t) - 290.0, at), 0.1, 1e-11);
        assert_honest(slope(|t| (1e6 + t.sin()) - 1e6, at), at.cos(), 1e-7);
        assert_honest(slope(|t| f64::from((t as f32).exp()), at), at.exp(), 1e-4);
        let bend = curve(|t| 1.0 - t.cos()).derivative().derivative();
        assert_honest(bend.estimate_at(at * SECOND), at.cos(), 1e-9);
    }
}

#[test]
fn higher_derivatives() {
    let second = curve(|t| (2.0 * t).exp()).derivative().derivative();
    assert_honest(second.estimate_at(Time::ZERO), 4.0, 1e-10);
    assert_honest(second.derivative().estimate_at(Time::ZERO), 8.0, 1e-8);
    assert_honest(second.derivative().derivative().estimate_at(Time::ZERO), 16.0, 1e-6);
    assert_honest(curve(|t| 1.0 + t).derivative().derivative().estimate_at(Time::ZERO), 0.0, 1e-12);
    let bend = curve(|t| t + t * t.abs()).derivative().derivative();
    assert_refused(bend.value_at(Time::ZERO), ErrorKind::NotConverged, "corner");
}

#[test]
fn the_closure_is_never_called_outside_the_domain() {
    let guarded = curve(|t| {
        assert!((1.0..2.0).contains(&t), "called at {t}");
        t.exp()
    });
    let guarded = guarded.on(1.0 * SECOND..2.0 * SECOND);
    for t in [1.0, 1.0 + 1e-13, 1.5, 2f64.next_down()] {
        assert_honest(guarded.derivative().estimate_at(t * SECOND), t.exp(), 1e-10);
        assert_honest(guarded.derivative().derivative().estimate_at(t * SECOND), t.exp(), 1e-7);
    }
    assert_honest(guarded.integral(1.0 * SECOND, 2.0 * SECOND), 2f64.exp() - 1f64.exp(), 1e-12);
    assert_refused(guarded.derivative().value_at(2.0 * SECOND), ErrorKind::Domain, "outside");
    assert_honest(
        curve(f64::abs).on(..=Time::ZERO).derivative().estimate_at(Time::ZERO),
        -1.0,
        1e-11,
    );
    let point = curve(f64::exp).on(Time::ZERO..=Time::ZERO).derivative();
    assert_refused(point.value_at(Time::ZERO), ErrorKind::NotConverged, "not defined around");
}

#[test]
fn where_there_is_no_derivative_there_is_no_number() {
    let cases: [(Formula, f64, &str); 12] = [
        (f64::abs, 0.0, "corner"),
        (|t| 1.0 + t.abs(), 0.0, "corner"),
        (|t| (t * t).sqrt(), 0.0, "corner"),
        (|t| 10.0 * t + (t - 3.0).abs(), 3.0, "corner"),
        (f64::signum, 0.0, "jump"),
        (f64::floor, 2.0, "jump"),
        (|t| if t < 1.0 { t } else { t + 1e-6 }, 1.0, "jump"),
        (|t| if t == 1.0 { 5.0 } else { t }, 1.0, "jump"),
        (f64::tan, FRAC_PI_2, "pole"),
        (f64::sqrt, 0.0, "does not converge at 0 s"),
        (f64::cbrt, 0.0, "does not converge at 0 s"),
        (|t| if t == 0.0 { 0.0 } else { t * t.recip().sin() }, 0.0, "does not converge"),
    ];
    for (formula, at, cause) in cases {
        assert_refused(slope(formula, at), ErrorKind::NotConverged, cause);
    }
    assert_refused(slope(f64::recip, 0.0), ErrorKind::Domain, "no finite value");
    assert_refused(slope(f64::ln, -1.0), ErrorKind::Domain, "no finite value");
    let clock = Function::<Time, _>::identity();
    assert_refused(clock.sqrt().derivative().value_at(Time::ZERO), ErrorKind::NotConverged, "0 s");
    let distance = clock.powi::<2>().sqrt();
    assert_refused(distance.derivative().value_at(Time::ZERO), ErrorKind::NotConverged, "corner");
    assert_honest((clock * distance).derivative().estimate_at(Time::ZERO), 0.0, 1e-12);
}

#[test]
fn a_staircase_needs_a_range() {
    assert_refused(slope(f64::floor, 0.5), ErrorKind::NotConverged, "steps");
    let stairs = curve(f64::floor).on(Time::ZERO..10.0 * SECOND);
    assert_honest(stairs.derivative().estimate_at(0.5 * SECOND), 0.0, 1e-12);
}

#[test]
fn errors_are_carried_through_operators() {
    let (speed, t) = (curve(|t| 1e6 + t.sin()).derivative(), 0.5_f64);
    let drag = Function::new(|v: Velocity| v * v * v);
    assert_honest(drag.compose(&speed).estimate_at(t * SECOND), t.cos().powi(3), 1e-6);
    assert_honest(speed.map(|v| v * v).estimate_at(t * SECOND), t.cos().powi(2), 1e-6);
    assert_honest(speed.sqrt().estimate_at(t * SECOND), t.cos().sqrt(), 1e-6);
    assert_honest(speed.recip().derivative().estimate_at(t * SECOND), t.tan() / t.cos(), 1e-5);
}
