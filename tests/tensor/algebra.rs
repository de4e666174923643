//! Products and components against values worked out on paper, and the dimension of each result.

use engmath::si::{units::*, *};
use engmath::tensor::{Dyad, Frame, Position, Tensor, Vector};
use engmath::{ErrorKind, Quantity, Raised};

use crate::{Five, Lab, Rod, Sheet, assert_refused};

#[test]
fn cross_products_have_the_kinds_of_mechanics() {
    let r = Lab::vector([1.0, 2.0, 3.0], METER);
    let along = [4.0, 5.0, 6.0];
    let (v, spin) = (Lab::vector(along, METER / SECOND), Lab::vector(along, RADIAN / SECOND));
    let inertia = Dyad::<_, Lab>::isotropic(2.0 * KILOGRAM * METER * METER);

    let torque: Vector<dim::Torque, Lab> = r.cross(Lab::vector(along, NEWTON));
    let tip: Vector<dim::Velocity, Lab> = spin.cross(r);
    let orbital: Vector<dim::AngularMomentum, Lab> = r.cross(1.0 * KILOGRAM * v);
    let own: Vector<dim::AngularMomentum, Lab> = inertia * spin;
    let gyroscopic: Vector<dim::Torque, Lab> = spin.cross(orbital);
    let inward: Vector<dim::Acceleration, Lab> = spin.cross(tip);
    let response: Vector<dim::AngularAcceleration, Lab> = inertia.solve(torque).unwrap();
    let power: Power = torque.dot(Lab::vector([1.0, 0.0, 0.0], RADIAN / SECOND));

    assert_eq!(torque.magnitude(NEWTON_METER), [-3.0, 6.0, -3.0]);
    assert_eq!(tip.standard_magnitude(), [3.0, -6.0, 3.0]);
    assert_eq!(own.standard_magnitude(), [8.0, 10.0, 12.0]);
    assert_eq!(gyroscopic.standard_magnitude(), [-51.0, -6.0, 39.0]);
    assert_eq!(inward.standard_magnitude(), [51.0, 6.0, -39.0]);
    assert_eq!(response.standard_magnitude(), [-1.5, 3.0, -1.5]);
    assert_eq!(power, -3.0 * WATT);
    assert_eq!(torque.cast_kind::<dim::Energy>().y(), 6.0 * JOULE);
}

#[test]
fn directions_cross_to_a_direction_and_angles_to_an_angle() {
    let [x, y, z] = [[1.0, 0.0, 0.0], [0.0, 1.0, 0.0], [0.0, 0.0, 1.0]]
        .map(Vector::<dim::Dimensionless, Lab>::from_standard);
    assert_eq!(x.cross(y), z);
    assert_eq!((x * RADIAN).cross(y), z);
    assert_eq!(x.cross(y * RADIAN), z);
    assert_eq!((x * RADIAN).cross(y * RADIAN), z * RADIAN);
}

#[test]
fn scaling_takes_numbers_quantities_and_units() {
    let mut step = Sheet::vector([3.0, -6.0], METER);
    assert_eq!((step / (3.0 * SECOND)).magnitude(METER / SECOND), [1.0, -2.0]);
    assert_eq!((step / MILLISECOND).magnitude(KILOMETER / SECOND), [3.0, -6.0]);
    assert_eq!((2.0 * NEWTON * step).magnitude(JOULE), [6.0, -12.0]);
    assert_eq!((2.0 * -step).magnitude(METER), [-6.0, 12.0]);
    step *= 4.0;
    step /= 6.0 * METER / (1.0 * METER);
    step += Sheet::vector([100.0, 0.0], CENTIMETER);
    step -= Vector::ZERO;
    assert_eq!(step.magnitude(METER), [3.0, -4.0]);
    assert_eq!([step, step].iter().sum::<Vector<_, _>>().norm(), 10.0 * METER);
}

#[test]
fn dyads_are_written_and_read_by_rows() {
    let a = Sheet::dyad([[1.0, 2.0], [3.0, 4.0]], METER);
    let v = Sheet::vector([1.0, 10.0], NEWTON);
    assert_eq!(a.component([0, 1]), Some(2.0 * METER));
    assert_eq!(a.component([0, 2]), None);
    assert_eq!(a.components()[1][0], 3.0 * METER);
    assert_eq!(Dyad::<dim::Length, Sheet>::from_components(a.components()), a);
    assert_eq!((a * v).magnitude(JOULE), [21.0, 43.0]);
    assert_eq!(v.dot(a).magnitude(JOULE), [31.0, 42.0]);
    assert_eq!((a * a).standard_magnitude(), [[7.0, 10.0], [15.0, 22.0]]);
    assert_eq!(a.transpose().magnitude(METER), [[1.0, 3.0], [2.0, 4.0]]);
    assert_eq!(a.symmetric_part().magnitude(METER), [[1.0, 2.5], [2.5, 4.0]]);
    assert_eq!(a.deviatoric_part().magnitude(METER), [[-1.5, 2.0], [3.0, 1.5]]);
    assert_eq!(a.trace(), 5.0 * METER);
    assert_eq!(a.double_dot(a.transpose()), 29.0 * METER * METER);
    assert_eq!(a * Dyad::<dim::Dimensionless, _>::identity(), a);
}

