//! The form of a row in the table of units.

/// Stands for the year of a general unit. It is later than every real one.
pub const GENERAL: u16 = u16::MAX;

/// A unit in all its versions.
#[derive(Clone, Copy)]
pub struct Family {
    pub name: &'static str,
    pub title: &'static str,
    pub symbol: &'static str,
    pub display_symbol: &'static str,
    pub alternates: &'static [&'static str],
    pub alternates_in: (u16, &'static [&'static str]),
    pub measures: &'static str,
    pub category: &'static str,
    pub years: &'static [u16],
    pub rule: &'static str,
    pub exceptions: &'static [(u16, &'static str)],
    /// A version, with the symbol and year of a unit of another name that it covers.
    pub covers: &'static [(u16, &'static str, u16)],
    pub general_covers_versions: bool,
    pub has_general: bool,
    /// How the crate's own catalogue spells the unit.
    pub catalogue: &'static str,
}

pub const fn unit(name: &'static str, symbol: &'static str, measures: &'static str) -> Family {
    Family {
        name,
        title: name,
        symbol,
        display_symbol: symbol,
        alternates: &[],
        alternates_in: (0, &[]),
        measures,
        category: "",
        years: &[],
        rule: "",
        exceptions: &[],
        covers: &[],
        general_covers_versions: true,
        has_general: true,
        catalogue: name,
    }
}

impl Family {
    pub const fn base(self, years: &'static [u16]) -> Self {
        Self { category: "base", years, ..self }
    }

    pub const fn supplementary(self, years: &'static [u16]) -> Self {
        Self { category: "supplementary", years, ..self }
    }

    pub const fn named(self, years: &'static [u16], rule: &'static str) -> Self {
        Self { category: "named", years, rule, ..self }
    }

    pub const fn accepted(self, years: &'static [u16], rule: &'static str) -> Self {
        Self { category: "accepted", years, rule, ..self }
    }

    pub const fn temporary(self, years: &'static [u16], rule: &'static str) -> Self {
        Self { category: "temporary", years, rule, ..self }
    }

    /// The versions with a rule of their own.
    pub const fn but(self, exceptions: &'static [(u16, &'static str)]) -> Self {
        Self { exceptions, ..self }
    }

    pub const fn titled(self, title: &'static str) -> Self {
        Self { title, ..self }
    }

    pub const fn shown(self, display_symbol: &'static str) -> Self {
        Self { display_symbol, ..self }
    }

    pub const fn also(self, alternates: &'static [&'static str]) -> Self {
        Self { alternates, ..self }
    }

    /// The one version with alternate symbols of its own.
    pub const fn also_in(self, year: u16, alternates: &'static [&'static str]) -> Self {
        Self { alternates_in: (year, alternates), ..self }
    }

    pub const fn covers(self, covers: &'static [(u16, &'static str, u16)]) -> Self {
        Self { covers, ..self }
    }

    /// As `covers`, where the general unit does not list its own versions.
    pub const fn covers_only(self, covers: &'static [(u16, &'static str, u16)]) -> Self {
        Self { covers, general_covers_versions: false, ..self }
    }

    /// The unit lives on under another name, which has the general unit.
    pub const fn renamed(self) -> Self {
        Self { has_general: false, catalogue: "kelvin", ..self }
    }

    pub const fn catalogued(self, catalogue: &'static str) -> Self {
        Self { catalogue, ..self }
    }

    /// Whether the unit is part of the SI itself.
    pub fn is_si(&self) -> bool {
        matches!(self.category, "base" | "supplementary" | "named")
    }

    pub fn versions(&self) -> impl Iterator<Item = u16> {
        self.years.iter().copied().chain(self.has_general.then_some(GENERAL))
    }

    /// The version in force in `year`.
    pub fn version_in(&self, year: u16) -> Option<u16> {
        self.versions().filter(|&version| version <= year).last()
    }
}
