//! What symbols mean in one place: a system, a property or a relation.

use alloc::{collections::BTreeMap, format, string::String, vec::Vec};

use engmath_shared::suggest::nearest;

use super::compound::{CompoundUnit, Symbol, Term};
use super::expression::{Expression, Power};
use super::heading::last_segment;
use crate::{Error, ErrorKind};

/// Prefixes are kept apart because `m` is both milli and the metre.
#[derive(Clone, Debug, Default, PartialEq)]
pub(super) struct Scope {
    pub units: BTreeMap<String, Symbol>,
    pub prefixes: BTreeMap<String, Symbol>,
}

impl Scope {
    pub fn add(&mut self, symbol: Symbol, is_prefix: bool) {
        let symbols = if is_prefix { &mut self.prefixes } else { &mut self.units };
        symbols.insert(symbol.latin.clone(), symbol);
    }

    /// `place` finishes the sentence "`x` is not a symbol of …".
    pub fn resolve(&self, expression: &Expression, place: &str) -> Result<CompoundUnit, Error> {
        let terms = expression.0.iter().map(|power| self.term(power, place));
        Ok(CompoundUnit::new(terms.collect::<Result<_, _>>()?))
    }

    /// Every way to read `text`. A whole symbol rules out a prefix: `Pa` is never a peta-are.
    pub fn readings(&self, text: &str) -> Vec<(Option<&Symbol>, &Symbol)> {
        if let Some(unit) = self.units.get(text) {
            return Vec::from([(None, unit)]);
        }
        let split = |at: usize| {
            let (prefix, unit) = text.split_at_checked(at)?;
            Some((Some(self.prefixes.get(prefix)?), self.units.get(unit)?))
        };
        (1..text.len()).filter_map(split).collect()
    }

    fn term(&self, Power { symbol, power, span }: &Power, place: &str) -> Result<Term, Error> {
        let error = match self.readings(symbol)[..] {
            [(prefix, unit)] => {
                return Ok(Term { prefix: prefix.cloned(), unit: unit.clone(), power: *power });
            }
            [(_, a), (_, b), ..] => {
                let (a, b) = (&a.latin, &b.latin);
                let message = format!("`{symbol}` can be a prefixed `{a}` or a prefixed `{b}`");
                Error::new(ErrorKind::Ambiguous, message).with_hint("use another prefix")
            }
            [] => {
                let message = format!("`{symbol}` is not a symbol of {place}");
                let error = Error::new(ErrorKind::Unknown, message);
                match self.hint(symbol) {
                    Some(hint) => error.with_hint(hint),
                    None => error,
                }
            }
        };
        Err(error.with_span(span.clone()))
    }

    fn hint(&self, symbol: &str) -> Option<String> {
        let is_unit = |text: &str| self.units.contains_key(text);
        let is_prefix = |text: &str| self.prefixes.contains_key(text);
        if is_unit("kg") && symbol.strip_suffix('g').is_some_and(|p| p.is_empty() || is_prefix(p)) {
            return Some("there is no gram: prefix the kilogram, so that a gram is `mkg`".into());
        }
        if let Some(unit) = symbol.strip_prefix('u').filter(|u| is_unit(u) && is_prefix("mc")) {
            return Some(format!("micro is written `mc`, as in `mc{unit}`"));
        }
        if is_prefix(symbol) {
            return Some("a prefix must be followed directly by a unit".into());
        }
        let mut halves = (1..symbol.len()).filter_map(|at| symbol.split_at_checked(at));
        if let Some((a, b)) = halves.find(|(a, b)| is_unit(a) && is_unit(b)) {
            return Some(format!("put `*` between `{a}` and `{b}`"));
        }
        let by_name = self.units.values().find(|s| last_segment(&s.iri) == symbol);
        let near = by_name.map(|unit| unit.latin.as_str());
        let near = near.or_else(|| nearest(symbol, self.units.keys().map(String::as_str)))?;
        Some(format!("did you mean `{near}`?"))
    }
}
