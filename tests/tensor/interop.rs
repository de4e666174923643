//! Exchange with nalgebra, mint and approx, and ndarray as storage.

use engmath::ErrorKind;
use engmath::si::units::*;
#[cfg(feature = "ndarray")]
use engmath::si::*;
use engmath::tensor::{Basis, Dyad, Frame, FrameChange, Position, Vector};
use nalgebra::{Matrix2, Point2, Rotation2, Rotation3, Vector2, Vector3};

use crate::{Body, Lab, Sheet, assert_close, assert_refused};

#[test]
fn nalgebra_keeps_rows_as_rows() {
    let (matrix, vector) = (Matrix2::new(1.0, 2.0, 3.0, 4.0), Vector2::new(5.0, 6.0));
    let a = Dyad::<_, Sheet>::from_nalgebra(matrix, KILOMETER);
    assert_eq!(a.magnitude(KILOMETER), [[1.0, 2.0], [3.0, 4.0]]);
    assert_eq!(a.to_nalgebra(METER), matrix * 1000.0);
    let product = a * Vector::<_, Sheet>::from_nalgebra(vector, NEWTON);
    assert_eq!(product.to_nalgebra(KILOJOULE), matrix * vector);
    let point = Position::<_, Sheet>::from_nalgebra(Point2::new(1.0, 2.0), YARD);
    assert_eq!(point.to_nalgebra(FOOT), Point2::new(3.0, 6.0));
}

#[test]
fn a_rotation_of_nalgebra_turns_the_axes() {
    let rotation = Rotation3::from_euler_angles(0.3, -0.8, 2.0);
    let basis = Basis::<Lab>::from_nalgebra(rotation).unwrap();
    assert_eq!(basis.to_nalgebra(), rotation);
    let in_lab =
        FrameChange::<Lab, Body>::new(basis).inverse().apply(Body::vector([1.0, 2.0, 3.0], METER));
    assert_close(in_lab, Vector::from_nalgebra(rotation * Vector3::new(1.0, 2.0, 3.0), METER));

    let stretched = Rotation2::from_matrix_unchecked(Matrix2::identity() * 2.0);
    assert_refused(Basis::<Sheet>::from_nalgebra(stretched), ErrorKind::Definition, "unit length");
}

#[cfg(feature = "mint")]
#[test]
fn mint_keeps_rows_as_rows() {
    let rows = mint::RowMatrix2::from([[1.0, 2.0], [3.0, 4.0]]);
    let a = Dyad::<_, Sheet>::from_mint(rows, METER);
    assert_eq!(a, Sheet::dyad([[1.0, 2.0], [3.0, 4.0]], METER));
    assert_eq!(a.to_mint(CENTIMETER).x, mint::Vector2 { x: 100.0, y: 300.0 });
    let point = Position::<_, Lab, f32>::from_mint(mint::Point3 { x: 1.0, y: 2.0, z: 3.0 }, METER);
    assert_eq!(point.to_mint(MILLIMETER).z, 3000.0);
}

#[cfg(feature = "mint")]
#[test]
fn mint_carries_vectors_and_dyads_to_and_from_glam() {
    use glam::{Mat3, Vec3};

    let rows = [[1.0, 2.0, 3.0], [4.0, 5.0, 6.0], [7.0, 8.0, 10.0]];
    let a = Lab::dyad(rows, METER).to_f32();
    let v = Lab::vector([1.0, -2.0, 4.0], NEWTON).to_f32();
    let (matrix, vector) = (Mat3::from(a.to_mint(CENTIMETER)), Vec3::from(v.to_mint(NEWTON)));
    assert_eq!(vector, Vec3::new(1.0, -2.0, 4.0));
    assert_eq!(matrix.row(0), Vec3::new(100.0, 200.0, 300.0));
    assert_eq!(matrix * vector, Vec3::new(900.0, 1800.0, 3100.0));

    assert_eq!(Dyad::<_, Lab, f32>::from_mint(matrix, CENTIMETER), a);
    assert_eq!(Vector::<_, Lab, f32>::from_mint(matrix * vector, NEWTON * CENTIMETER), a * v);
}

#[cfg(feature = "approx")]
#[test]
fn approx_is_relative_to_the_whole_tensor() {
    let a = Sheet::vector([1e9, 0.0], METER);
    approx::assert_relative_eq!(a, Sheet::vector([1e9, 1e-8], METER));
    approx::assert_relative_ne!(a, Sheet::vector([1e9, 1.0], METER));
    approx::assert_relative_ne!(a, Sheet::vector([1e9, f64::NAN], METER));
    approx_07::assert_relative_eq!(a, Sheet::vector([1e9, 1e-8], METER));
    approx_07::assert_relative_ne!(Position::ORIGIN + a, Sheet::position([1e9, 1.0], METER));
    let (along, across) = (Sheet::vector([1e-20, 0.0], METER), Sheet::vector([0.0, 1e-20], METER));
    approx::assert_relative_ne!(along, across);
    approx_07::assert_relative_ne!(along, across);
    approx::assert_abs_diff_ne!(Position::ORIGIN + a, Sheet::position([1e9, 1e-8], METER));
}

#[cfg(feature = "ndarray")]
#[test]
fn arrays_of_metres_multiply_to_square_metres() {
    use ndarray::{Array1, Array2, array};

    let width = array![[1.0, 2.0], [3.0, 4.0]] * METER;
    let area: Area<Array2<f64>> = &width * &(array![[100.0, 200.0], [300.0, 400.0]] * CENTIMETER);
    assert_eq!(area.element((1, 0)), Some(9.0 * METER * METER));
    assert_eq!(area.element((2, 0)), None);
    assert_eq!(area.map_elements(Area::sqrt), width);
    assert_eq!(area.magnitude(METER * METER), array![[1.0, 4.0], [9.0, 16.0]]);

    let path: Length<Array1<f64>> = [2.0 * METER, 6.0 * METER].into_iter().collect();
    let speed: Velocity<Array1<f64>> = 3.0 * path / (2.0 * SECOND);
    let momentum: Momentum<Array1<f64>> = 2.0 * KILOGRAM * speed;
    assert_eq!(momentum.standard_magnitude(), array![6.0, 18.0]);
    assert_eq!((array![7.0, 14.0] * FOOT).display(FOOT).to_string(), "[7, 14] ft");

    assert_eq!(Length::try_new(array![2, 3], KILOMETER), Ok(array![2000, 3000] * METER));
    assert_refused(Length::try_new(array![1000, 1], MILLIMETER), ErrorKind::Inexact, "");
}
