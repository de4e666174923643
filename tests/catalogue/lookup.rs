//! Finds units and constants by name, apart from the text parser, so that a fault in one cannot
//! hide a fault in the other.

use std::collections::HashMap;
use std::sync::LazyLock;

use engmath::System;
use engmath::si::Si;
use engmath::table::{ConstantEntry, MAX_BASES, Names, Signature, SystemTable};

pub const TABLE: &SystemTable = <Si as System>::TABLE;

/// A magnitude in standard units, with its exponents. Kinds play no part in a conversion factor.
#[derive(Clone, Copy, Debug)]
pub struct Amount {
    magnitude: f64,
    twelfths: [i16; MAX_BASES],
}

impl Amount {
    pub const ONE: Self = Self { magnitude: 1.0, twelfths: [0; MAX_BASES] };

    fn new(magnitude: f64, signature: Signature) -> Self {
        Self { magnitude, twelfths: signature.twelfths }
    }

    /// `self × other^power`.
    pub fn times(self, other: Self, power: i16) -> Self {
        Self {
            magnitude: self.magnitude * other.magnitude.powi(power.into()),
            twelfths: std::array::from_fn(|i| self.twelfths[i] + other.twelfths[i] * power),
        }
    }

    /// How many of `unit` this is, or `None` if the dimensions differ.
    pub fn in_unit(self, unit: Self) -> Option<f64> {
        (self.twelfths == unit.twelfths).then(|| self.magnitude / unit.magnitude)
    }
}

fn spellings(names: &Names) -> impl Iterator<Item = &'static str> {
    [names.name].into_iter().chain(names.aliases.iter().copied())
}

/// Every unit, prefixed unit and constant, under its name and its aliases.
static BY_NAME: LazyLock<HashMap<String, Amount>> = LazyLock::new(|| {
    let mut all = HashMap::new();
    for unit in TABLE.units {
        for name in spellings(&unit.names) {
            all.insert(name.to_owned(), Amount::new(unit.factor.to_f64(), unit.signature));
            for prefix in unit.prefixes {
                let factor = prefix.factor.checked_mul(unit.factor).unwrap().to_f64();
                let amount = Amount::new(factor, unit.signature);
                all.insert(format!("{}{name}", prefix.names.name), amount);
            }
        }
    }
    for constant in TABLE.constants {
        for name in spellings(&constant.names) {
            all.insert(name.to_owned(), Amount::new(constant.value, constant.signature));
        }
    }
    all
});

/// The unit, constant or number that `name` spells.
pub fn named(name: &str) -> Amount {
    let number = || Some(Amount { magnitude: name.parse().ok()?, ..Amount::ONE });
    let found = BY_NAME.get(name).copied().or_else(number);
    found.unwrap_or_else(|| panic!("the catalogue has no `{name}`"))
}

pub fn constant(name: &str) -> Option<&'static ConstantEntry> {
    TABLE.constants.iter().find(|entry| spellings(&entry.names).any(|known| known == name))
}

/// Evaluates `a b^2 / c d`, where all after the slash is the denominator.
pub fn product_with(text: &str, word: impl Fn(&str) -> Amount) -> Amount {
    let (top, bottom) = text.split_once('/').unwrap_or((text, ""));
    let mut amount = Amount::ONE;
    for (side, sign) in [(top, 1), (bottom, -1)] {
        for term in side.split_whitespace() {
            let (name, power) = term.split_once('^').unwrap_or((term, "1"));
            amount = amount.times(word(name), sign * power.parse::<i16>().unwrap());
        }
    }
    amount
}

/// A product of the catalogue's own names.
pub fn product(text: &str) -> Amount {
    product_with(text, named)
}

/// The right-hand word of the pair in `glossary` whose left-hand word is `key`.
pub fn gloss(glossary: &[(&str, &'static str)], key: &str) -> Option<&'static str> {
    glossary.iter().find(|(known, _)| *known == key).map(|(_, meaning)| *meaning)
}
