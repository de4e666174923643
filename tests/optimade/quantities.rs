//! To and from erased and typed quantities.

use engmath::optimade::{Comparability, CompoundUnit, Ontology};
use engmath::si::{units::*, *};
use engmath::{DynQuantity, DynUnit, ErrorKind};

use crate::{assert_close, fixture, general_labels, workshop};

fn resolve(system: &str, text: &str) -> CompoundUnit {
    Ontology::built_in().system(system).unwrap().resolve(text).unwrap()
}

fn quantity(value: f64, text: &str) -> DynQuantity {
    Ontology::built_in().quantity(value, &resolve("optimade", text)).unwrap().value()
}

fn erased(text: &str) -> DynQuantity {
    text.parse().unwrap()
}

#[test]
fn an_expression_gives_a_typed_quantity() {
    let speed: Velocity = quantity(36.0, "h^-1*km").try_into().unwrap();
    assert_eq!(speed, 10.0 * (METER / SECOND));
    assert_eq!(quantity(3.0, "A^-1*kg*m^2*s^-3"), DynQuantity::from(3.0 * VOLT));
    assert_eq!(<Length>::try_from(quantity(1.0, "s")).unwrap_err().kind(), ErrorKind::Mismatch);
    assert_eq!(quantity(2.0, "KiB"), erased("16384 bit"));
    assert_eq!(quantity(0.5, "dimensionless"), DynQuantity::from(0.5));
}

#[test]
fn a_quantity_says_how_it_was_reached() {
    let ontology = Ontology::built_in();
    let reach = |system, text| ontology.quantity(1.0, &resolve(system, text)).unwrap();
    assert_eq!(reach("si_2019", "kg").comparability(), Comparability::Direct);
    assert_eq!(reach("si_2006", "kg").comparability(), Comparability::General);
    assert_eq!(general_labels(reach("si_2006", "kg").comparison()), ["kilogram_si_general"]);
    assert!(reach("si_2019", "kV").comparison().is_exact());
    let dalton = reach("si_accepted_2019", "Da");
    assert_eq!(dalton.comparability(), Comparability::Approximate);
    assert_close(dalton.uncertainty().unwrap(), 5e-37);
    let back =
        ontology.magnitude(1.6605390666 * KILOGRAM, &resolve("si_accepted_2019", "Da")).unwrap();
    assert_close(back.value(), 1e27);
    assert_eq!(back.comparability(), Comparability::Approximate);
}

#[test]
fn kinds_survive() {
    let ontology = Ontology::built_in();
    let magnitude = |text, unit| {
        ontology.magnitude(erased(text), &resolve("optimade", unit)).map(|m| m.value())
    };
    assert_eq!(magnitude("37 GBq", "Ci"), Ok(1.0));
    assert_eq!(magnitude("1 Sv", "rem"), Ok(100.0));
    assert_close(magnitude("60 rpm", "degree*s^-1").unwrap(), 360.0);
    for (text, unit) in [
        ("60 rpm", "Hz"),
        ("1 Bq", "Hz"),
        ("1 Gy", "Sv"),
        ("1 Sv", "Gy"),
        ("1 Sv", "radiationunit"),
    ] {
        assert_eq!(
            magnitude(text, unit).unwrap_err().kind(),
            ErrorKind::Mismatch,
            "{text} in {unit}"
        );
    }
    assert!(<Torque>::try_from(quantity(1.0, "m*N")).is_ok());
    assert!(<Torque>::try_from(quantity(1.0, "J")).is_err());
}

#[test]
fn a_lone_celsius_temperature_is_a_point() {
    let ontology = workshop();
    let room = quantity(21.3, "degC");
    assert!(room.scale().is_some() && room == erased("21.3 °C"));
    assert_eq!(ontology.magnitude(room, &resolve("si_2019", "degC")).unwrap().value(), 21.3);
    let fahrenheit = ontology.unit("fahrenheit_workshop").unwrap();
    assert_eq!(ontology.magnitude(erased("100 °C"), &fahrenheit).unwrap().value(), 212.0);
    assert_eq!(quantity(2.0, "degC*s^-1"), erased("2 K/s"));
}

