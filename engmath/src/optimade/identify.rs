//! Writing the crate's units and quantities in the symbols of a unit system.

use alloc::{format, string::String, vec::Vec};

use super::compound::{Symbol, Term};
use super::expression::check_power;
use super::{Comparability, CompoundUnit, Converted, Ontology, UnitSystem, catalogue};
use crate::{DynQuantity, DynUnit, Error, ErrorKind, Exponent, Factor};

/// A system, with the runtime unit that each of its symbols stands for.
struct Dictionary<'a> {
    system: &'a UnitSystem,
    units: Vec<(&'a Symbol, DynUnit)>,
    prefixes: Vec<(&'a Symbol, Factor)>,
}

impl Ontology {
    /// The definitions that a typed or erased unit stands for in `system`: the way for an API to
    /// say exactly what its numbers are in (use case 2).
    ///
    /// ```
    /// use engmath::si::units::*;
    ///
    /// let ontology = engmath::optimade::Ontology::built_in();
    /// assert_eq!(ontology.identify(VOLT, "si_1991")?, ontology.unit("volt_si_1983_named")?);
    /// assert_eq!(ontology.identify(KILOMETER / HOUR, "optimade")?.to_string(), "h^-1*km");
    /// assert!(ontology.identify(FOOT, "optimade").is_err());
    /// # Ok::<(), engmath::Error>(())
    /// ```
    ///
    /// # Errors
    /// If the system is unknown or cannot write the unit. It can write only whole powers.
    pub fn identify(&self, unit: impl Into<DynUnit>, system: &str) -> Result<CompoundUnit, Error> {
        self.dictionary(self.system(system)?).identify(&unit.into())
    }

    /// A typed or erased quantity as a value and an expression in the base units of `system`. A
    /// named unit stays where the base units would lose a kind or a scale, as with `Bq` or `degC`.
    ///
    /// ```
    /// use engmath::si::units::*;
    ///
    /// let ontology = engmath::optimade::Ontology::built_in();
    /// let (voltage, unit) = ontology.express(230.0 * VOLT, "si_2019")?;
    /// assert_eq!(format!("{} {unit}", voltage.value()), "230 A^-1*kg*m^2*s^-3");
    /// # Ok::<(), engmath::Error>(())
    /// ```
    ///
    /// # Errors
    /// As for [`identify`](Self::identify).
    pub fn express(
        &self,
        quantity: impl Into<DynQuantity>,
        system: &str,
    ) -> Result<(Converted, CompoundUnit), Error> {
        let (quantity, dictionary) = (quantity.into(), self.dictionary(self.system(system)?));
        if let Some(scale) = quantity.scale() {
            let Ok(unit) = dictionary.identify(scale) else {
                return self.express(quantity.absolute()?, system);
            };
            return Ok((self.magnitude(quantity, &unit)?, unit));
        }
        let named = dictionary.identify(&quantity.standard_unit())?;
        let base = dictionary.spell(self.anchored(&named)?.erased.powers());
        let keeps_kind = |base: &CompoundUnit| {
            self.bridge(base).is_ok_and(|b| b.erased.dimension() == quantity.dimension())
        };
        let unit = base.ok().filter(keeps_kind).unwrap_or(named);
        Ok((self.magnitude(quantity, &unit)?, unit))
    }

    fn dictionary<'a>(&self, system: &'a UnitSystem) -> Dictionary<'a> {
        let units = system.scope.units.values();
        let prefixes = system.scope.prefixes.values().filter_map(|symbol| {
            let link = self.graph.nodes[self.graph.id(&symbol.iri).ok()?].links.first()?;
            Some((symbol, link.scale.magnitude()?))
        });
        let units = units.filter_map(|symbol| Some((symbol, self.erased(symbol)?)));
        Dictionary { system, units: units.collect(), prefixes: prefixes.collect() }
    }

    /// The catalogue's unit, unless a file defines the entity as something else. A measured unit
    /// is the same unit whichever measurement is quoted for it.
    fn erased(&self, symbol: &Symbol) -> Option<DynUnit> {
        let entity = self.entity(&symbol.iri).ok()?;
        let listed = catalogue::unit(entity);
        if listed.is_some() && entity.file().is_none() {
            return listed;
        }
        let unit = CompoundUnit::single(symbol.clone());
        let bridge = self.bridge(&unit).ok()?;
        let comparison = self.compare(&unit, &bridge.compound).ok()?;
        let defined = match (comparison.factor()?, comparison.offset()?) {
            _ if comparison.comparability() == Comparability::Approximate => return listed,
            (Factor::ONE, 0.0) => bridge.erased,
            (factor, 0.0) => bridge.erased.try_scale(factor).ok()?,
            _ => return None,
        };
        listed.filter(|listed| *listed == defined).or(Some(defined))
    }
}

