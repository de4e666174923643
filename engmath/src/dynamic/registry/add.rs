//! Adding to a registry in code.

use alloc::boxed::Box;
use alloc::format;
use alloc::string::{String, ToString};
use alloc::sync::Arc;
use alloc::vec::Vec;
use core::ops::RangeInclusive;

use engmath_shared::suggest::Nearest;

use super::by_name::ByName;
use super::{Additions, NO_ADDITIONS, Registry, spelling, unknown};
use crate::dynamic::dimension::Base;
use crate::dynamic::dimension::words::mismatch;
use crate::dynamic::text::is_word;
use crate::dynamic::unit::{Added, Atom, Log, Meaning, Rule, Term, UnitNames};
use crate::dynamic::{DynDimension, DynQuantity, DynSystem, DynUnit, limits, lineage};
use crate::table::{LevelOf, Logarithm, PrefixEntry, Signed, SystemTable};
use crate::{Error, ErrorKind, Factor, System};

/// Each of these leaves the registry as it was if it fails.
impl Registry {
    fn edit(&mut self) -> &mut Additions {
        Arc::make_mut(self.added.get_or_insert_with(|| Arc::new(NO_ADDITIONS.clone())))
    }

    /// Adds the names of the system `S`, and of those that it extends or is measured against.
    ///
    /// # Errors
    /// If one of them already means something else.
    pub fn include<S: System>(&mut self) -> Result<(), Error> {
        self.include_table(S::TABLE)
    }

    fn include_table(&mut self, table: &'static SystemTable) -> Result<(), Error> {
        let mut new = Vec::new();
        for table in lineage::ancestry(table) {
            if !self.reads(table) {
                new.push(table);
            }
        }
        let theirs = Self::with_home(Some(table));
        let check = |spelling: &str| {
            let unit = |registry: &Self| DynUnit::named(registry.find_strictly(spelling)?).ok();
            match unit(self) {
                Some(own) if Some(&own) != unit(&theirs).as_ref() => Err(clash(spelling, &own)),
                _ => Ok(()),
            }
        };
        for &table in &new {
            for (spelling, _) in table.index {
                check(spelling)?;
            }
            for unit in table.units {
                let names = UnitNames::declared(&unit.names);
                for prefix in unit.prefixes {
                    for spelling in &prefixed(prefix, &names) {
                        check(spelling)?;
                    }
                }
            }
            for entry in table.dimensions {
                let dimension = DynDimension::declared(table, &entry.signature);
                if self.find_dimension(entry.name).is_some_and(|own| own != dimension) {
                    return Err(taken("dimension", entry.name));
                }
            }
        }
        self.edit().tables.append(&mut new);
        Ok(())
    }

    /// Adds a dimension that is composed from no other, such as money, and returns its base unit.
    ///
    /// It belongs to this registry and its clones. One of the same name in another is unrelated.
    ///
    /// # Errors
    /// If a name is taken or cannot be written in text.
    pub fn add_base_dimension(
        &mut self,
        name: &str,
        unit: impl Into<UnitNames>,
    ) -> Result<DynUnit, Error> {
        self.add_base(name, unit.into())
    }

    fn add_base(&mut self, name: &str, unit: UnitNames) -> Result<DynUnit, Error> {
        self.check_dimension_name(name)?;
        let count = 1 + self.additions().bases;
        limits::additions(count, limits::BASES, "base dimensions")?;
        let family = self.tables().next().map(lineage::root);
        let dimension = DynDimension::base(Base::add(name, unit.clone(), family));
        let unit = self.insert(unit, Meaning::standard(dimension.clone()), String::new())?;
        self.edit().bases += 1;
        self.add_dimension(name, &dimension).map(|()| unit)
    }

    /// Gives `dimension` a name, which text may then use.
    ///
    /// # Errors
    /// If the name is taken or cannot be written in text.
    pub fn add_dimension(&mut self, name: &str, dimension: &DynDimension) -> Result<(), Error> {
        self.check_dimension_name(name)?;
        self.edit().dimensions.insert(spelling::key(name), (name.into(), dimension.clone()));
        Ok(())
    }

    pub(super) fn check_dimension_name(&self, name: &str) -> Result<(), Error> {
        check_word(name)?;
        if self.find_dimension(name).is_some() { Err(taken("dimension", name)) } else { Ok(()) }
    }

