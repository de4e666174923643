//! Conversions, their grounds and their uncertainty.

use engmath::optimade::{Comparability, Ontology};
use engmath::{ErrorKind, Factor};
use serde_json::json;

use crate::{
    METRE, ROOT, assert_close, compare, compare_in, general_labels, relation, unit, with, workshop,
};

#[test]
fn a_system_that_mixes_versions_still_converts_and_says_so() {
    let mixed = compare_in("si_accepted_2019", "min", "s");
    assert_eq!((mixed.comparability(), mixed.scale()), (Comparability::Defining, Some(60.0)));
    assert_eq!(general_labels(&mixed), ["second_si_general"]);
    assert!(!mixed.is_exact());
    assert_eq!(mixed.convert(1.0).unwrap().uncertainty(), None);

    let unmixed = compare_in("si_accepted_2019", "h", "min");
    assert!(unmixed.is_exact() && unmixed.general_units().is_empty());
    assert_eq!(unmixed.convert(1.0).unwrap().uncertainty(), Some(0.0));
}

#[test]
fn pi_is_exact() {
    let degree = compare_in("si_accepted_2019", "degree", "rad");
    assert!(degree.is_exact());
    assert_eq!(degree.factor(), Factor::PI.checked_div(Factor::ratio(180, 1).unwrap()));
    assert_eq!(degree.convert(180.0).unwrap().value(), std::f64::consts::PI);
    assert_eq!(compare_in("si_accepted_2019", "degree", "arcsec").scale(), Some(3600.0));
}

#[test]
fn an_approximation_on_both_sides_cancels() {
    for (from, to, scale) in [("keV", "meV", 1e6), ("Da*h^-1", "kDa*min^-1", 1.0 / 60_000.0)] {
        let comparison = compare_in("si_accepted_2019", from, to);
        assert!(comparison.is_exact(), "{comparison}");
        assert_eq!(comparison.scale(), Some(scale));
    }
}

#[test]
fn uncertainty_follows_the_powers() {
    let relative = 5e-37 / 1.6605390666e-27;
    for (from, to, times) in [("Da", "kg", 1.0), ("kg", "Da", 1.0), ("Da^-3", "t^-3", 3.0)] {
        let comparison = compare_in("si_accepted_2019", from, to);
        let uncertainty = comparison.scale_uncertainty().unwrap();
        assert_close(uncertainty / comparison.scale().unwrap(), times * relative);
        assert!(comparison.factor().unwrap().is_measured());
    }
}

#[test]
fn an_uncertainty_that_is_not_stated_is_not_zero() {
    for (from, to) in [("pc", "m"), ("eV", "J"), ("Da*pc", "kg*m")] {
        let comparison = compare_in("optimade", from, to);
        assert_eq!(comparison.comparability(), Comparability::Approximate);
        assert_eq!(comparison.convert(1.0).unwrap().uncertainty(), None);
    }
    assert_eq!(compare_in("si_accepted_2019", "eV", "J").scale(), Some(1.602176634e-19));
}

#[test]
fn the_uncertainty_of_a_constant_reaches_the_units_that_rest_on_it() {
    let ontology = Ontology::built_in();
    let magneton = ontology.unit("bohrmagneton_codata_1969_electromagnetic").unwrap();
    let si = ontology.system("si_2019").unwrap().resolve("A*m^2").unwrap();
    let moment = ontology.compare(&magneton, &si).unwrap().convert(2.0).unwrap();
    assert_close(moment.value(), 2.0 * 9.2740100783e-24);
    assert_close(moment.uncertainty().unwrap(), 5.6e-34);
}

#[test]
fn definitions_that_cover_each_other_meet() {
    let ontology = Ontology::built_in();
    for (a, b) in [
        ("dalton_si_general", "atomicmassunit_si_general"),
        ("dalton_si_1998_accepted", "atomicmassunit_si_1970_accepted"),
        ("degreekelvin_si_1960_base", "kelvin_si_2019_base"),
    ] {
        assert_eq!(compare(&ontology, a, b).comparability(), Comparability::General);
    }
}

#[test]
fn an_offset_counts_only_while_the_unit_stands_alone() {
    let convert = |from, to, value| compare_in("si_2019", from, to).convert(value).unwrap().value();
    assert_eq!(convert("degC", "K", 20.0), 293.15);
    assert_eq!(convert("mK", "degC", 273_150.0), 0.0);
    assert_eq!(convert("mdegC", "K", 1000.0), 274.15);
    assert_eq!(convert("degC", "mdegC", 20.0), 20_000.0);
    assert_eq!(convert("degC*s^-1", "K*s^-1", 20.0), 20.0);
    assert_eq!(convert("degC^-1", "K^-1", 20.0), 20.0);
}

