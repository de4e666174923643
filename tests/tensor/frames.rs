//! Bases, frame changes and points.

use engmath::ErrorKind;
use engmath::si::{units::*, *};
use engmath::tensor::{Basis, Dyad, Frame, FrameChange, Placement, Position};

use crate::{Body, Lab, Probe, Sheet, assert_close, assert_refused};

#[test]
fn the_satellite_box_turns_thirty_degrees() {
    let unit = KILOGRAM * METER * METER;
    let inertia = Dyad::<_, Lab>::from_diagonal([13.0 * unit, 10.0 * unit, 5.0 * unit]);
    let to_body = FrameChange::<Lab, Body>::new(Basis::about_z(30.0 * DEGREE).unwrap());
    // (Iyy − Ixx) sin θ cos θ
    let xy = -0.75 * 3f64.sqrt();
    let expected = Body::dyad([[12.25, xy, 0.0], [xy, 10.75, 0.0], [0.0, 0.0, 5.0]], unit);
    assert_close(to_body.apply(inertia), expected);
}

#[test]
fn turns_follow_the_right_hand() {
    let (v, quarter) = (Lab::vector([1.0, 2.0, 3.0], METER), 90.0 * DEGREE);
    let half = 0.5_f64.sqrt();
    for (basis, expected) in [
        (Basis::about_x(quarter), [1.0, 3.0, -2.0]),
        (Basis::about_y(quarter), [-3.0, 2.0, 1.0]),
        (Basis::about_z(quarter), [2.0, -1.0, 3.0]),
        (Basis::about(Lab::vector([0.0, 5.0, 0.0], NEWTON), quarter), [-3.0, 2.0, 1.0]),
        (Basis::from_quaternion(half, [half, 0.0, 0.0]), [1.0, 3.0, -2.0]),
        (Basis::from_quaternion(0.5, [0.5; 3]), [2.0, 3.0, 1.0]),
        (Basis::from_rows([[0.0, 1.0, 0.0], [0.0, 0.0, 1.0], [1.0, 0.0, 0.0]]), [2.0, 3.0, 1.0]),
        (Ok(Basis::identity()), [1.0, 2.0, 3.0]),
    ] {
        let change = FrameChange::<Lab, Body>::new(basis.unwrap());
        assert_close(change.apply(v), Body::vector(expected, METER));
    }
}

#[test]
fn a_basis_is_checked_when_made() {
    let refused = |rows, words| {
        assert_refused(Basis::<Sheet>::from_rows(rows), ErrorKind::Definition, words);
    };
    refused([[2.0, 0.0], [0.0, 0.5]], "unit length");
    refused([[0.866, 0.5], [-0.5, 0.866]], "unit length");
    refused([[1e200, 0.0], [0.0, 1.0]], "unit length");
    refused([[1.0, 0.0], [0.6, 0.8]], "perpendicular");
    refused([[1.0, 0.0], [1e-6, 1.0]], "perpendicular");
    refused([[1.0, 0.0], [0.0, -1.0]], "left-handed");

    let domain =
        |basis: Result<Basis<Lab>, _>, words| assert_refused(basis, ErrorKind::Domain, words);
    domain(Basis::from_rows([[f64::NAN; 3]; 3]), "NaN");
    domain(Basis::about_x(f64::NAN * RADIAN), "angle");
    domain(Basis::about(Lab::vector([0.0; 3], METER), 1.0 * RADIAN), "zero vector");
    domain(Basis::from_quaternion(f64::NAN, [0.0; 3]), "NaN");
    let long = Basis::<Lab>::from_quaternion(1.0, [0.1, 0.0, 0.0]);
    assert_refused(long, ErrorKind::Definition, "quaternion");
    assert!(Basis::<Sheet, f32>::from_rows([[0.6, 0.8], [-0.8, 0.6]]).is_ok());
}

#[test]
fn rough_vectors_of_any_scale_make_a_basis_if_independent() {
    for scale in [1e-200, 1.0, 1e200] {
        let basis = |rows: [[f64; 2]; 2]| {
            Basis::<Sheet>::orthonormalize::<dim::Length>(
                rows.map(|row| Sheet::vector(row, METER) * scale),
            )
        };
        let rows = basis([[3.0, 4.0], [0.0, 1e-9]]).unwrap().to_rows();
        assert_close(Sheet::dyad(rows, METER), Sheet::dyad([[0.6, 0.8], [-0.8, 0.6]], METER));
        assert_refused(basis([[0.1, 0.3], [0.2, 0.6]]), ErrorKind::Definition, "independent");
        assert_refused(basis([[3.0, 4.0], [1.0, 0.0]]), ErrorKind::Definition, "left-handed");
    }
}

#[test]
fn a_placement_moves_points_but_not_displacements() {
    let turn = FrameChange::<Lab, Body>::new(Basis::about_z(90.0 * DEGREE).unwrap());
    let body = Placement::new(Lab::position([10.0, 0.0, 0.0], METER), turn);
    let (a, b) = (Lab::position([10.0, 2.0, 0.0], METER), Lab::position([7.0, 2.0, 1.0], METER));
    assert_close(body.apply(a).radius_vector(), Body::vector([2.0, 0.0, 0.0], METER));
    assert_close(body.apply(b) - body.apply(a), body.frame_change().apply(b - a));
    assert_close(body.inverse().origin().radius_vector(), Body::vector([0.0, 10.0, 0.0], METER));

    let tilt = FrameChange::<Body, Probe>::new(Basis::about_x(90.0 * DEGREE).unwrap());
    let probe = body.then(Placement::new(Body::position([2.0, 0.0, 0.0], METER), tilt));
    assert_close(probe.origin().radius_vector(), a.radius_vector());
    assert_close(probe.apply(b).radius_vector(), Probe::vector([0.0, 1.0, -3.0], METER));
}

#[test]
fn points_and_displacements_combine() {
    let (mut point, step) = (Sheet::position([1.0, 2.0], METER), Sheet::vector([2.0, 4.0], METER));
    assert_eq!(point + step - point, step);
    assert_eq!(point.lerp(point - step, 0.5), Position::ORIGIN);
    point += step * 2.0;
    point -= step;
    assert_eq!(point.coordinates(METER), [3.0, 6.0]);
}
