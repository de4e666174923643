//! Looking for faults in definition files.

use alloc::{format, string::String, vec::Vec};
use std::path::Path;

use super::compound::Symbol;
use super::load::Batch;
use super::reduction::{Generalize, Reduction};
use super::{Comparison, CompoundUnit, Entity, EntityKind, Finding, Ontology, catalogue};
use crate::{DynQuantity, DynUnit, Error};

/// How far a figure may lie from the catalogue's, in its own standard uncertainties. Successive
/// CODATA adjustments have moved a constant by almost five.
const SIGMAS: f64 = 10.0;
/// The least relative tolerance for a measured figure. The published Bohr magneton states a tenth of
/// its true uncertainty, and is no worse a value for that.
const MEASURED: f64 = 1e-8;
/// The relative tolerance for a rounded figure with no stated uncertainty.
const ROUNDED: f64 = 1e-4;
/// The relative tolerance for an exact figure, which is compared as an `f64`.
const EXACT: f64 = 1e-14;

/// What [`Ontology::check`] found.
///
/// ```
/// # let path = std::env::temp_dir().join(format!("engmath-hour-{}.json", std::process::id()));
/// std::fs::write(&path, r#"{
///     "$id": "https://schemas.optimade.org/defs/v1.2/units/si/general/hour",
///     "x-optimade-definition": {"kind": "unit"},
///     "symbol": "h",
///     "defining-relation": {
///         "base-units": [
///             {"symbol": "s", "id": "https://schemas.optimade.org/defs/v1.2/units/si/general/second"}
///         ],
///         "base-units-expression": "s",
///         "scale": {"numerator": 360}
///     }
/// }"#)?;
/// let report = engmath::optimade::Ontology::built_in().check(&path)?;
/// assert_eq!(report.faults()[0].message(), "hour reduces to 360 s, but the catalogue has 3600 s");
/// # std::fs::remove_file(path)?;
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
#[derive(Clone, Debug)]
pub struct Report {
    definitions: usize,
    faults: Vec<Finding>,
    warnings: Vec<Finding>,
}

impl Report {
    /// How many different definitions the files hold.
    pub fn definitions(&self) -> usize {
        self.definitions
    }

    /// The definitions that are wrong, one finding for each.
    pub fn faults(&self) -> &[Finding] {
        &self.faults
    }

    /// What is worth a look in the other definitions.
    pub fn warnings(&self) -> &[Finding] {
        &self.warnings
    }
}

impl Ontology {
    /// Checks a definition file or folder, leaving this ontology as it is.
    ///
    /// Each unit and constant is reduced to base units. It is at fault if its relation cannot be
    /// read, if it covers a unit of another dimension, or if it has a published IRI and differs
    /// from the crate's SI catalogue. Differing from a mere namesake there draws a warning.
    ///
    /// # Errors
    /// If the files do not [load](Self::load).
    pub fn check(&self, path: impl AsRef<Path>) -> Result<Report, Error> {
        let mut loaded = self.clone();
        let outcome = loaded.merge(Batch::of(path.as_ref())?)?;
        let (mut faults, mut warnings) = (outcome.unusable, outcome.warnings);
        faults.dedup_by(|a, b| a.iri() == b.iri());
        for entity in
            loaded.entities().filter(|e| e.file().is_some() && outcome.iris.contains(e.iri()))
        {
            if faults.iter().any(|fault| fault.iri() == entity.iri()) {
                continue;
            }
            let finding = |field: &str, message: String| {
                Finding::new(&entity.heading, field, format!("{} {message}", entity.label()))
            };
            let field =
                if entity.relations.is_empty() { "".into() } else { entity.relation_field(0) };
            if let Some(message) = loaded.against_catalogue(entity) {
                faults.push(finding(&field, message));
            } else if let Some(message) = loaded.against_covered(entity) {
                faults.push(finding("compatibility", message));
            } else if let Some(message) = loaded.against_namesake(entity) {
                warnings.push(finding(&field, message));
            }
        }
        faults.sort_by(|a, b| a.label().cmp(b.label()));
        warnings.retain(|warning| faults.iter().all(|fault| fault.iri() != warning.iri()));
        Ok(Report { definitions: outcome.iris.len(), faults, warnings })
    }

