//! The factors that a unit is written with.

use alloc::format;
use alloc::string::{String, ToString};
use alloc::sync::Arc;
use alloc::vec::Vec;

use super::{DynUnit, Meaning, Rule, UnitNames};
use crate::dynamic::dimension::{self, Kind, kind};
use crate::dynamic::{DynDimension, limits, lineage};
use crate::si::dim;
use crate::table::{
    self, MarkEntry, Names, PrefixEntry, ScaleEntry, ScaleRule, SystemTable, UnitEntry,
};
use crate::{Error, ErrorKind, Exponent, Factor};

/// Something with a name of its own, or a number.
#[derive(Clone)]
pub(in crate::dynamic) enum Atom {
    Unit(&'static SystemTable, &'static UnitEntry),
    Scale(&'static SystemTable, &'static ScaleEntry),
    Added(Arc<Added>),
    Number(Arc<Factor>),
}

/// A unit or scale that was added to a registry.
pub(in crate::dynamic) struct Added {
    pub names: UnitNames,
    pub meaning: Meaning,
    pub definition: String,
}

/// A power of an atom. A scale here stands for its step.
#[derive(Clone)]
pub(in crate::dynamic) struct Term {
    pub prefix: Option<&'static PrefixEntry>,
    pub atom: Atom,
    pub exponent: Exponent,
}

impl Atom {
    pub fn dimension(&self) -> DynDimension {
        match self {
            Self::Unit(table, entry) => DynDimension::declared(table, &entry.signature),
            Self::Scale(table, entry) => DynDimension::declared(table, &entry.signature),
            Self::Added(added) => added.meaning.dimension.clone(),
            Self::Number(_) => DynDimension::DIMENSIONLESS,
        }
    }

    /// The unit, step or reference, in the standard units of the root system.
    fn factor(&self) -> Option<Factor> {
        let (table, signature, factor) = match self {
            Self::Unit(table, entry) => (table, &entry.signature, entry.factor),
            Self::Scale(table, entry) => (
                table,
                &entry.signature,
                match entry.rule {
                    ScaleRule::Interval { step, .. } => step,
                    ScaleRule::Logarithmic { reference, .. } => reference.unwrap_or(Factor::ONE),
                    ScaleRule::Ordinal { .. } => Factor::ONE,
                },
            ),
            Self::Added(added) => return Some(added.meaning.factor),
            Self::Number(factor) => return Some(**factor),
        };
        times(factor, lineage::standard_factor(table, signature)?)
    }

    pub fn rule(&self) -> Option<Rule> {
        match self {
            Self::Unit(..) | Self::Number(_) => None,
            Self::Scale(table, entry) => Rule::declared(table, entry),
            Self::Added(added) => added.meaning.rule.as_deref().cloned(),
        }
    }

    pub fn is_scale(&self) -> bool {
        match self {
            Self::Unit(..) | Self::Number(_) => false,
            Self::Scale(..) => true,
            Self::Added(added) => added.meaning.rule.is_some(),
        }
    }

    /// The name, the aliases and the symbols. A number has none.
    pub fn names(&self) -> Option<UnitNames> {
        match self {
            Self::Unit(_, entry) => Some(UnitNames::declared(&entry.names)),
            Self::Scale(_, entry) => Some(UnitNames::declared(&entry.names)),
            Self::Added(added) => Some(added.names.clone()),
            Self::Number(_) => None,
        }
    }

    pub fn is(&self, other: &Self) -> bool {
        let same = |a: &SystemTable, x: &Names, b: &SystemTable, y: &Names| {
            x.name == y.name && lineage::same(a, b)
        };
        match (self, other) {
            (Self::Unit(a, x), Self::Unit(b, y)) => same(a, &x.names, b, &y.names),
            (Self::Scale(a, x), Self::Scale(b, y)) => same(a, &x.names, b, &y.names),
            (Self::Added(a), Self::Added(b)) => {
                Arc::ptr_eq(a, b)
                    || (a.names.name() == b.names.name()
                        && a.meaning.rule.is_none()
                        && a.meaning.equals(&b.meaning))
            }
            (Self::Number(a), Self::Number(b)) => a == b,
            _ => false,
        }
    }
}