    /// Gives `unit`, which may be a scale, names of its own, and returns it under them.
    ///
    /// ```
    /// use engmath::dynamic::UnitNames;
    ///
    /// let mut registry = engmath::Registry::new();
    /// let names = UnitNames::new("bolt").with_symbol("blt").with_prefix("kilo");
    /// registry.add_unit(names, &"40 yd".parse()?)?;
    /// assert_eq!(registry.convert("1 kblt", &"yd".parse()?)?, 40_000.0);
    /// assert!(registry.add_unit("km", &"0.62 mi".parse()?).is_err());
    /// # Ok::<(), engmath::Error>(())
    /// ```
    ///
    /// # Errors
    /// If a spelling, prefixed or not, is taken or cannot be written in text.
    pub fn add_unit(
        &mut self,
        names: impl Into<UnitNames>,
        unit: &DynUnit,
    ) -> Result<DynUnit, Error> {
        self.insert(names.into(), unit.meaning().clone(), unit.to_string())
    }

    /// Adds an interval scale, on which a reading `r` stands for `origin + r × step`.
    ///
    /// ```
    /// let mut registry = engmath::Registry::new();
    /// registry.add_scale("gas_mark", &"25 Δ°F".parse()?, &"250 °F".parse()?)?;
    /// assert_eq!(registry.convert("4 gas_mark", &"°F".parse()?)?, 350.0);
    /// # Ok::<(), engmath::Error>(())
    /// ```
    ///
    /// # Errors
    /// As [`add_unit`](Self::add_unit), and if `origin` is no point or amount of the step's
    /// dimension.
    pub fn add_scale(
        &mut self,
        names: impl Into<UnitNames>,
        step: &DynUnit,
        origin: &DynQuantity,
    ) -> Result<DynUnit, Error> {
        let number = signed(origin.standard_magnitude())
            .ok_or_else(|| ill_defined("the origin is not finite"))?;
        let meaning = interval(step, number, &origin.standard_unit())?;
        self.insert(names.into(), meaning, format!("{step} from {origin}"))
    }

    /// Adds a scale of levels, on which `x` reads `multiplier × log₁₀(x / reference)`.
    ///
    /// A multiplier of 10 gives the decibels of a power and 20 those of a root-power quantity.
    /// With any other, as with the −1 of pH, no gain applies to the level.
    ///
    /// # Errors
    /// As [`add_unit`](Self::add_unit), and if the multiplier is zero or the reference a scale.
    pub fn add_level(
        &mut self,
        names: impl Into<UnitNames>,
        multiplier: f64,
        reference: &DynUnit,
    ) -> Result<DynUnit, Error> {
        let of = match multiplier {
            10.0 => LevelOf::Power,
            20.0 => LevelOf::RootPower,
            _ => LevelOf::Value,
        };
        let meaning = level(multiplier, of, reference)?;
        self.insert(names.into(), meaning, format!("{multiplier} log10(x / ({reference}))"))
    }

    /// Adds a scale whose readings lie in `range`, and have an order and nothing else.
    ///
    /// # Errors
    /// As [`add_unit`](Self::add_unit), and if the range is empty.
    pub fn add_ordinal(
        &mut self,
        names: impl Into<UnitNames>,
        range: RangeInclusive<f64>,
    ) -> Result<DynUnit, Error> {
        if range.is_empty() {
            return Err(ill_defined("the range of the scale is empty"));
        }
        let (lowest, highest) = range.into_inner();
        let rule = Some(Box::new(Rule::Ordinal { lowest, highest }));
        let meaning = Meaning { rule, ..Meaning::standard(DynDimension::DIMENSIONLESS) };
        self.insert(names.into(), meaning, format!("{lowest}..={highest}"))
    }

    /// Adds a physical constant.
    ///
    /// # Errors
    /// If the name is a constant's already, or cannot be written in text.
    pub fn add_constant(&mut self, name: &str, value: &DynQuantity) -> Result<(), Error> {
        check_word(name)?;
        if self.find_constant(name).is_some() {
            return Err(taken("constant", name));
        }
        let amount = value.absolute()?;
        self.edit().constants.insert(name.into(), amount);
        Ok(())
    }

