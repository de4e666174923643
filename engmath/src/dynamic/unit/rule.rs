//! How a scale gives a number to a quantity.

use crate::dynamic::lineage;
use crate::table::{LevelOf, Logarithm, MarkEntry, ScaleEntry, ScaleRule, Signed, SystemTable};

/// A [`ScaleRule`] in the standard units of the root system. The step of an interval scale and
/// the reference of a level are the factor of the [`Meaning`](super::Meaning) that holds the rule.
#[derive(Clone, PartialEq)]
pub(crate) enum Rule {
    Interval { origin: Signed, datum: Option<MarkEntry> },
    Level(Log),
    Gain(Log),
    Ordinal { lowest: f64, highest: f64 },
}

/// A ratio `x` reads `multiplier × log(x)`.
#[derive(Clone, Copy, PartialEq)]
pub(crate) struct Log {
    pub multiplier: f64,
    pub logarithm: Logarithm,
    pub of: LevelOf,
}

impl Rule {
    pub(super) fn declared(table: &SystemTable, entry: &ScaleEntry) -> Option<Self> {
        Some(match entry.rule {
            ScaleRule::Interval { origin, datum, .. } => {
                let standard = lineage::standard_factor(table, &entry.signature)?;
                Self::Interval { origin: origin.checked_mul(standard)?, datum }
            }
            ScaleRule::Logarithmic { multiplier, logarithm, of, reference } => {
                let log = Log { multiplier, logarithm, of };
                if reference.is_some() { Self::Level(log) } else { Self::Gain(log) }
            }
            ScaleRule::Ordinal { lowest, highest } => Self::Ordinal { lowest, highest },
        })
    }

    /// What a reading is called in messages.
    pub fn noun(&self) -> &'static str {
        match self {
            Self::Interval { .. } => "a point",
            Self::Level(_) => "a level",
            Self::Gain(_) => "a gain",
            Self::Ordinal { .. } => "a rank",
        }
    }
}

impl Log {
    pub fn reading(self, ratio: f64) -> f64 {
        self.multiplier
            * match self.logarithm {
                Logarithm::Binary => ratio.log2(),
                Logarithm::Natural => ratio.ln(),
                Logarithm::Decimal => ratio.log10(),
            }
    }

    pub fn ratio(self, reading: f64) -> f64 {
        let power = reading / self.multiplier;
        match self.logarithm {
            Logarithm::Binary => power.exp2(),
            Logarithm::Natural => power.exp(),
            Logarithm::Decimal => 10f64.powf(power),
        }
    }

    /// How much a reading on `other` changes when this one changes by 1, for the same ratio.
    pub fn slope_to(self, other: Self) -> f64 {
        let ln = |logarithm: Logarithm| match logarithm {
            Logarithm::Binary => core::f64::consts::LN_2,
            Logarithm::Natural => 1.0,
            Logarithm::Decimal => core::f64::consts::LN_10,
        };
        other.multiplier / self.multiplier * (ln(self.logarithm) / ln(other.logarithm))
    }

    /// As [`slope_to`](Self::slope_to), for the same ratio of powers. `None` unless both measure
    /// powers or their roots.
    pub fn gain_to(self, other: Self) -> Option<f64> {
        let order = |of: LevelOf| match of {
            LevelOf::Power => Some(1.0),
            LevelOf::RootPower => Some(2.0),
            LevelOf::Value => None,
        };
        Some(self.slope_to(other) * order(self.of)? / order(other.of)?)
    }
}
