//! The systems of units in an ontology: whether each basis is orthogonal and complete.

use alloc::string::{String, ToString};
use alloc::{format, vec::Vec};

use super::facts::{Entry, Placed};
use super::loader::Loader;
use super::vocabulary::{Meaning, snake};
use crate::dynamic::DynSystem;
use crate::{DynDimension, DynUnit, Error, ErrorKind};

/// What an [`Ontology`](super::Ontology) finds of one system of units.
///
/// ```
/// let text = "(= (base-units odd-unit) (setof meter second-of-time knot))";
/// let ontology = engmath::kif::Ontology::read([("odd.lisp", text)])?;
/// assert_eq!(ontology.systems()[0].redundant().collect::<Vec<_>>(), ["knot"]);
/// # Ok::<(), engmath::Error>(())
/// ```
#[derive(Clone, Debug)]
pub struct SystemReport {
    name: String,
    base_units: Vec<String>,
    redundant: Vec<String>,
    missing: Vec<String>,
}

impl SystemReport {
    /// The name, as it is written.
    pub fn name(&self) -> &str {
        &self.name
    }

    /// The base units, as they are written.
    pub fn base_units(&self) -> impl Iterator<Item = &str> {
        self.base_units.iter().map(String::as_str)
    }

    /// Whether no base unit is [redundant](Self::redundant).
    pub fn is_orthogonal(&self) -> bool {
        self.redundant.is_empty()
    }

    /// The base units whose dimensions are composable from those of the base units before them.
    pub fn redundant(&self) -> impl Iterator<Item = &str> {
        self.redundant.iter().map(String::as_str)
    }

    /// Whether no dimension is [missing](Self::missing).
    pub fn is_complete(&self) -> bool {
        self.missing.is_empty()
    }

    /// The dimensions that the files define or give to a unit, and that the basis cannot compose.
    pub fn missing(&self) -> impl Iterator<Item = &str> {
        self.missing.iter().map(String::as_str)
    }
}

