//! From a word to the unit, scale, constant or dimension that it names.

use alloc::format;
use alloc::string::String;
use alloc::sync::Arc;
use alloc::vec::Vec;
use core::cmp::Ordering;

use engmath_shared::suggest::nearest;

use super::{Registry, spelling, unknown};
use crate::dynamic::lineage::SI;
use crate::dynamic::unit::{Added, Atom, Meaning, Term, UnitNames};
use crate::dynamic::{DynDimension, DynUnit};
use crate::table::{PrefixEntry, SystemTable, UnitEntry};
use crate::{Error, Factor};

/// How a prefix is joined to its unit.
#[derive(Clone, Copy, PartialEq)]
enum Join {
    /// Symbol to symbol or name to name, as the standards have it.
    Alike,
    /// A symbol to a name: `Mbyte`, `kOhm`.
    Mixed,
}

/// `str::cmp` without the call to `memcmp`, which costs more than comparing a symbol.
#[inline]
fn compare(a: &str, b: &str) -> Ordering {
    match a.bytes().zip(b.bytes()).find(|(x, y)| x != y) {
        Some((x, y)) => x.cmp(&y),
        None => a.len().cmp(&b.len()),
    }
}

/// Where the spellings that begin with each byte start in SI's index.
static SI_STARTS: [u16; 257] = {
    let (mut starts, mut byte, mut row) = ([0; 257], 0, 0);
    while byte < starts.len() {
        while row < SI.index.len() && (SI.index[row].0.as_bytes()[0] as usize) < byte {
            row += 1;
        }
        starts[byte] = row as u16;
        byte += 1;
    }
    starts
};

#[inline]
fn declared(table: &'static SystemTable, word: &str) -> Option<Atom> {
    let (mut low, mut high) = (0, table.index.len());
    if core::ptr::eq(table, SI) {
        let first = usize::from(*word.as_bytes().first()?);
        (low, high) = (SI_STARTS[first].into(), SI_STARTS[first + 1].into());
        // A symbol of one letter sorts before all else that begins with it.
        high = if word.len() == 1 { high.min(low + 1) } else { high };
    }
    while low < high {
        let middle = (low + high) / 2;
        let (spelling, place) = table.index[middle];
        match compare(spelling, word) {
            Ordering::Less => low = middle + 1,
            Ordering::Greater => high = middle,
            Ordering::Equal => {
                return Some(match place.checked_sub(table.units.len()) {
                    None => Atom::Unit(table, table.units[place]),
                    Some(place) => Atom::Scale(table, table.scales[place]),
                });
            }
        }
    }
    None
}

impl Registry {
    /// The unit or scale that `word` names, however it is typed.
    #[inline]
    pub(in crate::dynamic) fn find(&self, word: &str) -> Option<Term> {
        self.find_strictly(word).or_else(|| self.find_loosely(word))
    }

    /// A declared spelling, or a prefix and one. A whole symbol comes first.
    #[inline]
    pub(in crate::dynamic) fn find_strictly(&self, word: &str) -> Option<Term> {
        match self.home.and_then(|home| declared(home, word)) {
            Some(atom) => Some(Term::new(None, atom)),
            None => self.find_further(word),
        }
    }

    fn find_further(&self, word: &str) -> Option<Term> {
        let mut others = self.tables().skip(self.home.iter().len());
        if let Some(atom) = others.find_map(|table| declared(table, word)) {
            return Some(Term::new(None, atom));
        }
        let added = self.added.as_ref().and_then(|added| added.units.get(word).cloned());
        added.or_else(|| self.find_prefixed(word, Join::Alike))
    }

