//! Whether and how the values in two units compare.

use alloc::{format, string::String, sync::Arc, vec::Vec};
use core::fmt;

use engmath_shared::Signed;

use super::affine::Affine;
use super::expression::product;
use super::graph::{Graph, Id};
use super::reduction::{Generalize, Reduction};
use super::{CompoundUnit, Converted, Entity, Step};
use crate::{Error, ErrorKind, Factor};

/// The five answers to whether values in two units compare.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Comparability {
    /// The definitions are the same: the numbers compare to their last digit.
    Direct,
    /// The definitions differ, but a general unit covers both: the numbers compare as they are,
    /// though only as closely as the definitions agree.
    General,
    /// Defining relations convert one into the other. Where they end in different versions of a
    /// unit, [`Comparison::general_units`] says so.
    Defining,
    /// The conversion needs a relation that holds only approximately.
    Approximate,
    /// No chain of relations joins the two.
    Incomparable,
}

/// Writes the name in lower case.
impl fmt::Display for Comparability {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.pad(match self {
            Self::Direct => "direct",
            Self::General => "general",
            Self::Defining => "defining",
            Self::Approximate => "approximate",
            Self::Incomparable => "incomparable",
        })
    }
}

/// How one unit stands to another: the verdict, the chain of relations behind it and the
/// conversion. It prints as a sentence.
///
/// ```
/// use engmath::optimade::{Comparability, Ontology};
///
/// let ontology = Ontology::built_in();
/// let si = ontology.system("si_accepted_2019")?;
/// let comparison = ontology.compare(&si.resolve("min")?, &si.resolve("s")?)?;
/// assert_eq!(comparison.comparability(), Comparability::Defining);
/// assert_eq!(comparison.convert(2.0)?.value(), 120.0);
/// // This minute rests on the second of 1960, and `s` is that of 1967.
/// assert_eq!(comparison.general_units()[0].label(), "second_si_general");
/// # Ok::<(), engmath::Error>(())
/// ```
#[derive(Clone, Debug)]
pub struct Comparison(Arc<Findings>);

#[derive(Debug)]
struct Findings {
    names: [String; 2],
    comparability: Comparability,
    chain: Vec<Step>,
    /// The conversion, or what is left of the quotient.
    conversion: Result<Affine, String>,
}

impl Comparison {
    pub(super) fn new(
        graph: &Graph,
        from: &CompoundUnit,
        to: &CompoundUnit,
    ) -> Result<Self, Error> {
        let name = |unit: &CompoundUnit| match unit.iri().map(|iri| graph.id(iri)) {
            Some(Ok(id)) => graph.entity(id).label().into(),
            _ => format!("{unit}"),
        };
        let names = [name(from), name(to)];
        let (from, to) = (graph.powers(from)?, graph.powers(to)?);
        let quotient = Reduction::of(graph, &from, &to)?;
        let attempt = |when| Findings::new(&quotient, when, (&from, &to), names.clone());
        let findings = match (attempt(Generalize::Early), attempt(Generalize::Late)) {
            (Ok(early), Ok(late)) if !late.beats(&early) => early,
            (_, Ok(late)) if late.conversion.is_ok() => late,
            (early, _) => early?,
        };
        Ok(Self(Arc::new(findings)))
    }

    /// The verdict.
    pub fn comparability(&self) -> Comparability {
        self.0.comparability
    }

    /// The relations and generalizations that join the units (use case 6); empty if the units are
    /// the same or incomparable.
    pub fn chain(&self) -> &[Step] {
        &self.0.chain
    }

    /// The general units at which different definitions met.
    pub fn general_units(&self) -> Vec<&Entity> {
        let mut units: Vec<&Entity> = self.chain().iter().filter_map(Step::general_unit).collect();
        units.sort_by_key(|unit| unit.iri());
        units.dedup_by_key(|unit| unit.iri());
        units
    }

    /// Whether the conversion needs no general unit, approximation or uncertain figure.
    pub fn is_exact(&self) -> bool {
        matches!(self.comparability(), Comparability::Direct | Comparability::Defining)
            && !self.0.generalizes()
            && self.affine().is_some_and(|affine| affine.shifts.is_empty())
    }

    /// What a value in the first unit is multiplied by, unless the units are incomparable.
    pub fn scale(&self) -> Option<f64> {
        self.affine().map(|affine| affine.scale.to_f64())
    }

