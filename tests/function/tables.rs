//! Sampled tables.

use super::*;

fn samples(rows: &[(f64, f64)]) -> Vec<(Time, Length)> {
    rows.iter().map(|&(t, x)| (t * SECOND, x * METER)).collect()
}

fn tent() -> Function<Time, Length> {
    Function::linear_table(samples(&[(0.0, 0.0), (1.0, 4.0), (3.0, 0.0)])).unwrap()
}

#[test]
fn a_linear_table_is_exact_and_does_not_extrapolate() {
    assert_eq!(tent().value_at(2.5 * SECOND), Ok(1.0 * METER));
    for (t, slope) in [(0.0, 4.0), (0.999_999, 4.0), (1.0, -2.0), (3.0, -2.0)] {
        assert_exact(tent().derivative().estimate_at(t * SECOND), slope);
    }
    assert_exact(tent().integral(0.5 * SECOND, 2.0 * SECOND), 4.5);
    assert_exact((tent() * tent()).integral(Time::ZERO, 3.0 * SECOND), 16.0);
    assert_refused(tent().value_at(3.5 * SECOND), ErrorKind::Domain, "[0 s, 3 s]");
    assert_refused(tent().integral(-1.0 * SECOND, Time::ZERO), ErrorKind::Domain, "-1 s");
}

#[test]
fn tables_compose_exactly() {
    let delayed = tent().compose(Function::identity() - 0.1 * SECOND);
    assert_exact(delayed.integral(0.1 * SECOND, 3.1 * SECOND), 6.0);
    assert_refused(delayed.integral(Time::ZERO, 3.0 * SECOND), ErrorKind::Domain, "inner");
    // The tent spends three quarters of a second in each metre.
    let load = [(0.0, 0.0), (2.0, 0.0), (4.0, 8.0)].map(|(x, f)| (x * METER, f * NEWTON));
    let load = Function::linear_table(load).unwrap().compose(tent());
    assert_exact(load.integral(Time::ZERO, 3.0 * SECOND), 6.0);
}

#[test]
fn a_table_with_a_closure_is_integrated_piece_by_piece() {
    let mixed = tent().derivative() * curve(f64::exp);
    let truth = 4.0 * 1f64.exp_m1() - 2.0 * (3f64.exp() - 1f64.exp());
    assert_honest(mixed.integral(Time::ZERO, 3.0 * SECOND), truth, 1e-10);
}

#[test]
fn the_cubic_has_the_slopes_of_fritsch_and_butland() {
    let rows = [(0.0, 0.0), (1.0, 1.0), (3.0, 9.0), (4.0, 8.0)];
    let curve = Function::monotone_cubic_table(samples(&rows)).unwrap();
    // The secants are 1, 4 and -1. Ends: (4·1 − 4)/3 and (4·(−1) − 4)/3. Inside: 9/(5/1 + 4/4), and
    // zero at the peak.
    for (t, slope) in [(0.0, 0.0), (1.0, 1.5), (3.0, 0.0), (4.0, -8.0 / 3.0)] {
        assert_exact(curve.derivative().estimate_at(t * SECOND), slope);
    }
    // A Hermite piece has the middle (y₀ + y₁)/2 + h(d₀ − d₁)/8, and the area
    // h(y₀ + y₁)/2 + h²(d₀ − d₁)/12.
    assert_exact(curve.estimate_at(2.0 * SECOND), 5.375);
    assert_exact(curve.integral(1.0 * SECOND, 3.0 * SECOND), 10.5);
    assert_exact(curve.derivative().derivative().estimate_at(2.0 * SECOND), -0.75);
    let line = Function::monotone_cubic_table(samples(&rows[1..3])).unwrap();
    assert_exact(line.estimate_at(1.5 * SECOND), 3.0);
}

#[test]
fn bad_samples_are_named() {
    for make in [Function::linear_table, Function::monotone_cubic_table] {
        let refused =
            |rows: &[(f64, f64)], kind, cause| assert_refused(make(samples(rows)), kind, cause);
        refused(&[(0.0, 1.0)], ErrorKind::Definition, "at least two samples, but has 1");
        refused(
            &[(0.0, 1.0), (1.0, f64::NAN)],
            ErrorKind::Definition,
            "index 1, for 1 s, is not finite",
        );
        refused(&[(f64::NAN, 1.0), (1.0, 1.0)], ErrorKind::Definition, "index 0");
        refused(&[(1.0, 1.0), (1.0, 2.0)], ErrorKind::Definition, "does not come after 1 s");
        refused(&[(2.0, 1.0), (1.0, 2.0)], ErrorKind::Definition, "sort the samples");
        refused(&[(0.0, 0.0), (1e-300, 1e300)], ErrorKind::Overflow, "too steep");
    }
}
