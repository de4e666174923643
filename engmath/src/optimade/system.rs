//! Sets of symbols with one IRI.

use alloc::{format, string::String};

use super::compound::Symbol;
use super::expression::{Expression, check_symbol};
use super::heading::{Heading, check_iri, heading_accessors};
use super::scope::Scope;
use super::{CompoundUnit, Entity, EntityKind};
use crate::{Error, ErrorKind};

/// A choice of units and prefixes, each under a symbol.
///
/// ```
/// use engmath::optimade::{Ontology, UnitSystem};
///
/// let mut ontology = Ontology::built_in();
/// let mut sea = UnitSystem::new("urn:example:sea", "sea", "Navigation")?;
/// sea.add("NM", ontology.entity("nauticalmile_si_general")?)?;
/// sea.add("hr", ontology.entity("hour_si_general")?)?;
/// ontology.add_system(sea)?;
///
/// let speed = ontology.system("urn:example:sea")?.resolve("hr^-1*NM")?;
/// assert_eq!(ontology.compare(&speed, &ontology.unit("knot_si_general")?)?.scale(), Some(1.0));
/// # Ok::<(), engmath::Error>(())
/// ```
#[derive(Clone, Debug)]
pub struct UnitSystem {
    pub(super) heading: Heading,
    pub(super) scope: Scope,
}

impl UnitSystem {
    /// A system with no symbols yet.
    ///
    /// # Errors
    /// If `iri` is not an absolute IRI, or `label` is not made of letters, digits and `_`.
    pub fn new(iri: &str, label: &str, title: &str) -> Result<Self, Error> {
        check_iri(iri)?;
        check_symbol(label)?;
        let [iri, label, name, title] = [iri, label, label, title].map(String::from);
        let heading = Heading { iri, label, name, title, ..Heading::default() };
        Ok(Self { heading, scope: Scope::default() })
    }

    /// Lets `symbol` stand for `entity`, in expressions and, unless it is the entity's own Latin
    /// symbol, on display.
    ///
    /// # Errors
    /// If the symbol is not Latin, or is taken. A prefix and a unit may share one.
    pub fn add(&mut self, symbol: &str, entity: &Entity) -> Result<(), Error> {
        check_symbol(symbol)?;
        let is_prefix = entity.kind == EntityKind::Prefix;
        let symbols = if is_prefix { &self.scope.prefixes } else { &self.scope.units };
        if let Some(taken) = symbols.get(symbol) {
            let message = format!("`{symbol}` already stands for <{}>", taken.iri);
            return Err(Error::new(ErrorKind::Clash, message).with_hint("choose another symbol"));
        }
        self.scope.add(Symbol::renamed(entity, symbol), is_prefix);
        Ok(())
    }

    heading_accessors!();

    /// The symbol and IRI of each unit.
    pub fn units(&self) -> impl Iterator<Item = (&str, &str)> {
        self.scope.units.values().map(|s| (s.latin.as_str(), s.iri.as_str()))
    }

    /// The symbol and IRI of each prefix.
    pub fn prefixes(&self) -> impl Iterator<Item = (&str, &str)> {
        self.scope.prefixes.values().map(|s| (s.latin.as_str(), s.iri.as_str()))
    }

    /// Reads a symbol, a compound expression or the word `dimensionless` (use case 5).
    ///
    /// ```
    /// # let ontology = engmath::optimade::Ontology::built_in();
    /// let si = ontology.system("https://schemas.optimade.org/defs/v1.2/unitsystems/si/si_1977")?;
    /// assert_eq!(si.resolve("m")?, ontology.unit("metre_si_1960_base")?);
    /// assert_eq!(si.resolve("s*A").unwrap_err().hint(), Some("write `A*s`"));
    /// # Ok::<(), engmath::Error>(())
    /// ```
    ///
    /// # Errors
    /// If the text departs from the OPTIMADE grammar, or a symbol is unknown or ambiguous.
    pub fn resolve(&self, expression: &str) -> Result<CompoundUnit, Error> {
        match expression {
            "dimensionless" => Ok(CompoundUnit::DIMENSIONLESS),
            "" => Err(Error::new(ErrorKind::Syntax, "the unit is empty")
                .with_hint("write `dimensionless` for a pure number")),
            _ => self.scope.resolve(&Expression::parse(expression)?, self.label()),
        }
    }
}