/// Skips the arithmetic for the commonest factor.
pub(in crate::dynamic) fn times(a: Factor, b: Factor) -> Option<Factor> {
    match (a == Factor::ONE, b == Factor::ONE) {
        (true, _) => Some(b),
        (_, true) => Some(a),
        _ => a.checked_mul(b),
    }
}

impl Term {
    pub fn new(prefix: Option<&'static PrefixEntry>, atom: Atom) -> Self {
        Self { prefix, atom, exponent: Exponent::ONE }
    }

    pub fn number(factor: Factor) -> Self {
        Self::new(None, Atom::Number(Arc::new(factor)))
    }

    /// Whether this is one named unit or scale as it stands.
    pub fn is_named(&self) -> bool {
        self.exponent == Exponent::ONE && !matches!(self.atom, Atom::Number(_))
    }

    pub fn raise_all(terms: &mut [Self], power: Exponent) -> Result<(), Error> {
        for term in terms {
            term.exponent = match (term.exponent == Exponent::ONE, power == -Exponent::ONE) {
                (true, _) => power,
                (_, true) => -term.exponent,
                _ => limits::exponent(term.exponent.checked_mul(power))?,
            };
        }
        Ok(())
    }

    /// `Vec::retain`, compiled once for every test.
    pub fn retain(terms: &mut Vec<Self>, keep: fn(&Self) -> bool) {
        terms.retain(keep);
    }

    pub fn factor(&self) -> Option<Factor> {
        let factor = times(self.prefix.map_or(Factor::ONE, |p| p.factor), self.atom.factor()?)?;
        match (self.exponent.numerator(), self.exponent.denominator()) {
            (1, 1) => Some(factor),
            (-1, 1) => Some(factor.recip()),
            _ if factor.is_one() => Some(factor),
            _ => factor.checked_pow(self.exponent),
        }
    }

    /// The terms of a spelling that `table` holds.
    pub fn declared(table: &'static SystemTable, terms: &[table::Term]) -> Vec<Self> {
        let mut declared = Vec::with_capacity(terms.len());
        for term in terms {
            let atom = Atom::Unit(home(table, term.unit), term.unit);
            declared.push(Self { prefix: term.prefix, atom, exponent: term.exponent });
        }
        declared
    }

    /// The prefix and atom as text, without the exponent.
    pub fn label(&self, ascii: bool) -> String {
        let Some(names) = self.atom.names() else {
            let Atom::Number(factor) = &self.atom else { return String::new() };
            return factor.to_string();
        };
        let symbol = names.symbols.iter().find(|symbol| !ascii || symbol.is_ascii());
        let Some(prefix) = self.prefix else {
            return symbol.map_or(names.name(), String::as_str).into();
        };
        match (prefix.names.symbols.iter().find(|s| !ascii || s.is_ascii()), symbol) {
            (Some(prefix), Some(symbol)) => format!("{prefix}{symbol}"),
            _ => format!("{}{}", prefix.names.name, names.name()),
        }
    }

    /// Whether the term is a named unit that is pointedly not of the kind `mark`, as the hertz is
    /// not an angular velocity and the gray no dose equivalent.
    fn denies(&self, mark: &MarkEntry) -> bool {
        let dimension = self.atom.dimension();
        !matches!(self.atom, Atom::Number(_))
            && dimension.mark() != Some(mark)
            && kind::si_marked(&dimension.exponents())
                .any(|twin| twin.signature.mark.as_ref() == Some(mark) && kind::is_spelled(twin))
    }
}

/// What a product of `terms` means as a unit.
pub(in crate::dynamic) fn product(terms: &[Term]) -> Result<Meaning, Error> {
    let (mut powers, mut factor, mut kind) = (dimension::Powers::ONE, Factor::ONE, None);
    let (mut named, mut has_number) = (0, false);
    for term in terms {
        let dimension = term.atom.dimension();
        powers = powers.times(&dimension.exponents(), term.exponent)?;
        factor =
            term.factor().and_then(|f| times(factor, f)).ok_or_else(limits::exponent_passed)?;
        if let Some(own) = dimension.kind()
            && dimension::is_odd(term.exponent)
        {
            kind = Kind::product(kind, Some(own));
        }
        has_number |= matches!(term.atom, Atom::Number(_));
        named += match (&term.atom, term.exponent == Exponent::ONE) {
            (Atom::Number(_), _) => 0,
            (_, true) => 1,
            (_, false) => 2,
        };
    }
    if has_number {
        check_coefficient(terms)?;
    }
    if named > 1 && (kind.is_some() || kind::si_marked(&powers).next().is_some()) {
        kind = compound_kind(terms, &powers, kind);
    }
    Ok(Meaning { dimension: DynDimension::new(powers, kind), factor, rule: None })
}

