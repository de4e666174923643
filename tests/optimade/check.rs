//! Finding faults in definition files.

use engmath::optimade::{Ontology, Report};
use serde_json::{Value, json};

use crate::{METRE, ROOT, fixture, folder, relation, unit};

fn check(name: &str, definitions: &[Value]) -> Report {
    let files: Vec<_> =
        definitions.iter().enumerate().map(|(i, d)| (format!("{i}.json"), d.to_string())).collect();
    let files: Vec<_> = files.iter().map(|(name, text)| (name.as_str(), text.as_bytes())).collect();
    Ontology::built_in().check(folder(name, &files)).unwrap()
}

#[test]
fn sound_definitions_pass() {
    let report = Ontology::built_in().check(fixture("workshop")).unwrap();
    assert_eq!((report.definitions(), report.faults(), report.warnings()), (6, &[][..], &[][..]));
}

#[test]
fn a_wrong_scale_a_wrong_power_and_an_unreadable_expression_are_faults() {
    let report = Ontology::built_in().check(fixture("faulty")).unwrap();
    let [gal, hectare, tesla] = report.faults() else { panic!("{report:?}") };
    assert!(gal.message().contains("`ms` is not a symbol"), "{gal}");
    assert_eq!(
        hectare.message(),
        "hectare_si_general reduces to 1000 m^2, but the catalogue has 10000 m^2"
    );
    assert!(
        tesla.message().ends_with("1 A^-1*kg*s^-1, but the catalogue has 1 A^-1*kg*s^-2"),
        "{tesla}"
    );
    assert!(tesla.file().ends_with("tesla.json") && tesla.field() == "defining-relation");
    assert_eq!((report.definitions(), report.warnings()), (4, &[][..]));
}

/// Every built-in unit, constant and prefix is known to the catalogue, so none passes unchecked.
#[test]
fn a_wrong_figure_in_any_published_definition_is_a_fault() {
    let ontology = Ontology::built_in();
    // One version of each is enough, and an undated one has nothing resting on it.
    let mut entities: Vec<_> = ontology
        .entities()
        .filter(|e| !e.iri().contains("/units/si/") || e.iri().contains("/general/"))
        .collect();
    entities.retain(|entity| {
        entity.defining_relation().is_some() || !entity.approximate_relations().is_empty()
    });
    assert_eq!(entities.len(), 46 + 32 + 5);
    for entity in entities {
        let rule = entity.defining_relation().or(entity.approximate_relations().first()).unwrap();
        let bases: Vec<Value> =
            rule.base_units().map(|(symbol, id)| json!({"symbol": symbol, "id": id})).collect();
        for (error, faults) in [(1.0, 0), (1.001, 1)] {
            let rule = json!({
                "base-units": bases, "base-units-expression": rule.expression(),
                "scale": {"value": rule.scale() * error}, "offset": {"value": rule.offset() * error},
            });
            let mut file = unit("x", json!({"$id": entity.iri(), "approximate-relations": [rule]}));
            file["x-optimade-definition"]["kind"] = entity.kind().to_string().into();
            let report = check("each", &[file]);
            assert_eq!(report.faults().len(), faults, "{}: {report:?}", entity.label());
        }
    }
}

#[test]
fn a_wrong_offset_is_a_fault() {
    let mut rule = relation(&format!("{ROOT}units/si/2019/base/kelvin"), json!({}));
    rule["offset"] = json!({"numerator": 27316, "denominator": 100});
    let celsius = unit(
        "c",
        json!({"$id": format!("{ROOT}units/si/2019/named/degcelsius"), "defining-relation": rule}),
    );
    assert_eq!(check("offset", &[celsius]).faults().len(), 1);
}

#[test]
fn a_general_unit_cannot_cover_another_dimension() {
    let rule = relation(METRE, json!({}));
    let span = unit(
        "span",
        json!({"defining-relation": rule, "compatibility": [format!("{ROOT}units/si/general/hour")]}),
    );
    assert_eq!(check("covers", &[span]).faults()[0].field(), "compatibility");
}

#[test]
fn differing_from_a_namesake_is_only_a_warning() {
    let inch = unit(
        "inch",
        json!({"defining-relation": relation(METRE, json!({"numerator": 254, "exponent": -3}))}),
    );
    let report = check("namesake", &[inch]);
    assert!(report.faults().is_empty());
    assert_eq!(
        report.warnings()[0].message(),
        "inch reduces to 0.254 m, but the catalogue has 0.0254 m"
    );
}
