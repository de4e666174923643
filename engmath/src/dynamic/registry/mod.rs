//! The names that text may use.

mod add;
mod file;
mod lookup;
mod parse;
pub(super) mod spelling;
mod statement;

use alloc::collections::BTreeMap;
use alloc::format;
use alloc::string::{String, ToString};
use alloc::sync::Arc;
use alloc::vec::Vec;
use core::fmt;

use engmath_shared::suggest::nearest;

pub use self::parse::FromText;
pub(super) use self::parse::Sealed as ReadsText;
use super::dimension::words::in_words;
use super::unit::{Meaning, Term};
use super::{DecimalMark, DynDimension, DynQuantity, DynSystem, DynUnit, lineage};
use crate::table::SystemTable;
use crate::{Error, ErrorKind, System};

/// The units, scales, dimensions, constants and systems that text may name.
///
/// A registry is an ordinary value. Making one costs nothing, since it starts from the tables that
/// `system_of_units!` wrote, and what you add to it is seen by no other. `str::parse` reads with
/// [`Registry::new`], or for a typed quantity with the registry of its own system.
///
/// ```
/// use engmath::dynamic::UnitNames;
/// use engmath::{DynQuantity, Registry};
///
/// let mut registry = Registry::new();
/// registry.add_base_dimension("Money", UnitNames::new("euro").with_symbol("€"))?;
/// registry.load("unit bolt = 40 yd")?;
///
/// let price: DynQuantity = registry.parse("2.5 €/m")?;
/// let cloth: DynQuantity = registry.parse("100 bolts")?;
/// assert_eq!((price * cloth)?.to_string(), "9144 €");
/// # Ok::<(), engmath::Error>(())
/// ```
#[derive(Clone)]
pub struct Registry {
    home: Option<&'static SystemTable>,
    decimal_mark: Option<DecimalMark>,
    /// Shared between clones until one of them changes.
    added: Option<Arc<Additions>>,
}

#[derive(Clone, Default)]
struct Additions {
    tables: Vec<&'static SystemTable>,
    /// Every spelling, prefixed forms included.
    units: BTreeMap<String, Term>,
    /// By [`spelling::key`], each with its name as it was given.
    dimensions: BTreeMap<String, (String, DynDimension)>,
    constants: BTreeMap<String, DynQuantity>,
    systems: Vec<DynSystem>,
    bases: usize,
}

/// Systems that every registry of SI knows by name, though not their units.
const SHIPPED: &[&SystemTable] = &[
    #[cfg(feature = "cgs")]
    <crate::cgs::Cgs as System>::TABLE,
    #[cfg(feature = "fps")]
    <crate::fps::Fps as System>::TABLE,
];

impl Registry {
    /// The registry of [`si`](crate::si).
    pub const fn new() -> Self {
        Self::with_home(Some(lineage::SI))
    }

    /// The registry of the system `S`, and of those that it extends or is measured against.
    pub const fn of<S: System>() -> Self {
        Self::with_home(Some(S::TABLE))
    }

    /// A registry with no names at all. What is added to it never mixes with a declared system.
    pub const fn empty() -> Self {
        Self::with_home(None)
    }

    pub(crate) const fn with_home(home: Option<&'static SystemTable>) -> Self {
        Self { home, decimal_mark: None, added: None }
    }

    /// The decimal mark that numbers are read with, or `None` if each number must tell it.
    pub fn decimal_mark(&self) -> Option<DecimalMark> {
        self.decimal_mark
    }

    /// Sets the [decimal mark](DecimalMark), which settles how `4,500` is read.
    pub fn set_decimal_mark(&mut self, mark: Option<DecimalMark>) {
        self.decimal_mark = mark;
    }

