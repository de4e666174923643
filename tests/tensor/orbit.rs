//! An orbit propagator as a user would write it: no casts, and no types but in signatures.

use engmath::si::units::*;
use engmath::tensor::{Basis, Frame, FrameChange, frame};

frame!(Eci; Perifocal; Rtn);

#[test]
fn a_kepler_orbit_closes_and_keeps_its_constants() -> Result<(), engmath::Error> {
    let mu = 398_600.441_8 * KILOMETER.powi::<3>() / SECOND.powi::<2>();
    let (axis, eccentricity) = (8000.0 * KILOMETER, 0.125);
    let perigee = axis * (1.0 - eccentricity);
    let period = std::f64::consts::TAU * (axis.powi::<3>() / mu).sqrt();

    let to_eci = FrameChange::<Eci, Perifocal>::new(Basis::about_x(51.6 * DEGREE)?).inverse();
    let start = to_eci.apply(Perifocal::vector([7000.0, 0.0, 0.0], KILOMETER));
    let ahead = to_eci.apply(Perifocal::vector([0.0, 1.0, 0.0], METER)).unit_vector()?;
    let (mut r, mut v) = (start, ahead * (mu * (2.0 / perigee - 1.0 / axis)).sqrt());
    let momentum = r.cross(v);

    let step = period / 4000.0;
    for _ in 0..4000 {
        r += v * step / 2.0;
        v -= mu * r / r.norm().powi::<3>() * step;
        r += v * step / 2.0;
    }

    assert!((r - start).norm() < 200.0 * METER);
    assert!((r.cross(v) - momentum).norm() < 1e-12 * momentum.norm());
    let energy = v.dot(v) / 2.0 - mu / r.norm();
    assert!((-mu / (2.0 * energy) - axis).abs() < 1.0 * METER);
    let laplace = v.cross(momentum) / mu - r.unit_vector()?;
    assert!((laplace.norm() - eccentricity).abs() < 1e-6);

    let _: engmath::si::AngularMomentum = (500.0 * KILOGRAM * momentum).norm();
    let rate = momentum / r.norm_squared();
    assert!((rate.cross(r) - v).norm() < 1e-3 * v.norm());
    assert!((rate.norm() - v.norm() / perigee * RADIAN).abs() < 1e-6 * RADIAN / SECOND);

    let (radial, normal) = (r.unit_vector()?, momentum.unit_vector()?);
    let to_rtn = FrameChange::<Eci, Rtn>::new(Basis::new([radial, normal.cross(radial), normal])?);
    assert!((to_rtn.apply(v).y() - v.norm()).abs() < 1.0 * MILLIMETER / SECOND);
    Ok(())
}