#[test]
fn offsets_compose() {
    let ontology = workshop();
    let convert = |from, to, value| compare(&ontology, from, to).convert(value).unwrap().value();
    assert_eq!(convert("degcelsius_si_2019_named", "fahrenheit_workshop", 100.0), 212.0);
    assert_eq!(convert("degcelsius_si_1960_named", "fahrenheit_workshop", -40.0), -40.0);
    assert_eq!(convert("kelvin_si_general", "fahrenheit_workshop", 0.0), -459.67);
    assert_close(convert("fahrenheit_workshop", "kelvin_si_2019_base", 32.0), 273.15);
}

#[test]
fn the_uncertainties_of_a_scale_and_an_offset_combine() {
    let mut rule = relation(METRE, json!({"value": 2.0, "standard_uncertainty": 0.03}));
    rule["offset"] = json!({"value": 10.0, "standard_uncertainty": 0.4});
    let ontology = with(&[unit("gauge", json!({"approximate-relations": [rule]}))]);
    // y = 2x + 10 at x = 10, and x = (y - 10) / 2 at y = 30.
    let forward = compare(&ontology, "gauge", METRE).convert(10.0).unwrap();
    assert_eq!(forward.value(), 30.0);
    assert_close(forward.uncertainty().unwrap(), f64::hypot(10.0 * 0.03, 0.4));
    let back = compare(&ontology, METRE, "gauge").convert(30.0).unwrap();
    assert_eq!(back.value(), 10.0);
    assert_close(back.uncertainty().unwrap(), f64::hypot(20.0 / 4.0 * 0.03, 0.4 / 2.0));
}

#[test]
fn versions_that_are_defined_to_differ_do_not_pass_for_equal() {
    let old_metre = format!("{ROOT}units/si/1960/base/metre");
    let ontology = with(&[
        unit(
            "survey",
            json!({"defining-relation": relation(&old_metre, json!({"numerator": 1200, "denominator": 3937}))}),
        ),
        unit(
            "international",
            json!({"defining-relation": relation(METRE, json!({"numerator": 3048, "exponent": -4}))}),
        ),
        unit("foot", json!({"compatibility": ["urn:test:survey", "urn:test:international"]})),
    ]);
    let feet = compare(&ontology, "international", "survey");
    assert_eq!((feet.comparability(), feet.scale()), (Comparability::Defining, Some(0.999998)));
    assert_eq!(compare(&ontology, "survey", "foot").comparability(), Comparability::General);
}

#[test]
fn a_version_borrows_the_relation_of_its_general_unit() {
    let ontology = with(&[
        unit("royal", json!({})),
        unit(
            "cubit",
            json!({"compatibility": ["urn:test:royal"], "approximate-relations": [relation(METRE, json!({"value": 0.5}))]}),
        ),
    ]);
    let comparison = compare(&ontology, "royal", METRE);
    assert_eq!(
        (comparison.comparability(), comparison.scale()),
        (Comparability::Approximate, Some(0.5))
    );
    assert_eq!(general_labels(&comparison), ["cubit"]);
}

#[test]
fn the_best_of_several_relations_is_chosen() {
    let relations = [
        relation("urn:test:gold", json!({"value": 3.0})),
        relation(METRE, json!({"value": 2.0, "standard_uncertainty": 0.5})),
        relation(METRE, json!({"value": 2.25, "standard_uncertainty": 0.01})),
    ];
    let ontology =
        with(&[unit("gold", json!({})), unit("bolt", json!({"approximate-relations": relations}))]);
    assert_eq!(compare(&ontology, "bolt", "gold").scale(), Some(3.0));
    assert_eq!(compare(&ontology, "bolt", METRE).scale(), Some(2.25));
}

#[test]
fn a_constant_may_be_negative() {
    let mut constant =
        unit("minus", json!({"defining-relation": relation(METRE, json!({"numerator": -2}))}));
    constant["x-optimade-definition"]["kind"] = json!("constant");
    assert_eq!(compare(&with(&[constant]), METRE, "minus").convert(4.0).unwrap().value(), -2.0);
}

#[test]
fn overflow_is_an_error() {
    let ontology = Ontology::built_in();
    let system = ontology.system("optimade").unwrap();
    let (huge, tiny) = (system.resolve("Qm^999").unwrap(), system.resolve("qm^999").unwrap());
    assert_eq!(ontology.compare(&huge, &tiny).unwrap_err().kind(), ErrorKind::Overflow);
    assert_eq!(
        compare_in("optimade", "km", "m").convert(1e308).unwrap_err().kind(),
        ErrorKind::Overflow
    );
}

#[test]
fn a_unit_from_another_ontology_is_refused() {
    let inch = workshop().unit("inch_workshop").unwrap();
    assert_eq!(Ontology::built_in().compare(&inch, &inch).unwrap_err().kind(), ErrorKind::Unknown);
}