    /// The scale with no rounding, if it is positive. It is marked as measured if it rests on an
    /// approximate or uncertain figure.
    pub fn factor(&self) -> Option<Factor> {
        let affine = self.affine()?;
        let Signed::Plus(factor) = affine.scale else { return None };
        let measured = self.comparability() == Comparability::Approximate;
        Some(if measured || !affine.shifts.is_empty() { factor.measured() } else { factor })
    }

    /// What is added after scaling, unless the units are incomparable.
    pub fn offset(&self) -> Option<f64> {
        self.affine().map(|affine| affine.offset.to_f64())
    }

    /// The standard uncertainty of the scale: zero for an exact conversion, and `None` where the
    /// definitions do not state it.
    pub fn scale_uncertainty(&self) -> Option<f64> {
        self.stated().map(|affine| affine.shifts.iter().fold(0.0, |sum, s| s.0.hypot(sum)))
    }

    /// Converts a value in the first unit to the second.
    ///
    /// # Errors
    /// If the units are incomparable, or the result is too large for an `f64`.
    pub fn convert(&self, value: f64) -> Result<Converted, Error> {
        let affine = self.affine();
        let affine = affine.ok_or_else(|| Error::new(ErrorKind::Mismatch, format!("{self}")))?;
        let converted = affine.apply(value);
        if value.is_finite() && !converted.is_finite() {
            let [from, to] = &self.0.names;
            let message = format!("{value:e} {from} is too large to express in {to}");
            return Err(Error::new(ErrorKind::Overflow, message));
        }
        let uncertainty = self.stated().map(|affine| affine.spread(value));
        Ok(Converted { value: converted, uncertainty, comparison: self.clone() })
    }

    pub(super) fn affine(&self) -> Option<&Affine> {
        self.0.conversion.as_ref().ok()
    }

    /// The conversion, if its uncertainty is known. An inexact one never claims zero by default.
    fn stated(&self) -> Option<&Affine> {
        self.affine().filter(|a| !a.unstated && (self.is_exact() || !a.shifts.is_empty()))
    }
}

type Powers<'a> = &'a [(Id, i16)];

impl Findings {
    fn new(
        quotient: &Reduction,
        when: Generalize,
        (from, to): (Powers, Powers),
        names: [String; 2],
    ) -> Result<Self, Error> {
        let reduction = quotient.search(when, &|_| false)?;
        if !reduction.rest.is_empty() {
            let rest = reduction.rest.iter();
            let rest = product(rest.map(|(&id, power)| (quotient.graph.entity(id).label(), power)));
            let comparability = Comparability::Incomparable;
            return Ok(Self { names, comparability, chain: Vec::new(), conversion: Err(rest) });
        }
        let comparability = match (reduction.used.is_empty(), reduction.generalized.is_empty()) {
            (true, true) => Comparability::Direct,
            (true, false) => Comparability::General,
            _ if reduction.is_approximate() => Comparability::Approximate,
            _ => Comparability::Defining,
        };
        let conversion = Ok(Affine::new(&reduction, from, to)?);
        Ok(Self { names, comparability, chain: Step::all(&reduction), conversion })
    }

    fn generalizes(&self) -> bool {
        self.chain.iter().any(|step| step.general_unit().is_some())
    }

    /// Whether generalizing late did better. Above all, two versions that are defined to differ,
    /// such as two feet, must not pass for equal because a general unit covers both.
    fn beats(&self, early: &Self) -> bool {
        let (Ok(own), Ok(other)) = (&self.conversion, &early.conversion) else {
            return self.conversion.is_ok();
        };
        self.comparability == Comparability::Defining
            && (early.comparability == Comparability::Approximate
                || (own.scale, own.offset) != (other.scale, other.offset)
                || early.comparability == Comparability::Defining && !self.generalizes())
    }
}

impl fmt::Display for Comparison {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let [from, to] = &self.0.names;
        if let Err(rest) = &self.0.conversion {
            return write!(f, "{from} and {to} do not compare: their quotient leaves {rest}");
        }
        write!(f, "{from} and {to} compare ")?;
        let general: Vec<&str> = self.general_units().into_iter().map(Entity::label).collect();
        let general = general.join(", ");
        f.write_str(match self.comparability() {
            Comparability::General => return write!(f, "only through {general}"),
            Comparability::Defining => "by a defining conversion",
            Comparability::Approximate => "by an approximate conversion",
            _ => "directly",
        })?;
        if general.is_empty() { Ok(()) } else { write!(f, ", through {general}") }
    }
}
