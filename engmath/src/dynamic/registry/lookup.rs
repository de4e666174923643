//! From a word to the unit, scale, constant or dimension that it names.

use alloc::format;
use alloc::string::String;
use alloc::sync::Arc;
use alloc::vec::Vec;
use core::cmp::Ordering;

use engmath_shared::suggest::Nearest;

use super::{Registry, spelling, unknown};
use crate::dynamic::lineage::{SI, Tables};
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
    let (a, b, mut i) = (a.as_bytes(), b.as_bytes(), 0);
    while i < a.len() && i < b.len() {
        if a[i] != b[i] {
            return a[i].cmp(&b[i]);
        }
        i += 1;
    }
    a.len().cmp(&b.len())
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

fn first_declared(tables: Tables<'_>, word: &str) -> Option<Atom> {
    for table in tables {
        if let Some(atom) = declared(table, word) {
            return Some(atom);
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
        let mut others = self.tables();
        if self.home.is_some() {
            others.next();
        }
        if let Some(atom) = first_declared(others, word) {
            return Some(Term::new(None, atom));
        }
        match self.additions().units.get(word) {
            Some(term) => Some(term.clone()),
            None => self.find_prefixed(word, Join::Alike),
        }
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
            let atom = first_declared(self.tables(), rest)?;
            matches!(atom, Atom::Unit(_, unit) if fits(unit)).then(|| Term::new(Some(prefix), atom))
        };
        let may_start = |written: &str| matches!(written.as_bytes(), [byte, ..] if *byte == first);
        for table in self.tables() {
            for &prefix in table.prefixes {
                for symbol in prefix.names.symbols {
                    if may_start(symbol)
                        && let Some(term) = attempt(prefix, symbol, true)
                    {
                        return Some(term);
                    }
                }
                if word.len() <= 4 {
                    continue;
                }
                for names in spelling::words(&prefix.names) {
                    for name in names {
                        if may_start(name)
                            && let Some(term) = attempt(prefix, name, false)
                        {
                            return Some(term);
                        }
                    }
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
        if !word.is_ascii() {
            for form in &[usual.as_str(), &usual.replace("\u{3bc}", "\u{b5}")] {
                if let Some(term) = self.find_strictly(form) {
                    return Some(term);
                }
            }
        }
        if let Some(customary) = spelling::customary(&usual)
            && let Some(term) = self.find_strictly(&customary)
        {
            return Some(term);
        }
        self.find_plural(&usual)
    }

    fn find_plural(&self, word: &str) -> Option<Term> {
        for singular in &spelling::singulars(word) {
            if let Some(term) = self.find_strictly(singular)
                && (is_word_for(&term, singular) || spelling::takes_plural(singular))
            {
                return Some(term);
            }
        }
        None
    }

    /// `Watts`, `PSI`. A symbol is never changed, since `Mm` and `mm` differ.
    fn find_in_any_case(&self, word: &str) -> Option<Term> {
        let lower = word.to_lowercase();
        // The Calorie of food is a thousand calories.
        if lower == word || word.starts_with("Calorie") {
            return None;
        }
        let term = match self.find_strictly(&lower) {
            Some(term) if is_word_for(&term, &lower) => term,
            _ => self.find_plural(&lower)?,
        };
        match term.prefix {
            // `Mbars` is not `mbars`.
            Some(prefix) if !lower.starts_with(prefix.names.name) && lower != "kgs" => None,
            _ => Some(term),
        }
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
            is_spoken.iter().find(|&&stem| name == stem || name.strip_suffix("s") == Some(stem))?;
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
        let mut exact = false;
        for table in self.tables() {
            for entry in table.constants {
                // An exact constant that is no short decimal has been rounded to an `f64`.
                exact |= spelling::has(&entry.names, word)
                    && entry.uncertainty == 0.0
                    && crate::number::float::shorten(entry.value, 12) == Some(entry.value);
            }
        }
        let factor = super::add::decimal(constant.standard_magnitude())?;
        let factor: Factor = if exact { factor } else { factor.measured() };
        let dimension = constant.dimension().clone();
        Some(unlisted(word.into(), Meaning { dimension, factor, rule: None }))
    }

    pub(super) fn find_dimension(&self, name: &str) -> Option<DynDimension> {
        let key = spelling::key(name);
        for table in self.tables() {
            for entry in table.dimensions {
                if entry.name.eq_ignore_ascii_case(&key) {
                    return Some(DynDimension::declared(table, &entry.signature));
                }
            }
        }
        match self.additions().dimensions.get(&key) {
            Some((_, dimension)) => Some(dimension.clone()),
            None => (key == "dimensionless").then_some(DynDimension::DIMENSIONLESS),
        }
    }

    /// A named dimension as its standard unit, so that one grammar reads both.
    pub(in crate::dynamic) fn dimension_term(&self, word: &str) -> Option<Term> {
        Some(unlisted(word.into(), Meaning::standard(self.find_dimension(word)?)))
    }

    pub(in crate::dynamic) fn unknown_dimension(&self, word: &str) -> Error {
        let mut nearest = Nearest::to(word);
        for table in self.tables() {
            for entry in table.dimensions {
                nearest.offer(entry.name);
            }
        }
        for (_, (name, _)) in self.additions().dimensions.iter() {
            nearest.offer(name);
        }
        unknown("dimension", word, nearest.found())
    }

    fn nearest_spelling(&self, word: &str) -> Option<&str> {
        let mut nearest = Nearest::to(word);
        for table in self.tables() {
            for (spelling, _) in table.index {
                nearest.offer(spelling);
            }
        }
        for (spelling, _) in self.additions().units.iter() {
            nearest.offer(spelling);
        }
        nearest.found()
    }

    /// The known name that `word` most likely misspells, with or without a prefix.
    pub(in crate::dynamic) fn nearest_unit(&self, word: &str) -> Option<String> {
        for table in self.tables() {
            for prefix in table.prefixes {
                if let Some(rest) = word.strip_prefix(prefix.names.name)
                    && let Some(name) = self.nearest_spelling(rest)
                {
                    let prefixed = format!("{}{name}", prefix.names.name);
                    if self.find_strictly(&prefixed).is_some() {
                        return Some(prefixed);
                    }
                }
            }
        }
        Some(self.nearest_spelling(word)?.into())
    }

    /// The symbols that differ from a short `word` only in letter case.
    pub(in crate::dynamic) fn other_cases(&self, word: &str) -> Vec<String> {
        if word.len() > 4 || !word.bytes().all(|byte| byte.is_ascii_alphabetic()) {
            return Vec::new();
        }
        let mut others = Vec::new();
        // Each bit of `capitals` says whether one letter is a capital.
        for mut capitals in 0..1_usize << word.len() {
            let mut other = String::new();
            for c in word.chars() {
                other.push(if capitals & 1 == 1 {
                    c.to_ascii_uppercase()
                } else {
                    c.to_ascii_lowercase()
                });
                capitals >>= 1;
            }
            if other != word && self.find_strictly(&other).is_some() {
                others.push(other);
            }
        }
        others
    }
}

/// Whether `spelling` is a word for `term`, as against a symbol such as `ms` or `Pa`.
fn is_word_for(term: &Term, spelling: &str) -> bool {
    let (Some(word), Some(names)) = (without_prefix(term, spelling), term.atom.names()) else {
        return false;
    };
    word.len() > 2 && (names.name() == word || names.aliases.iter().any(|alias| alias == word))
}

/// `spelling` after the name of the prefix of `term`, unless the prefix is not written as a name.
fn without_prefix<'a>(term: &Term, spelling: &'a str) -> Option<&'a str> {
    let Some(prefix) = term.prefix else { return Some(spelling) };
    for names in spelling::words(&prefix.names) {
        for &name in names {
            if let Some(rest) = spelling.strip_prefix(name) {
                return Some(rest);
            }
        }
    }
    None
}

fn unlisted(names: UnitNames, meaning: Meaning) -> Term {
    Term::new(None, Atom::Added(Arc::new(Added { names, meaning, definition: String::new() })))
}
