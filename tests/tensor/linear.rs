//! Inverses, linear systems and principal values, and what each refuses.

use engmath::ErrorKind;
use engmath::si::{units::*, *};
use engmath::tensor::{Basis, Dyad, Frame, FrameChange, Vector};

use crate::{Body, Five, Lab, Rod, Sheet, assert_close, assert_refused};

const SCALES: [f64; 7] = [1e-300, 1e-110, 1e-53, 1.0, 1e52, 1e110, 1e300];

fn skew() -> FrameChange<Body, Lab> {
    let axis = Body::vector([1.0, -2.0, 0.7], METER);
    FrameChange::new(Basis::about(axis, 0.9 * RADIAN).unwrap())
}

fn skewed(diagonal: [f64; 3]) -> Dyad<dim::Pressure, Lab> {
    skew().apply(Dyad::<_, Body>::from_diagonal(diagonal.map(|value| value * PASCAL)))
}

#[test]
fn an_inverse_is_found_at_every_scale() {
    let a = Lab::dyad([[1.0, 2.0, 3.0], [0.0, 1.0, 4.0], [5.0, 6.0, 0.0]], SECOND);
    let inverse = Lab::dyad([[-24.0, 18.0, 5.0], [20.0, -15.0, -4.0], [-5.0, 4.0, 1.0]], HERTZ);
    let x = Lab::vector([1.0, -2.0, 3.0], METER / SECOND);
    for scale in SCALES {
        assert_close((a * scale).inverse().unwrap() * scale, inverse);
        assert_close((a * scale).solve(a * x * scale).unwrap(), x);
        let easy = skewed([1.0, 2.0, 4.0]) * scale;
        assert_close(easy.inverse().unwrap() * easy, Dyad::identity());
    }
    assert_eq!(Rod::dyad([[4.0]], SECOND).inverse(), Ok(Rod::dyad([[0.25]], HERTZ)));
}

#[test]
fn two_small_principal_values_lose_only_the_digits_they_must() {
    // The determinant, 10⁻¹⁸, is far below the rounding of a formula by cofactors.
    let a = skewed([1.0, 1e-9, 1e-9]);
    let expected = skewed([1.0, 1e9, 1e9]) / (PASCAL * PASCAL);
    assert!((a.inverse().unwrap() - expected).norm() < expected.norm() * 1e-6);
}

#[test]
fn a_singular_dyad_is_refused_at_every_scale_and_in_any_frame() {
    let tenths = Lab::dyad([[0.1, 0.2, 0.3], [0.4, 0.5, 0.6], [0.7, 0.8, 0.9]], PASCAL);
    let b = Lab::vector([1.0, 0.0, 0.0], NEWTON);
    for a in [tenths, skewed([1.0, 2.0, 0.0]), skewed([1.0, 0.0, 0.0]), Dyad::ZERO] {
        for scale in SCALES {
            assert_refused((a * scale).inverse(), ErrorKind::Domain, "singular");
            assert_refused((a * scale).solve(b), ErrorKind::Domain, "singular");
        }
        assert_refused(a.to_f32().inverse(), ErrorKind::Domain, "singular");
    }
    let v = Five::vector([0.1, 0.2, 0.3, 0.4, 0.7], METER);
    assert_refused(v.outer(v).inverse(), ErrorKind::Domain, "singular");
}

#[test]
fn numbers_out_of_range_are_refused() {
    let a = |corner: f64| Sheet::dyad([[corner, 0.0], [0.0, 1.0]], METER);
    for bad in [f64::NAN, f64::INFINITY] {
        assert_refused(a(bad).inverse(), ErrorKind::Domain, "NaN or infinite");
        assert_refused(a(bad).principal(), ErrorKind::Domain, "NaN or infinite");
        let b = Sheet::vector([bad, 1.0], METER);
        assert_refused(a(1.0).solve(b), ErrorKind::Domain, "NaN or infinite");
    }
    assert_refused((a(1.0) * 1e-320).inverse(), ErrorKind::Overflow, "too large");
    let huge = Sheet::vector([1e300, 1.0], METER);
    assert_refused((a(1.0) * 1e-30).solve(huge), ErrorKind::Overflow, "too large");
}

#[test]
fn principal_values_follow_mohrs_circle_at_every_scale() {
    // Centre 60, radius 50, and tan 2θ = 40 / 30.
    let stress = Lab::dyad([[90.0, 40.0, 0.0], [40.0, 30.0, 0.0], [0.0, 0.0, -40.0]], PASCAL);
    let (cos, sin) = (0.8_f64.sqrt(), 0.2_f64.sqrt());
    for scale in SCALES {
        let principal = (stress * scale).principal().unwrap();
        let values = Vector::<dim::Stress, Lab>::from_components(principal.values());
        assert_close(values / scale, Lab::vector([110.0, 10.0, -40.0], PASCAL));
        let expected = [[cos, sin, 0.0], [-sin, cos, 0.0], [0.0, 0.0, 1.0]];
        for (axis, expected) in principal.axes().into_iter().zip(expected) {
            assert_close(axis, Vector::from_standard(expected));
        }
    }
    let [most, ..] = stress.to_f32().principal().unwrap().values();
    assert!((most.magnitude(PASCAL) - 110.0).abs() < 1e-4);
}

#[test]
fn equal_and_nearly_equal_principal_values_still_give_a_basis() {
    let diagonals = [[0.0; 3], [2.0; 3], [2.0, 2.0, -1.0], [1.0 + 1e-9, 1.0, 1.0 - 1e-9]];
    for diagonal in diagonals.into_iter().chain([[1.0, 1e-9, 0.0], [1.0, 1e-15, 1e-17]]) {
        let a = skewed(diagonal);
        let principal = a.principal().unwrap();
        let basis = Basis::<Lab>::new::<dim::Dimensionless>(principal.axes()).unwrap();
        let expected = Dyad::from_diagonal(diagonal.map(|value| value * PASCAL));
        assert_close(FrameChange::<Lab, Body>::new(basis).apply(a), expected);
    }
    assert_eq!(Rod::dyad([[-3.0]], PASCAL).principal().unwrap().values(), [-3.0 * PASCAL]);
}

#[test]
fn asymmetry_is_judged_against_the_dyad_itself() {
    for scale in SCALES {
        let a = |gap: f64| Sheet::dyad([[2.0, 1.0 + gap], [1.0, 2.0]], PASCAL) * scale;
        assert!(a(1e-12).principal().is_ok());
        assert_refused(a(1e-6).principal(), ErrorKind::Domain, "not symmetric");
        assert!(a(1e-6).symmetric_part().principal().is_ok());
    }
}
