//! The top-level classes and the properties of the ontology.

use alloc::{format, string::String, vec::Vec};

use oxrdf::NamedNode;
use oxrdf::vocab::{rdf, rdfs, xsd};

use super::triples::{Triples, owl, own, text};

/// Each class with its parent and what it is.
const CLASSES: &[(&str, Option<&str>, &str)] = &[
    ("unit_entity", None, "A unit, a constant or a prefix."),
    ("physical_unit", Some("unit_entity"), "A unit of measure under one definition."),
    ("constant", Some("unit_entity"), "A mathematical or physical constant."),
    ("prefix", Some("unit_entity"), "A number that scales a unit."),
    ("unitsystem", None, "A choice of units and prefixes, each under a symbol."),
    ("resource", None, "A document outside the ontology."),
];

/// Each with its domain and range.
const OBJECT_PROPERTIES: &[(&str, &str, &str)] = &[
    ("has_compatibility", "unit_entity", "unit_entity"),
    ("has_defining_relation_base_unit", "unit_entity", "unit_entity"),
    ("has_approximate_relations_base_unit", "unit_entity", "unit_entity"),
    ("has_resource", "unit_entity", "resource"),
    ("has_unit", "unitsystem", "physical_unit"),
    ("has_prefix", "unitsystem", "prefix"),
];

const TEXTS: &str = "symbol display_symbol alternate_symbols schema_comment standard_name \
    standard_symbol standard_category standard_version defining_relation_base_units_expression \
    approximate_relations_base_units_expression";

pub fn declare(triples: &mut Triples) {
    for &(name, parent, comment) in CLASSES {
        let class = own(name);
        triples.add(&class, rdf::TYPE, owl("Class"));
        triples.add(&class, rdfs::SUB_CLASS_OF, parent.map_or(owl("Thing"), own));
        triples.add(&class, rdfs::COMMENT, text(comment));
    }
    let mut property = |name: &str, sort: &str, domain: Option<&str>, range: NamedNode| {
        let property = own(name);
        triples.add(&property, rdf::TYPE, owl(sort));
        if let Some(domain) = domain {
            triples.add(&property, rdfs::DOMAIN, own(domain));
        }
        triples.add(&property, rdfs::RANGE, range);
    };
    for &(name, domain, range) in OBJECT_PROPERTIES {
        property(name, "ObjectProperty", Some(domain), own(range));
    }
    for name in ["description", "x_optimade_definition_name", "x_optimade_definition_version"] {
        property(name, "AnnotationProperty", None, xsd::STRING.into());
    }
    // Systems have titles too, so a domain would make each of them a unit entity.
    property("title", "DatatypeProperty", None, xsd::STRING.into());
    for name in ["resource_id", "resource_relation"] {
        property(name, "DatatypeProperty", Some("resource"), xsd::STRING.into());
    }
    let mut data: Vec<(String, _)> =
        TEXTS.split(' ').map(|name| (name.into(), xsd::STRING)).collect();
    data.push(("standard_year".into(), xsd::INTEGER));
    for number in ["scale", "offset"] {
        for part in ["numerator", "denominator", "base", "exponent"] {
            data.push((format!("defining_relation_{number}_{part}"), xsd::INTEGER));
        }
        data.push((format!("approximate_relations_{number}_value"), xsd::DECIMAL));
        for relation in ["defining_relation", "approximate_relations"] {
            data.push((format!("{relation}_{number}_standard_uncertainty"), xsd::DECIMAL));
        }
    }
    for (name, range) in data {
        property(&name, "DatatypeProperty", Some("unit_entity"), range.into());
    }
}