#[test]
fn a_quantity_is_written_in_base_units_and_read_back() {
    let ontology = Ontology::built_in();
    for (text, value, expression) in [
        ("5 kV", 5000.0, "A^-1*kg*m^2*s^-3"),
        ("2 ft", 0.6096, "m"),
        ("3 W/(m K)", 3.0, "K^-1*kg*m*s^-3"),
        ("2 rad/s", 2.0, "rad*s^-1"),
        ("7 Bq", 7.0, "Bq"),
        ("20 °C", 20.0, "degC"),
        ("2 byte", 16.0, "bit"),
        ("50 %", 0.5, "dimensionless"),
    ] {
        let (magnitude, unit) = ontology.express(erased(text), "optimade").unwrap();
        assert_eq!((magnitude.value(), unit.to_string().as_str()), (value, expression), "{text}");
        assert_eq!(quantity(value, expression), erased(text), "{text}");
    }
    let root = (4.0 * METER).sqrt();
    assert_eq!(ontology.express(root, "optimade").unwrap_err().kind(), ErrorKind::Domain);
    assert_eq!(
        ontology.express(erased("1 mol"), "si_1970").unwrap_err().kind(),
        ErrorKind::Unknown
    );
}

#[test]
fn a_unit_is_written_in_the_symbols_of_a_system() {
    let ontology = workshop();
    let identify = |text: &str, system| {
        ontology.identify(text.parse::<DynUnit>().unwrap(), system).map(|u| u.to_string())
    };
    for (text, system, expression) in [
        ("meV/Å^3", "optimade", "angstrom^-3*meV"),
        ("µΩ·cm", "optimade", "cm*mcohm"),
        ("g", "optimade", "mkg"),
        ("Da", "si_accepted_2019", "Da"),
        ("MiB/s", "optimade", "MiB*s^-1"),
        ("°C", "si_2019", "degC"),
        ("Pa", "si_1970", "kg*m^-1*s^-2"),
        ("in/s", "workshop", "in*sec^-1"),
    ] {
        assert_eq!(identify(text, system).as_deref(), Ok(expression), "{text}");
    }
    for text in ["ft", "%", "°F", "dBm"] {
        assert_eq!(identify(text, "optimade").unwrap_err().kind(), ErrorKind::Unknown, "{text}");
    }
}

#[test]
fn every_built_in_unit_is_a_quantity_and_comes_back() {
    let ontology = Ontology::built_in();
    for entity in ontology.entities().filter(|entity| entity.iri().contains("/units/")) {
        let unit = ontology.unit(entity.iri()).unwrap();
        let quantity = ontology.quantity(3.0, &unit).unwrap().value();
        assert_close(ontology.magnitude(quantity, &unit).unwrap().value(), 3.0);
    }
}

#[test]
fn a_loaded_definition_outranks_the_catalogue() {
    let mut ontology = Ontology::built_in();
    ontology.load(fixture("faulty/hectare.json")).unwrap();
    let hectare = ontology.unit("hectare_si_general").unwrap();
    assert_eq!(ontology.quantity(1.0, &hectare).unwrap().value(), erased("1000 m^2"));
    assert_ne!(ontology.identify("ha".parse::<DynUnit>().unwrap(), "optimade").ok(), Some(hectare));
}

#[test]
fn a_base_unit_of_ones_own_is_bound_to_a_runtime_unit() {
    let mut ontology = workshop();
    let rate = ontology.system("workshop").unwrap().resolve("part*sec^-1").unwrap();
    assert!(
        ontology
            .quantity(1.0, &rate)
            .unwrap_err()
            .message()
            .starts_with("part_workshop_unitsystem")
    );
    ontology.bind("part_workshop_unitsystem", "mmol".parse::<DynUnit>().unwrap()).unwrap();
    assert_eq!(ontology.quantity(500.0, &rate).unwrap().value(), erased("0.5 mol/s"));
    for taken in ["part_workshop_unitsystem", "inch_workshop", "metre_si_1960_base"] {
        assert_eq!(ontology.bind(taken, METER).unwrap_err().kind(), ErrorKind::Clash);
    }
}