#[test]
fn each_pair_of_indices_contracts_by_its_definition() {
    let digits = |[i, j, k, l]: [usize; 4]| (1000 * i + 100 * j + 10 * k + l) as f64 * METER;
    let t = Tensor::<dim::Length, Lab, 4>::from_fn(digits);
    assert_eq!(t.magnitude(METER)[2][1][0][2], 2102.0);
    let by = |place: fn(usize, usize, usize) -> [usize; 4]| {
        Dyad::<dim::Length, Lab>::from_fn(|[a, b]| (0..3).map(|s| digits(place(s, a, b))).sum())
    };
    assert_eq!(t.contract::<0, 1>(), by(|s, a, b| [s, s, a, b]));
    assert_eq!(t.contract::<0, 2>(), by(|s, a, b| [s, a, s, b]));
    assert_eq!(t.contract::<3, 0>(), by(|s, a, b| [s, a, b, s]));
    assert_eq!(t.contract::<1, 2>(), by(|s, a, b| [a, s, s, b]));
    assert_eq!(t.contract::<1, 3>(), by(|s, a, b| [a, s, b, s]));
    assert_eq!(t.contract::<2, 3>(), by(|s, a, b| [a, b, s, s]));

    let pick = Dyad::<dim::Dimensionless, Lab>::from_fn(|at| f64::from(at == [1, 2]).into());
    assert_eq!(t.double_dot(pick).component([2, 0]), Some(2012.0 * METER));
    assert_eq!(pick.double_dot(t).component([2, 0]), Some(1220.0 * METER));
    let eighth: Tensor<dim::Area, Lab, 8> = t.outer(t);
    assert_eq!(eighth.component([0, 0, 1, 2, 0, 1, 0, 0]), Some(1200.0 * METER * METER));
}

#[test]
fn a_determinant_raises_the_dimension_to_the_size() {
    let length: Length = Rod::dyad([[2.0]], METER).determinant();
    let rows = [[6.0, 1.0, 1.0], [4.0, -2.0, 5.0], [2.0, 8.0, 7.0]];
    let volume: Volume = Lab::dyad(rows, METER).determinant();
    let fifth: Quantity<Raised<dim::Time, 5>> =
        Dyad::<_, Five>::isotropic(2.0 * SECOND).determinant();
    assert_eq!(length, 2.0 * METER);
    assert_eq!(volume.standard_magnitude(), -306.0);
    assert_eq!(fifth.standard_magnitude(), 32.0);
}

#[test]
fn a_direction_is_found_at_every_scale_but_zero() {
    for scale in [f64::MIN_POSITIVE / 1024.0, 2f64.powi(-530), 1.0, 2f64.powi(1020)] {
        let unit = Sheet::vector([3.0 * scale, -4.0 * scale], METER).unit_vector().unwrap();
        assert_eq!(unit.standard_magnitude(), [0.6, -0.8]);
    }
    let direction = |x: f64| Sheet::vector([x, 0.0], METER).unit_vector();
    assert_refused(direction(0.0), ErrorKind::Domain, "zero vector");
    assert_refused(direction(f64::NAN), ErrorKind::Domain, "NaN");
    assert_refused(direction(f64::NEG_INFINITY), ErrorKind::Domain, "infinite");
}

#[test]
fn single_precision_has_the_same_algebra() {
    let r = Vector::<_, Lab, f32>::new([3.0, 4.0, 0.0], METER);
    let torque: Vector<dim::Torque, Lab, f32> =
        r.cross(2.0 * Vector::<_, Lab, f32>::new([0.0, 1.0, 0.0], NEWTON));
    assert_eq!(torque.z(), NEWTON_METER * 6.0_f32);
    assert_eq!(r.to_f64().to_f32(), r);
    assert_eq!((r * 2f32.powi(100)).unit_vector().unwrap().standard_magnitude(), [0.6, 0.8, 0.0]);
}

#[test]
fn tensors_are_only_their_numbers() {
    fn is_plain<T: Copy + Send + Sync + 'static>() -> usize {
        size_of::<T>()
    }
    assert_eq!(is_plain::<Vector<dim::Force, Lab>>(), 24);
    assert_eq!(is_plain::<Dyad<dim::Stress, Sheet, f32>>(), 16);
    assert_eq!(is_plain::<Tensor<dim::Stress, Lab, 4>>(), 81 * 8);
    assert_eq!(is_plain::<Position<dim::Length, Five>>(), 40);
}

#[test]
fn printing_shows_rows_and_the_unit() {
    let a = Sheet::dyad([[1.0, 2.5], [-3.0, 4.0]], METER * METER);
    assert_eq!(a.to_string(), "[[1, 2.5], [-3, 4]] m²");
    assert_eq!(format!("{a:#4.1}"), "[[ 1.0,  2.5], [-3.0,  4.0]] m^2");
    assert_eq!(format!("{:?}", Rod::vector([1.0], NEWTON)), "[1.0] N in Rod");
    assert_eq!(format!("{:e}", Rod::vector([1500.0], METER / METER)), "[1.5e3]");
}

#[cfg(feature = "cgs")]
#[test]
fn tensors_convert_between_systems() {
    let force = Sheet::vector([1.0, -2.0], NEWTON).convert::<engmath::cgs::dim::Force>();
    assert_eq!(force.standard_magnitude(), [1e5, -2e5]);
    let erased = engmath::tensor::DynTensor::from(force);
    assert_eq!(erased.try_into(), Ok(Sheet::vector([1.0, -2.0], NEWTON)));
}
