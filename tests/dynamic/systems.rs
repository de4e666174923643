//! What the ontology asks of dimensions and systems.

use engmath::dynamic::DynSystem;
use engmath::{DynDimension, Error, ErrorKind, Registry};

use crate::erasure::workshop::Workshop;
use crate::{is_close, quantity, unit};

fn dimensions<const N: usize>(names: [&str; N]) -> [DynDimension; N] {
    names.map(|name| name.parse().unwrap())
}

#[test]
fn compatibility_ignores_kinds() {
    assert!(quantity("6 ft").is_compatible_with(&quantity("20 m")));
    assert!(quantity("1 Nm").is_compatible_with(&quantity("1 J")));
    assert!(!quantity("6 ft").is_compatible_with(&quantity("6 s")));
}

#[test]
fn composability_and_orthogonality() -> Result<(), Error> {
    let [length, mass] = dimensions(["length", "mass"]);
    assert!(length.is_composable_from(&dimensions(["area"]))?);
    assert!(mass.is_composable_from(&dimensions(["force", "velocity", "length", "time"]))?);
    assert!(!mass.is_composable_from(&dimensions(["force", "velocity"]))?);
    assert!(DynDimension::DIMENSIONLESS.is_composable_from(&[])?);
    assert!(DynDimension::is_orthogonal_set(&dimensions(["force", "length", "time"]))?);
    assert!(!DynDimension::is_orthogonal_set(&dimensions(["force", "length", "time", "mass"]))?);
    assert!(!DynDimension::is_orthogonal_set(&dimensions(["length", "angle"]))?);
    Ok(())
}

#[test]
fn si() -> Result<(), Error> {
    let si = Registry::new().system("SI")?;
    assert_eq!(format!("{:?}", si.base_units()), "[m, kg, s, A, K, mol, cd]");
    assert_eq!(quantity("55 mi/h").magnitude_in_system(&si)?, 24.5872);
    assert_eq!(quantity("20 °C").magnitude_in_system(&si)?, 293.15);
    let standard = dimensions(["force", "torque", "angular velocity", "length^5"])
        .map(|d| si.standard_unit(&d));
    assert_eq!(standard.map(|unit| unit.unwrap().to_string()), ["N", "N·m", "rad/s", "m⁵"]);
    assert_eq!(Registry::new().system("MKSA").unwrap_err().kind(), ErrorKind::Unknown);
    Ok(())
}

#[test]
fn a_system_in_which_mass_is_derived() -> Result<(), Error> {
    let ips = DynSystem::new("IPS", &["in", "lbf", "s"].map(unit))?;
    let [mass, speed, heat] = dimensions(["mass", "angular velocity", "temperature"]);
    assert_eq!(ips.standard_unit(&mass)?.to_string(), "lbf·s²/in");
    assert_eq!(ips.standard_unit(&speed)?.to_string(), "rad/s");
    assert!(is_close(quantity("12 slug").magnitude_in_system(&ips)?, 1.0));
    assert!(ips.is_complete_for(&[mass.clone(), speed]));
    assert_eq!(ips.missing(&[mass, heat.clone()]), [&heat]);
    assert_eq!(
        ips.standard_unit(&heat).unwrap_err().message(),
        "the system IPS cannot express temperature"
    );
    Ok(())
}

#[test]
fn a_declared_system_keeps_its_own_units() -> Result<(), Error> {
    let workshop = DynSystem::of::<Workshop>();
    let stress = workshop.standard_unit(&"pressure".parse()?)?;
    assert_eq!(unit(&stress.to_string()), unit("N/mm^2"));
    assert_eq!(quantity("2 s").magnitude_in_system(&workshop)?, 2048.0);
    Ok(())
}

#[test]
fn a_basis_is_orthogonal_and_has_no_scale() {
    let error = DynSystem::new("Odd", &["m", "s", "kn"].map(unit)).unwrap_err();
    assert_eq!(
        error.message(),
        "the base units of Odd are not orthogonal: kn has the dimension of m/s"
    );
    assert!(DynSystem::new("Odd", &["m", "°C"].map(unit)).is_err());
}