impl Loader<'_> {
    pub(super) fn define_systems(&mut self) {
        let facts = self.facts;
        let defined = self.ontology.dimensions.iter();
        let mut wanted: Vec<_> =
            defined.map(|(name, own)| (name.clone(), Some(own.clone()))).collect();
        for fact in facts.entries.iter().flat_map(|entry| &entry.dimensions) {
            // No basis can be said to compose a dimension that no file defines.
            let dimension = match self.evaluate(fact) {
                Ok(Meaning::Dimension(dimension)) => Some(dimension),
                _ => None,
            };
            let name = fact.form.to_string();
            let is_listed = |(own, known): &(String, Option<DynDimension>)| {
                own.eq_ignore_ascii_case(&name) || (known.is_some() && *known == dimension)
            };
            if !wanted.iter().any(is_listed) {
                wanted.push((name, dimension));
            }
        }
        for entry in facts
            .entries
            .iter()
            .filter(|entry| entry.is_a("system-of-units") || !entry.base_units.is_empty())
        {
            if let Err(error) = self.define_system(entry, &wanted) {
                self.ontology.errors.push(error);
            }
        }
        facts.entries.iter().for_each(|entry| {
            entry.classes.iter().for_each(|class| self.check_class(entry, class))
        });
    }

    fn define_system(
        &mut self,
        entry: &Entry,
        wanted: &[(String, Option<DynDimension>)],
    ) -> Result<(), Error> {
        let (facts, name) = (self.facts, entry.name.form.to_string());
        let refuse = |place: &Placed, fault: &str| {
            facts.place(
                place,
                Error::new(ErrorKind::Definition, format!("the system `{name}` {fault}")),
            )
        };
        let (set, others) = entry
            .base_units
            .split_first()
            .ok_or_else(|| refuse(&entry.name, "has no `base-units`"))?;
        let Some(("setof" | "listof", members)) = set.form.call() else {
            return Err(refuse(set, "must list its base units with `setof`"));
        };
        if let Some(other) =
            others.iter().find(|other| format!("{:#}", other.form) != format!("{:#}", set.form))
        {
            return Err(refuse(other, "has two sets of base units"));
        }

        let base_units = members.iter().map(ToString::to_string).collect();
        let mut report = SystemReport {
            name: name.clone(),
            base_units,
            redundant: Vec::new(),
            missing: Vec::new(),
        };
        let (mut basis, mut units) = (Vec::new(), Vec::<Option<DynUnit>>::new());
        for member in members {
            let place = Placed { file: set.file, form: member.clone() };
            let (dimension, unit) =
                match (member.word().and_then(|key| self.sizeless.get(key)), self.evaluate(&place))
                {
                    (Some(dimension), _) => (dimension.clone(), None),
                    // The standard-units ontology lists it for SI, though any basis composes it.
                    _ if member.word() == Some("identity-unit") => {
                        self.warn(
                        &place,
                        format!(
                            "`{member}` is the number 1, so it is left out of the basis of `{name}`"
                        ),
                    );
                        continue;
                    }
                    (_, Ok(Meaning::Unit(unit))) => (unit.dimension().clone(), Some(unit)),
                    (_, Ok(Meaning::Number(_))) => (DynDimension::DIMENSIONLESS, None),
                    (_, Ok(_)) => {
                        return Err(refuse(
                            &place,
                            &format!("has `{member}` in its basis, which is no unit"),
                        ));
                    }
                    (_, Err(error)) => {
                        return Err(refuse(&place, &format!("has no basis: {}", error.message())));
                    }
                };
            if dimension.is_composable_from(&basis).map_err(|error| facts.place(&place, error))? {
                report.redundant.push(member.to_string());
            } else {
                basis.push(dimension);
                units.push(unit);
            }
        }
        let is_missing = |(_, dimension): &&(String, Option<DynDimension>)| {
            dimension.as_ref().is_none_or(|known| known.is_composable_from(&basis) != Ok(true))
        };
        report.missing = wanted.iter().filter(is_missing).map(|(name, _)| name.clone()).collect();

        let units =
            units.into_iter().collect::<Option<Vec<DynUnit>>>().filter(|_| report.is_orthogonal());
        let meaning = match units.map(|units| DynSystem::new(&snake(&entry.key), &units)) {
            Some(Ok(system)) => {
                self.ontology.registry.add_system(system.clone()).map(|()| Meaning::System(system))
            }
            Some(Err(error)) => Err(error),
            None => Err(Error::new(
                ErrorKind::Definition,
                "its basis is not orthogonal, or has a unit of no known size",
            )),
        };
        self.ontology
            .vocabulary
            .defined
            .insert(entry.key.clone(), meaning.unwrap_or_else(Meaning::Refused));
        self.ontology.systems.push(report);
        Ok(())
    }

    /// A member of a system must be its standard unit. Membership of other classes is only listed.
    fn check_class(&mut self, entry: &Entry, class: &Placed) {
        let (vocabulary, name) = (&self.ontology.vocabulary, &entry.name.form);
        let key = class.form.word().unwrap_or_default();
        match (vocabulary.defined.get(&entry.key), vocabulary.system(key), key) {
            (Some(Meaning::Unit(unit)), Some(system), _) => {
                if system.standard_unit(unit.dimension()).ok().and_then(|own| own.factor())
                    != unit.factor()
                {
                    self.warn(
                        class,
                        format!(
                            "`{name}` is not the standard unit of `{}` for its dimension",
                            class.form
                        ),
                    );
                }
            }
            (
                Some(_),
                _,
                "physical-dimension" | "unit-of-measure" | "real-number" | "system-of-units",
            ) => {}
            _ => {
                let axiom =
                    self.facts.axiom(&name.to_string(), class, format!("({} {name})", class.form));
                self.ontology.unevaluated.push(axiom);
            }
        }
    }
}