    /// The declared systems whose names this registry reads, the nearest first.
    #[inline]
    fn tables(&self) -> impl Iterator<Item = &'static SystemTable> {
        let included = self.added.as_deref().map_or(&[][..], |added| &added.tables);
        core::iter::successors(self.home, |table| lineage::parent(table))
            .chain(included.iter().copied())
    }

    fn additions(&self) -> impl Iterator<Item = &Additions> {
        self.added.as_deref().into_iter()
    }

    /// The physical constant with this name, alias or symbol.
    ///
    /// ```
    /// let c = engmath::Registry::new().constant("speed_of_light")?;
    /// assert_eq!(c.to_string(), "299792458 m/s");
    /// # Ok::<(), engmath::Error>(())
    /// ```
    ///
    /// # Errors
    /// If there is none.
    pub fn constant(&self, name: &str) -> Result<DynQuantity, Error> {
        self.find_constant(name).ok_or_else(|| {
            let declared = self.tables().flat_map(|table| table.constants).map(|c| c.names.name);
            let added = self.additions().flat_map(|added| added.constants.keys());
            let names = added.map(String::as_str).chain(declared.map(|name| -> &str { name }));
            unknown("constant", name, nearest(name, names))
        })
    }

    fn find_constant(&self, name: &str) -> Option<DynQuantity> {
        let declared = self.tables().find_map(|table| {
            let entry = table.constants.iter().find(|entry| spelling::has(&entry.names, name))?;
            let dimension = DynDimension::declared(table, &entry.signature);
            let factor = lineage::standard_factor(table, &entry.signature)?;
            DynQuantity::amount(entry.value, Meaning { dimension, factor, rule: None }).ok()
        });
        declared.or_else(|| self.added.as_ref()?.constants.get(name).cloned())
    }

    /// The system of this name, in any letter case: `SI`, `CGS`, `FPS` or one that was added.
    ///
    /// # Errors
    /// If there is none.
    pub fn system(&self, name: &str) -> Result<DynSystem, Error> {
        let systems = self.systems();
        let names: Vec<&str> = systems.iter().map(DynSystem::name).collect();
        let found = systems.iter().find(|system| system.name().eq_ignore_ascii_case(name));
        found.cloned().ok_or_else(|| {
            unknown("system", name, None).with_hint(format!("the systems are {}", names.join(", ")))
        })
    }

    /// Every system that [`system`](Self::system) finds.
    pub fn systems(&self) -> Vec<DynSystem> {
        let added = self.additions().flat_map(|added| added.systems.iter().cloned());
        self.declared_systems().into_iter().map(DynSystem::declared).chain(added).collect()
    }

    fn declared_systems(&self) -> Vec<&'static SystemTable> {
        let mut tables: Vec<&'static SystemTable> = self.tables().collect();
        if tables.iter().any(|table| lineage::same(table, lineage::SI)) {
            tables.extend(SHIPPED.iter().filter(|&&s| !self.tables().any(|t| lineage::same(t, s))));
        }
        tables
    }

    /// Every named unit and scale, without its prefixed forms.
    pub fn units(&self) -> Vec<DynUnit> {
        self.unprefixed().filter_map(|term| DynUnit::named(term).ok()).collect()
    }

    /// A dimension in words, as its `Display` gives it, unless a name was added for it here.
    pub fn dimension_name(&self, dimension: &DynDimension) -> String {
        let mut added = self.additions().flat_map(|added| added.dimensions.values());
        match added.find(|(_, named)| named == dimension) {
            Some((name, _)) if dimension.entry().is_none() => in_words(name),
            _ => dimension.to_string(),
        }
    }
}

#[cold]
fn unknown(what: &str, name: &str, nearest: Option<&str>) -> Error {
    let error = Error::new(ErrorKind::Unknown, format!("unknown {what} `{name}`"));
    match nearest {
        Some(nearest) => error.with_hint(format!("did you mean `{nearest}`?")),
        None => error,
    }
}

impl Default for Registry {
    fn default() -> Self {
        Self::new()
    }
}

impl fmt::Debug for Registry {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let systems: Vec<&str> = self.tables().map(|table| table.name).collect();
        f.debug_struct("Registry").field("systems", &systems).finish_non_exhaustive()
    }
}
