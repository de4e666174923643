//! `DynTensor`, and the way between it and the typed tensors.

use engmath::si::{units::*, *};
use engmath::tensor::{Dyad, DynTensor, Frame, Tensor, Vector};
use engmath::{DynQuantity, Error, ErrorKind};

use crate::{Body, Lab, Sheet, assert_refused};

fn load(
    frame: &str,
    order: usize,
    size: usize,
    numbers: &[f64],
    unit: &str,
) -> Result<DynTensor, Error> {
    DynTensor::new(frame, order, size, numbers.to_vec(), &unit.parse()?)
}

#[test]
fn a_loaded_tensor_becomes_typed_and_back() {
    let loaded = load("Sheet", 2, 2, &[3.0, 6.0, 9.0, 12.0], "ft").unwrap();
    let typed = Sheet::dyad([[1.0, 2.0], [3.0, 4.0]], YARD);
    assert_eq!((&loaded).try_into(), Ok(typed));
    assert_eq!(DynTensor::from(typed), loaded);
    assert_eq!((loaded.frame(), loaded.order(), loaded.size()), ("Sheet", 2, 2));
    assert_eq!(loaded.component(&[0, 1]), Some((2.0 * YARD).into()));
    assert_eq!([loaded.component(&[0]), loaded.component(&[0, 2])], [None, None]);
    assert_eq!(loaded.magnitude(&"yd".parse().unwrap()).unwrap()[1], 2.0);
    assert_eq!(loaded.to_string(), typed.to_string());
}

#[test]
fn the_way_back_names_what_differs() {
    let force = DynTensor::from(Lab::vector([1.0, 2.0, 3.0], NEWTON));
    let kind = ErrorKind::Mismatch;
    assert_refused(
        Dyad::<dim::Force, Lab>::try_from(&force),
        kind,
        "order 2, found one of order 1",
    );
    assert_refused(
        Vector::<dim::Force, Sheet>::try_from(&force),
        kind,
        "size 2, found one of size 3",
    );
    assert_refused(
        Vector::<dim::Force, Body>::try_from(&force),
        kind,
        "`Body`, found one in `Lab`",
    );
    assert_refused(Vector::<dim::Length, Lab>::try_from(&force), kind, "force to length");
    let torque = DynTensor::from(Lab::vector([1.0, 2.0, 3.0], NEWTON_METER));
    assert_refused(Vector::<dim::Energy, Lab>::try_from(torque), kind, "torque to energy");

    let narrow = |x: f64, y: f64| {
        Vector::<dim::Length, Sheet, f32>::try_from(load("Sheet", 1, 2, &[x, y], "m").unwrap())
    };
    assert_refused(narrow(1e60, 1.0), ErrorKind::Overflow, "f32");
    assert_refused(narrow(1e-60, 0.0), ErrorKind::Overflow, "f32");
    assert_eq!(narrow(1e-60, 1.0).unwrap().magnitude(METER), [0.0, 1.0]);
}

#[test]
fn bad_data_makes_no_tensor() {
    assert_refused(load("A", 2, 3, &[1.0; 6], "m"), ErrorKind::Mismatch, "9 components, not 6");
    assert_refused(load("A", 1, 0, &[], "m"), ErrorKind::Domain, "at least one axis");
    assert_refused(load("A", 1, 1, &[f64::NAN], "m"), ErrorKind::Domain, "NaN");
    assert_refused(load("A", 1, 1, &[20.0], "°C"), ErrorKind::Mismatch, "scale");
    assert_refused(load("A", 1, 1, &[1e308], "km"), ErrorKind::Overflow, "too large");
    assert_refused(load("A", usize::MAX, 1, &[1.0], "m"), ErrorKind::Limit, "too large");
    assert_refused(load("A", 30, usize::MAX, &[1.0], "m"), ErrorKind::Limit, "too large");
}

#[test]
fn the_erased_algebra_agrees_with_the_typed() -> Result<(), Error> {
    let t =
        Tensor::<dim::Length, Sheet, 3>::from_fn(|[i, j, k]| (4 * i + 2 * j + k) as f64 * METER);
    let a = Sheet::dyad([[1.0, -2.0], [4.0, 2.0]], NEWTON);
    let (erased_t, erased_a) = (DynTensor::from(t), DynTensor::from(a));
    assert_eq!(erased_t.try_dot(&erased_a)?, t.dot(a).into());
    assert_eq!(erased_a.try_outer(&erased_t)?, a.outer(t).into());
    assert_eq!(erased_a.try_add(&a.transpose().into())?, (a + a.transpose()).into());
    assert_eq!(erased_a.try_sub(&a.transpose().into())?, (a - a.transpose()).into());
    assert_eq!(erased_a.try_mul(&"2 s".parse()?)?, (a * (2.0 * SECOND)).into());
    assert!((Force::try_from(erased_a.norm())? - 5.0 * NEWTON).abs() < 1e-14 * NEWTON);

    let v = load("A", 1, 2, &[3.0, 4.0], "m")?;
    assert_eq!(v.try_dot(&v)?.component(&[]), Some("25 m^2".parse()?));
    Ok(())
}

#[test]
fn the_erased_algebra_refuses_what_would_not_compile() -> Result<(), Error> {
    let (v, kind) = (load("A", 1, 2, &[3.0, 4.0], "m")?, ErrorKind::Mismatch);
    assert_refused(v.try_add(&load("A", 1, 2, &[1.0; 2], "s")?), kind, "cannot add time to length");
    assert_refused(v.try_add(&load("A", 2, 2, &[1.0; 4], "m")?), kind, "order");
    assert_refused(v.try_sub(&load("A", 1, 3, &[1.0; 3], "m")?), kind, "size");
    assert_refused(v.try_dot(&load("B", 1, 2, &[1.0; 2], "m")?), kind, "frame");
    assert_refused(v.try_dot(&v)?.try_dot(&v), kind, "order 0");
    assert_refused(v.try_mul(&"20 °C".parse()?), kind, "°C");
    assert_refused(v.try_mul(&DynQuantity::from(1e308)), ErrorKind::Overflow, "too large");
    let large = load("A", 13, 2, &[1.0; 8192], "m")?;
    assert_refused(large.try_outer(&large), ErrorKind::Limit, "order 26");
    Ok(())
}