impl Dictionary<'_> {
    fn identify(&self, unit: &DynUnit) -> Result<CompoundUnit, Error> {
        if unit.is_scale() {
            return Ok(CompoundUnit::new(Vec::from([self.term(unit)?])));
        }
        self.spell(unit.powers()).or_else(|error| {
            // A system without the pascal can still write it in base units.
            let bases = unit.dimension().powers().into_iter();
            let bases =
                bases.map(|(base, power)| (base.standard_unit(), power)).collect::<Vec<_>>();
            let times = |product: DynUnit, (base, power): &(DynUnit, Exponent)| {
                product.try_mul(&base.try_pow(*power)?)
            };
            let is_same = bases.iter().try_fold(DynUnit::one(), times).is_ok_and(|p| p == *unit);
            if is_same { self.spell(bases) } else { Err(error) }
        })
    }

    fn spell(&self, powers: Vec<(DynUnit, Exponent)>) -> Result<CompoundUnit, Error> {
        let mut terms: Vec<Term> = Vec::new();
        for (unit, power) in powers {
            if !power.is_integer() {
                let message = format!("an OPTIMADE expression cannot hold `{unit}` to the {power}");
                return Err(
                    Error::new(ErrorKind::Domain, message).with_hint("its powers are whole")
                );
            }
            let term = Term { power: check_power(power.numerator())?, ..self.term(&unit)? };
            match terms.iter_mut().find(|other| other.symbol() == term.symbol()) {
                Some(other) => other.power = check_power(other.power() + term.power())?,
                None => terms.push(term),
            }
        }
        terms.retain(|term| term.power != 0);
        Ok(CompoundUnit::new(terms))
    }

    /// The symbol, with a prefix if need be, for one named unit.
    fn term(&self, unit: &DynUnit) -> Result<Term, Error> {
        let name = |unit: &DynUnit| unit.names().map(|names| String::from(names.name()));
        let matches = self.units.iter().filter_map(|(symbol, known)| {
            let prefix = match (unit.factor(), known.factor()) {
                _ if unit.dimension() != known.dimension() => return None,
                _ if unit == known => None,
                (Some(own), Some(other)) => {
                    let ratio = own.checked_div(other)?;
                    Some(self.prefixes.iter().find(|(_, factor)| *factor == ratio)?.0.clone())
                }
                _ => return None,
            };
            let term = Term { prefix, unit: (*symbol).clone(), power: 1 };
            // What is written must read back: a peta-are would come out as `Pa`.
            let reads_back =
                self.system.scope.readings(&term.symbol()) == [(term.prefix.as_ref(), &term.unit)];
            let is_coherent = known.factor().is_some_and(Factor::is_one);
            let rank = (name(known) != name(unit), term.prefix.is_some(), !is_coherent);
            reads_back.then_some((rank, term))
        });
        matches.min_by_key(|(rank, _)| *rank).map(|(_, term)| term).ok_or_else(|| {
            let message = format!("{} has no symbol for `{unit}`", self.system.label());
            Error::new(ErrorKind::Unknown, message)
                .with_hint("convert to a unit that it has, or add a system that has this one")
        })
    }
}
