//! The definitions that need no file.

use engmath::ErrorKind;
use engmath::optimade::{Comparability, EntityKind, Ontology};

use crate::{compare, compare_in};

#[test]
fn every_published_definition_is_there() {
    let ontology = Ontology::built_in();
    let count = |kind| ontology.entities().filter(|entity| entity.kind() == kind).count();
    let counts = [EntityKind::Unit, EntityKind::Prefix, EntityKind::Constant].map(count);
    assert_eq!((counts, ontology.systems().count()), ([190, 32, 3], 12));
    for entity in ontology.entities() {
        assert_eq!(ontology.entity(entity.label()).unwrap().iri(), entity.iri());
        assert!(!entity.description().is_empty() && !entity.resources().is_empty());
    }
}

#[test]
fn the_published_faults_are_corrected() {
    // From the SI brochure, 8th edition, tables 3 and 8, and NIST SP 811, section 5.
    let cases = [
        ("Wb", "s*V", 1.0),
        ("a", "m^2", 100.0),
        ("b", "fm^2", 100.0),
        ("Ci", "Bq", 3.7e10),
        ("rem", "Sv", 0.01),
        ("knot", "h^-1*km", 1.852),
        ("pc", "Pm", 30.857),
    ];
    for (from, to, scale) in cases {
        assert_eq!(compare_in("optimade", from, to).scale(), Some(scale), "{from}");
    }
}

#[test]
fn all_versions_of_a_unit_meet_at_a_general_one() {
    let ontology = Ontology::built_in();
    let si = || ontology.entities().filter(|entity| entity.iri().contains("/units/si/"));
    for (a, b) in si().flat_map(|a| si().filter(move |b| b.name() == a.name()).map(move |b| (a, b)))
    {
        let comparison = compare(&ontology, a.label(), b.label());
        let expected =
            if a.iri() == b.iri() { Comparability::Direct } else { Comparability::General };
        assert_eq!(comparison.comparability(), expected, "{comparison}");
        assert_eq!((comparison.scale(), comparison.offset()), (Some(1.0), Some(0.0)));
    }
}

#[test]
fn information_and_angles_stand_on_their_own() {
    assert_eq!(compare_in("optimade", "KiB", "bit").scale(), Some(8192.0));
    for (from, to) in [("bit", "dimensionless"), ("B*s^-1", "Hz"), ("rad*s^-1", "Hz"), ("lm", "cd")]
    {
        assert_eq!(compare_in("optimade", from, to).comparability(), Comparability::Incomparable);
    }
}

#[test]
fn an_unknown_name_gets_a_hint() {
    let ontology = Ontology::built_in();
    let hint = |name: &str| ontology.unit(name).unwrap_err().hint().unwrap().to_owned();
    assert_eq!(hint("meter_si_1983_base"), "did you mean `metre_si_1983_base`?");
    assert_eq!(
        hint("metre"),
        "say which: metre_si_1960_base, metre_si_1983_base, metre_si_general"
    );
    assert_eq!(hint("m").matches("metre").count(), 3);
    assert_eq!(ontology.unit("kilo_prefix_si").unwrap_err().kind(), ErrorKind::Mismatch);
    assert_eq!(ontology.system("si_2020").unwrap_err().kind(), ErrorKind::Unknown);
}

#[test]
fn an_ontology_can_be_shared_between_threads() {
    let ontology = Ontology::built_in();
    let scale = std::thread::scope(|scope| {
        scope.spawn(|| compare(&ontology, "day_si_general", "hour_si_general")).join().unwrap()
    });
    assert_eq!(scale.scale(), Some(24.0));
}