    fn find_prefixed(&self, word: &str, join: Join) -> Option<Term> {
        let first = *word.as_bytes().first()?;
        let attempt = |prefix: &'static PrefixEntry, written: &str, is_symbol: bool| {
            let rest = word.strip_prefix(written)?;
            let fits = |unit: &UnitEntry| {
                let is_name = || unit.names.name == rest || unit.names.aliases.contains(&rest);
                let alike = if is_symbol { unit.names.symbols.contains(&rest) } else { is_name() };
                (alike || (is_symbol && join == Join::Mixed))
                    && unit.prefixes.iter().any(|own| own.names.name == prefix.names.name)
            };
            let atom = self.tables().find_map(|table| declared(table, rest))?;
            matches!(atom, Atom::Unit(_, unit) if fits(unit)).then(|| Term::new(Some(prefix), atom))
        };
        for &prefix in self.tables().flat_map(|table| table.prefixes) {
            let names = &prefix.names;
            let may_start = |written: &&&str| written.as_bytes().first() == Some(&first);
            let symbols = names.symbols.iter().filter(may_start).map(|symbol| (*symbol, true));
            let long = [&names.name].into_iter().chain(names.aliases).filter(|_| word.len() > 4);
            for (written, is_symbol) in
                symbols.chain(long.filter(may_start).map(|name| (*name, false)))
            {
                if let Some(term) = attempt(prefix, written, is_symbol) {
                    return Some(term);
                }
            }
        }
        None
    }

    #[cold]
    fn find_loosely(&self, word: &str) -> Option<Term> {
        if word.len() > 80 {
            return None;
        }
        let usual = spelling::usual(word);
        self.find_variant(word)
            .or_else(|| self.find_in_any_case(&usual))
            .or_else(|| self.find_mixed(&usual))
    }

    /// Look-alike characters, customary forms and plurals: what no added unit may take.
    pub(super) fn find_variant(&self, word: &str) -> Option<Term> {
        let usual = spelling::usual(word);
        let micro_sign = usual.replace('\u{3bc}', "\u{b5}");
        let forms = if word.is_ascii() { &[][..] } else { &[usual.as_str(), micro_sign.as_str()] };
        (forms.iter().find_map(|form| self.find_strictly(form)))
            .or_else(|| self.find_strictly(&spelling::customary(&usual)?))
            .or_else(|| self.find_plural(&usual))
    }

    fn find_plural(&self, word: &str) -> Option<Term> {
        spelling::singulars(word).into_iter().find_map(|singular| {
            let term = self.find_strictly(&singular)?;
            (is_word_for(&term, &singular) || spelling::takes_plural(&singular)).then_some(term)
        })
    }

    /// `Watts`, `PSI`. A symbol is never changed, since `Mm` and `mm` differ.
    fn find_in_any_case(&self, word: &str) -> Option<Term> {
        let lower = word.to_lowercase();
        // The Calorie of food is a thousand calories.
        if lower == word || word.starts_with("Calorie") {
            return None;
        }
        let term = self.find_strictly(&lower).filter(|term| is_word_for(term, &lower));
        term.or_else(|| self.find_plural(&lower))
            // `Mbars` is not `mbars`.
            .filter(|term| {
                term.prefix.is_none_or(|prefix| lower.starts_with(prefix.names.name))
                    || lower == "kgs"
            })
    }

    /// A prefix's symbol on a unit's name: `kOhm`, `Mbytes`, and medicine's `mcg`.
    fn find_mixed(&self, word: &str) -> Option<Term> {
        if let Some(unit @ ("g" | "L" | "l" | "mol")) = word.strip_prefix("mc") {
            return self.find_strictly(&format!("u{unit}"));
        }
        let (prefix, name) = word.split_at(word.chars().next()?.len_utf8());
        let name = name.to_lowercase();
        let is_spoken =
            ["ohm", "byte", "bit", "amp", "watt", "volt", "bar", "mole", "torr", "gauss"];
        let stem =
            is_spoken.iter().find(|&&stem| name == stem || name.strip_suffix('s') == Some(stem))?;
        self.find_prefixed(&format!("{prefix}{stem}"), Join::Mixed)
    }

    /// The step of the interval scale `word`, for `Δ°C`.
    pub(in crate::dynamic) fn step_term(&self, word: &str) -> Option<Term> {
        let scale = DynUnit::named(self.find(word)?).ok().filter(DynUnit::is_scale)?;
        let names = UnitNames::new(&format!("delta_{scale:#}")).with_symbol(&format!("Δ{scale}"));
        Some(unlisted(names, scale.step()?.meaning().clone()))
    }

    /// A positive constant as a unit, for definitions.
    pub(in crate::dynamic) fn constant_term(&self, word: &str) -> Option<Term> {
        let constant = self.find_constant(word)?;
        let exact = self.tables().flat_map(|table| table.constants).any(|entry| {
            // An exact constant that is no short decimal has been rounded to an `f64`.
            spelling::has(&entry.names, word)
                && entry.uncertainty == 0.0
                && crate::number::float::shorten(entry.value, 12) == Some(entry.value)
        });
        let factor = super::add::decimal(constant.standard_magnitude())?;
        let factor: Factor = if exact { factor } else { factor.measured() };
        let dimension = constant.dimension().clone();
        Some(unlisted(word.into(), Meaning { dimension, factor, rule: None }))
    }

    pub(super) fn find_dimension(&self, name: &str) -> Option<DynDimension> {
        let key = spelling::key(name);
        let declared = self.tables().find_map(|table| {
            let entry =
                table.dimensions.iter().find(|entry| entry.name.eq_ignore_ascii_case(&key))?;
            Some(DynDimension::declared(table, &entry.signature))
        });
        declared
            .or_else(|| Some(self.added.as_ref()?.dimensions.get(&key)?.1.clone()))
            .or_else(|| (key == "dimensionless").then_some(DynDimension::DIMENSIONLESS))
    }

    /// A named dimension as its standard unit, so that one grammar reads both.
    pub(in crate::dynamic) fn dimension_term(&self, word: &str) -> Option<Term> {
        Some(unlisted(word.into(), Meaning::standard(self.find_dimension(word)?)))
    }

    pub(in crate::dynamic) fn unknown_dimension(&self, word: &str) -> Error {
        let declared = self.tables().flat_map(|table| table.dimensions).map(|d| -> &str { d.name });
        let added = self.additions().flat_map(|added| added.dimensions.values());
        let names = added.map(|(name, _)| name.as_str()).chain(declared);
        unknown("dimension", word, nearest(word, names))
    }

    pub(super) fn unprefixed(&self) -> impl Iterator<Item = Term> {
        let declared = self.tables().flat_map(|table| {
            let units = table.units.iter().map(move |unit| Atom::Unit(table, unit));
            units.chain(table.scales.iter().map(move |scale| Atom::Scale(table, scale)))
        });
        let added = self.additions().flat_map(|added| &added.units).filter(|(spelling, term)| {
            matches!(&term.atom, Atom::Added(unit) if unit.names.name() == *spelling)
        });
        declared.map(|atom| Term::new(None, atom)).chain(added.map(|(_, term)| term.clone()))
    }

    /// The known name that `word` most likely misspells, with or without a prefix.
    pub(in crate::dynamic) fn nearest_unit(&self, word: &str) -> Option<String> {
        let declared = self.tables().flat_map(|table| table.index).map(|entry| -> &str { entry.0 });
        let added = self.additions().flat_map(|added| added.units.keys()).map(String::as_str);
        let names: Vec<&str> = added.chain(declared).collect();
        let mut prefixes = self.tables().flat_map(|table| table.prefixes).map(|p| p.names.name);
        let prefixed = prefixes.find_map(|prefix| {
            let name = nearest(word.strip_prefix(prefix)?, names.iter().copied())?;
            Some(format!("{prefix}{name}")).filter(|name| self.find_strictly(name).is_some())
        });
        prefixed.or_else(|| nearest(word, names).map(String::from))
    }

    /// The symbols that differ from a short `word` only in letter case.
    pub(in crate::dynamic) fn other_cases(&self, word: &str) -> Vec<String> {
        if word.len() > 4 || !word.bytes().all(|byte| byte.is_ascii_alphabetic()) {
            return Vec::new();
        }
        let variant = |upper: u32| -> String {
            let letters = word.chars().map(|c| c.to_ascii_lowercase()).enumerate();
            letters
                .map(|(i, c)| if upper >> i & 1 == 1 { c.to_ascii_uppercase() } else { c })
                .collect()
        };
        let variants = (0..1 << word.len()).map(variant);
        variants.filter(|other| other != word && self.find_strictly(other).is_some()).collect()
    }
}

/// Whether `spelling` is a word for `term`, as against a symbol such as `ms` or `Pa`.
fn is_word_for(term: &Term, spelling: &str) -> bool {
    let spelling = match term.prefix {
        Some(prefix) => spelling::all(&prefix.names)
            .take(1 + prefix.names.aliases.len())
            .find_map(|name| spelling.strip_prefix(name)),
        None => Some(spelling),
    };
    let is_name = |names: UnitNames| {
        spelling
            .is_some_and(|s| s.len() > 2 && (names.name() == s || names.aliases().any(|a| a == s)))
    };
    term.atom.names().is_some_and(is_name)
}

fn unlisted(names: UnitNames, meaning: Meaning) -> Term {
    Term::new(None, Atom::Added(Arc::new(Added { names, meaning, definition: String::new() })))
}