/// The numbers in a unit print as one, whose parts must be within `f64` to be read again.
fn check_coefficient(terms: &[Term]) -> Result<(), Error> {
    let mut coefficient = Factor::ONE;
    for term in terms {
        if let Atom::Number(_) = term.atom {
            let product = term.factor().and_then(|factor| times(coefficient, factor));
            coefficient = product.ok_or_else(limits::exponent_passed)?;
        }
    }
    let rational = table::Parts { pi: 0, ..coefficient.parts() };
    for parts in [coefficient.parts(), rational, table::Parts { denominator: 1, ..rational }] {
        if !Factor::from_parts(parts).to_f64().is_normal() {
            let message = "the numbers in the unit multiply to one beyond the range of an f64";
            return Err(Error::new(ErrorKind::Overflow, message));
        }
    }
    Ok(())
}

/// The kind of a compound unit whose marked terms give it `marked`.
fn compound_kind(terms: &[Term], powers: &dimension::Powers, marked: Option<Kind>) -> Option<Kind> {
    if let Some(kind) = marked
        && let Some(name) = kind.name(powers)
    {
        // `N·m/rad` is written for a stiffness, which is no torque.
        let by_angle = terms.iter().any(|term| {
            let dimension = term.atom.dimension();
            dimension.mark() == Some(kind.mark) && dimension.is_dimensionless()
        });
        let certain = kind.certain && (kind::is_spelled(name) || !by_angle);
        return Some(Kind { certain, ..kind });
    }
    // Nobody writes a torque as `kW·h` or `V·C`.
    let of_work = [DynDimension::of::<dim::Power>(), DynDimension::of::<dim::Voltage>()];
    if *powers == DynDimension::of::<dim::Energy>().exponents()
        && terms.iter().any(|term| of_work.contains(&term.atom.dimension()))
    {
        return None;
    }
    for name in kind::si_marked(powers) {
        if let Some(mark) = &name.signature.mark
            && !kind::is_counted(name)
            && denial(terms, mark).is_none()
        {
            return Some(Kind { mark, table: lineage::SI, certain: false });
        }
    }
    None
}

fn denial<'a>(terms: &'a [Term], mark: &MarkEntry) -> Option<&'a Term> {
    terms.iter().find(|term| term.denies(mark))
}

impl DynUnit {
    /// A marked term of `self` and a term of `other` that denies the mark: `rpm` and `Hz` in
    /// `rpm/A` and `Hz/A`, whose dimension has no name to carry the difference.
    pub(in crate::dynamic) fn conflict_with(&self, other: &Self) -> Option<[DynDimension; 2]> {
        let marks = |unit: &Self, mark: &MarkEntry| {
            let mut is_marked = false;
            for term in unit.terms() {
                is_marked ^=
                    term.atom.dimension().mark() == Some(mark) && dimension::is_odd(term.exponent);
            }
            is_marked
        };
        for term in self.terms() {
            let dimension = term.atom.dimension();
            if let Some(mark) = dimension.mark()
                && marks(self, mark)
                && !marks(other, mark)
                && let Some(denial) = denial(other.terms(), mark)
            {
                return Some([dimension, denial.atom.dimension()]);
            }
        }
        None
    }
}

/// The table that lists `unit`. A spelling may use an ancestor's, whose factor is in its own terms.
fn home(table: &'static SystemTable, unit: &UnitEntry) -> &'static SystemTable {
    if lineage::parent(table).is_some() {
        for home in lineage::ancestry(table) {
            for &listed in home.units {
                if core::ptr::eq(listed, unit) {
                    return home;
                }
            }
        }
    }
    table
}