    /// Adds a system, for [`system`](Self::system) to find.
    ///
    /// # Errors
    /// If its name is taken, in any letter case.
    pub fn add_system(&mut self, system: DynSystem) -> Result<(), Error> {
        let mut is_taken = false;
        for table in &self.declared_systems() {
            is_taken |= table.name.eq_ignore_ascii_case(system.name());
        }
        for added in &self.additions().systems {
            is_taken |= added.name().eq_ignore_ascii_case(system.name());
        }
        if is_taken {
            return Err(taken("system", system.name()));
        }
        limits::additions(self.edit().systems.len() + 1, limits::SYSTEMS, "systems")?;
        self.edit().systems.push(system);
        Ok(())
    }

    pub(super) fn insert(
        &mut self,
        names: UnitNames,
        meaning: Meaning,
        definition: String,
    ) -> Result<DynUnit, Error> {
        let spellings = names.spellings();
        let mut forms = ByName::new();
        for &spelling in &spellings {
            check_word(spelling)?;
        }
        let prefixes = self.prefixes(&names.prefixes)?;
        let known = self.additions().units.len();
        let count = spellings.len().saturating_mul(1 + prefixes.len()).saturating_add(known);
        limits::additions(count, limits::SPELLINGS, "spellings of units")?;
        for spelling in &spellings {
            Form::add(&mut forms, spelling, None);
        }
        for &prefix in &prefixes {
            if meaning.rule.is_some() {
                return Err(ill_defined("a scale takes no prefixes"));
            }
            for spelling in &prefixed(prefix, &names) {
                Form::add(&mut forms, spelling, Some(prefix));
            }
        }
        for (spelling, form) in forms.iter() {
            // `meters`, `µm` and `m2` are taken as surely as `m` is.
            let stem =
                spelling.strip_suffix("2").or(spelling.strip_suffix("3")).unwrap_or(spelling);
            let own = self.find_strictly(spelling).or_else(|| self.find_strictly(stem));
            if let Some(own) = own.or_else(|| self.find_variant(spelling)) {
                return Err(clash(spelling, &DynUnit::named(own)?));
            }
            if form.is_ambiguous {
                let message = format!("`{spelling}` would have two meanings");
                return Err(Error::new(ErrorKind::Clash, message));
            }
        }
        let atom = Atom::Added(Arc::new(Added { names, meaning, definition }));
        let unit = DynUnit::named(Term::new(None, atom.clone()))?;
        let units = &mut self.edit().units;
        for (spelling, form) in forms.iter() {
            units.insert(spelling.into(), Term::new(form.prefix, atom.clone()));
        }
        Ok(unit)
    }

    /// The prefixes that `names` choose. SI's are at hand in every registry.
    fn prefixes(&self, names: &[String]) -> Result<Vec<&'static PrefixEntry>, Error> {
        let mut chosen = Vec::new();
        for name in names {
            if name != "decimal" && name != "binary" {
                chosen.push(self.prefix(name)?);
                continue;
            }
            for &prefix in lineage::SI.prefixes {
                let is_binary = prefix.factor.parts().five == 0;
                if is_binary == (name == "binary") {
                    chosen.push(prefix);
                }
            }
        }
        Ok(chosen)
    }

    fn prefix(&self, name: &str) -> Result<&'static PrefixEntry, Error> {
        let mut nearest = Nearest::to(name);
        for table in self.tables().chain(lineage::ancestry(lineage::SI)) {
            for &prefix in table.prefixes {
                if prefix.names.name == name {
                    return Ok(prefix);
                }
                nearest.offer(prefix.names.name);
            }
        }
        Err(unknown("prefix", name, nearest.found()))
    }
}

/// What one spelling of a new unit stands for.
struct Form {
    prefix: Option<&'static PrefixEntry>,
    /// Whether it also arises with a prefix of another size.
    is_ambiguous: bool,
}

impl Form {
    fn add(forms: &mut ByName<Self>, spelling: &str, prefix: Option<&'static PrefixEntry>) {
        let factor = |prefix: Option<&PrefixEntry>| Some(prefix?.factor);
        let is_ambiguous = forms
            .get(spelling)
            .is_some_and(|form| form.is_ambiguous || factor(form.prefix) != factor(prefix));
        forms.insert(spelling.into(), Self { prefix, is_ambiguous });
    }
}

