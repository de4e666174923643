//! The OPTIMADE ontology of units.

mod built_in;
mod check;
mod comparison;
mod expressions;
mod loading;
mod owl;
mod quantities;
mod reference;
mod refusals;
mod use_cases;

use std::path::PathBuf;

use engmath::optimade::{Comparison, Ontology};
use serde_json::{Value, json};

const ROOT: &str = "https://schemas.optimade.org/defs/v1.2/";
const METRE: &str = "https://schemas.optimade.org/defs/v1.2/units/si/1983/base/metre";

fn fixture(name: &str) -> PathBuf {
    PathBuf::from(env!("CARGO_MANIFEST_DIR")).join("fixtures/optimade").join(name)
}

fn workshop() -> Ontology {
    let mut ontology = Ontology::built_in();
    assert_eq!(ontology.load(fixture("workshop")).unwrap(), []);
    ontology
}

/// Compares two units given by label.
fn compare(ontology: &Ontology, from: &str, to: &str) -> Comparison {
    ontology.compare(&ontology.unit(from).unwrap(), &ontology.unit(to).unwrap()).unwrap()
}

/// Compares two expressions in a built-in system.
fn compare_in(system: &str, from: &str, to: &str) -> Comparison {
    let ontology = Ontology::built_in();
    let system = ontology.system(system).unwrap();
    ontology.compare(&system.resolve(from).unwrap(), &system.resolve(to).unwrap()).unwrap()
}

fn general_labels(comparison: &Comparison) -> Vec<&str> {
    comparison.general_units().iter().map(|unit| unit.label()).collect()
}

/// The definition of `urn:test:NAME`, with `extra` fields.
fn unit(name: &str, extra: Value) -> Value {
    let mut unit = json!({
        "$id": format!("urn:test:{name}"),
        "x-optimade-definition": {"kind": "unit", "format": "1.2", "name": name, "label": name},
        "title": name, "symbol": name, "display-symbol": name, "description": "",
    });
    unit.as_object_mut().unwrap().extend(extra.as_object().unwrap().clone());
    unit
}

/// A relation to the one unit `iri`.
fn relation(iri: &str, scale: Value) -> Value {
    json!({"base-units": [{"symbol": "x", "id": iri}], "base-units-expression": "x", "scale": scale})
}

fn with(definitions: &[Value]) -> Ontology {
    let mut ontology = Ontology::built_in();
    for definition in definitions {
        assert_eq!(ontology.load_str("test.json", &definition.to_string()).unwrap(), []);
    }
    ontology
}

/// A new folder holding these files.
fn folder(name: &str, files: &[(&str, &[u8])]) -> PathBuf {
    let folder = PathBuf::from(env!("CARGO_TARGET_TMPDIR")).join("optimade").join(name);
    if folder.exists() {
        std::fs::remove_dir_all(&folder).unwrap();
    }
    std::fs::create_dir_all(&folder).unwrap();
    for (file, bytes) in files {
        std::fs::write(folder.join(file), bytes).unwrap();
    }
    folder
}

#[track_caller]
fn assert_close(actual: f64, expected: f64) {
    assert!((actual - expected).abs() <= 1e-12 * expected.abs(), "{actual:e} is not {expected:e}");
}