    fn against_catalogue(&self, entity: &Entity) -> Option<String> {
        let expected = match catalogue::constant(entity) {
            Some(constant) => [DynQuantity::zero(constant.dimension().clone()), constant],
            None if entity.kind == EntityKind::Prefix => catalogue::prefix(entity)?,
            None => zero_and_one(&catalogue::unit(entity)?)?,
        };
        self.difference(entity, &expected)
            .unwrap_or_else(|error| Some(format!("does not reduce: {}", error.message())))
    }

    /// A user's `ton` need not be the catalogue's, but a user's `inch` very likely is.
    fn against_namesake(&self, entity: &Entity) -> Option<String> {
        let namesake: DynUnit = entity.name().parse().ok()?;
        if entity.kind != EntityKind::Unit || namesake.names()?.name() != entity.name() {
            return None;
        }
        self.difference(entity, &zero_and_one(&namesake)?).ok()?
    }

    fn against_covered(&self, entity: &Entity) -> Option<String> {
        let graph = &self.graph;
        let id = graph.id(entity.iri()).ok()?;
        entity.compatibility().find_map(|iri| {
            let covered = graph.id(iri).ok()?;
            // Without a relation on both sides there is nothing to contradict.
            graph.nodes[id].links.first().and(graph.nodes[covered].links.first())?;
            let alone =
                |id| Reduction::of(graph, &[(id, 1)], &[])?.search(Generalize::Late, &|_| true);
            let [a, b] = [alone(id).ok()?, alone(covered).ok()?].map(|reduction| {
                let powers = reduction.rest.into_iter();
                powers
                    .map(|(id, p)| Some((id, p.numerator().try_into().ok()?)))
                    .collect::<Option<Vec<_>>>()
            });
            let quotient = Reduction::of(graph, &a?, &b?).ok()?;
            let left = quotient.search(Generalize::Late, &|_| false).ok()?.rest;
            let label = graph.entity(covered).label();
            (!left.is_empty()).then(|| format!("covers {label}, which reduces to other base units"))
        })
    }

    /// How the entity differs from a unit whose readings 0 and 1 are the `expected` amounts.
    fn difference(
        &self,
        entity: &Entity,
        expected: &[DynQuantity; 2],
    ) -> Result<Option<String>, Error> {
        let unit = CompoundUnit::single(Symbol::of(entity));
        let base = self.anchored(&unit)?;
        let comparison = self.compare(&unit, &base.compound)?;
        for (reading, expected) in [(1.0, &expected[1]), (0.0, &expected[0])] {
            let value = comparison.convert(reading)?.value();
            let found = DynQuantity::new(value, &base.erased)?;
            let (a, b) = (found.standard_magnitude(), expected.standard_magnitude());
            let is_close = (a - b).abs() <= tolerance(&comparison) * b.abs();
            if !is_close || !found.is_compatible_with(expected) {
                let (theirs, unit) = self.express(expected.clone(), "optimade").map_or_else(
                    |_| (b, format!("{:#}", expected.standard_unit())),
                    |(value, unit)| (value.value(), format!("{unit}")),
                );
                let at = if reading == 0.0 { "has its zero at" } else { "reduces to" };
                let (ours, theirs) = (figure(value), figure(theirs));
                let base = &base.compound;
                return Ok(Some(format!(
                    "{at} {ours} {base}, but the catalogue has {theirs} {unit}"
                )));
            }
        }
        Ok(None)
    }
}

fn zero_and_one(unit: &DynUnit) -> Option<[DynQuantity; 2]> {
    let amount = |reading| DynQuantity::new(reading, unit).ok()?.absolute().ok();
    Some([amount(0.0)?, amount(1.0)?])
}

fn tolerance(comparison: &Comparison) -> f64 {
    match comparison.affine() {
        Some(affine) if affine.unstated => ROUNDED,
        Some(affine) if !affine.shifts.is_empty() => {
            MEASURED.max(SIGMAS * affine.spread(1.0) / affine.scale.to_f64().abs())
        }
        _ => EXACT,
    }
}

fn figure(value: f64) -> String {
    if value == 0.0 || (1e-4..1e7).contains(&value.abs()) {
        format!("{value}")
    } else {
        format!("{value:e}")
    }
}