/// Symbols joined to symbols, and names to names.
fn prefixed(prefix: &PrefixEntry, unit: &UnitNames) -> Vec<String> {
    let mut forms = Vec::new();
    for symbol in prefix.names.symbols {
        for own in &unit.symbols {
            forms.push(format!("{symbol}{own}"));
        }
    }
    for names in spelling::words(&prefix.names) {
        for name in names {
            forms.push(format!("{name}{}", unit.name()));
            for own in &unit.aliases {
                forms.push(format!("{name}{own}"));
            }
        }
    }
    forms
}

/// The scale of `step`s whose zero is at `number` of `unit`.
pub(super) fn interval(step: &DynUnit, number: Signed, unit: &DynUnit) -> Result<Meaning, Error> {
    let step = step.step().ok_or_else(|| ill_defined("the step of a scale is a unit"))?;
    if !step.dimension().agrees_with(unit.dimension()) {
        let phrase = |a: &str, b: &str| format!("the step is {a}, but the origin is {b}");
        return Err(mismatch(step.dimension(), unit.dimension(), &phrase));
    }
    let (zero, datum) = match unit.rule() {
        None => (Signed::Zero, None),
        Some(&Rule::Interval { origin, datum }) => (origin, datum),
        Some(_) => return Err(ill_defined("the origin of a scale is a point or an amount")),
    };
    let origin =
        number.checked_mul(unit.meaning().factor).and_then(|offset| offset.checked_add(zero));
    let rule = Rule::Interval { origin: origin.ok_or_else(limits::exponent_passed)?, datum };
    Ok(Meaning { rule: Some(Box::new(rule)), ..step.meaning().clone() })
}

pub(super) fn level(multiplier: f64, of: LevelOf, reference: &DynUnit) -> Result<Meaning, Error> {
    if !multiplier.is_normal() || reference.is_scale() {
        return Err(ill_defined(
            "a level has a multiplier that is not zero, and a unit as its reference",
        ));
    }
    let rule = Rule::Level(Log { multiplier, logarithm: Logarithm::Decimal, of });
    Ok(Meaning { rule: Some(Box::new(rule)), ..reference.meaning().clone() })
}

/// The shortest decimal that reads back as a positive, finite `value`.
pub(super) fn decimal(value: f64) -> Option<Factor> {
    let text = format!("{value:e}");
    let (mantissa, ten) = text.split_once('e')?;
    let (whole, part) = mantissa.split_once('.').unwrap_or((mantissa, ""));
    Factor::decimal(
        format!("{whole}{part}").parse().ok()?,
        ten.parse::<i32>().ok()? - part.len() as i32,
    )
}

fn signed(value: f64) -> Option<Signed> {
    match value {
        0.0 => Some(Signed::Zero),
        ..0.0 => decimal(-value).map(Signed::Minus),
        _ => decimal(value).map(Signed::Plus),
    }
}

/// Refuses what the grammar of units would not read as one name.
fn check_word(word: &str) -> Result<(), Error> {
    let mut last = ' ';
    let is_one_word = word.chars().all(|c| {
        let is_digit = c.is_ascii_digit() && (last.is_alphanumeric() || last == '_');
        last = c;
        is_word(c) || is_digit
    });
    let is_reserved =
        ["per", "square", "squared", "cubic", "cubed", "sq", "cu", "sqrt", "pi", "π", "and"];
    if is_one_word
        && (1..=80).contains(&word.len())
        && !is_reserved.contains(&&*word.to_lowercase())
    {
        return Ok(());
    }
    Err(Error::new(ErrorKind::Syntax, format!("`{word}` cannot be a name"))
        .with_hint("a name has letters, `_`, signs such as `€` and, after a letter, digits"))
}

#[cold]
pub(super) fn ill_defined(message: &str) -> Error {
    Error::new(ErrorKind::Definition, message)
}

#[cold]
fn taken(what: &str, name: &str) -> Error {
    Error::new(ErrorKind::Clash, format!("there is already a {what} `{name}`"))
        .with_hint("choose another name")
}

#[cold]
fn clash(spelling: &str, own: &DynUnit) -> Error {
    let prefix =
        own.sole_term().and_then(|term| term.prefix).map_or("", |prefix| prefix.names.name);
    let name = own.names().map(|names| names.name().to_string()).unwrap_or_default();
    let message =
        format!("`{spelling}` already stands for the {prefix}{name} ({})", own.dimension());
    Error::new(ErrorKind::Clash, message).with_hint("choose another name or symbol")
}
