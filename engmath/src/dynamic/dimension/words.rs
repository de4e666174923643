//! Naming a dimension in words.

use alloc::format;
use alloc::string::{String, ToString};
use alloc::vec::Vec;
use core::fmt;

use super::kind::is_counted;
use super::{Base, DynDimension, Powers};
use crate::dynamic::print;
use crate::table::DimensionEntry;
use crate::{Error, ErrorKind, Exponent};

pub(super) const UNRELATED: &str = "the two come from unrelated systems or registries; \
    read both with one registry, or take the magnitude of one and give it a unit of the other";

impl DynDimension {
    /// The first declared name for these exponents that has no mark.
    pub(in crate::dynamic) fn unmarked_entry(&self) -> Option<&'static DimensionEntry> {
        let powers = self.exponents();
        for &table in &powers.homes() {
            for &entry in table.dimensions {
                if entry.signature.mark.is_none() && Powers::of(table, &entry.signature) == powers {
                    return Some(entry);
                }
            }
        }
        None
    }

    pub(in crate::dynamic) fn entry(&self) -> Option<&'static DimensionEntry> {
        match self.kind() {
            Some(kind) if kind.certain => kind.name(&self.exponents()),
            _ => self.unmarked_entry(),
        }
    }
}

/// `AngularVelocity` as `angular velocity`.
pub(in crate::dynamic) fn in_words(name: &str) -> String {
    let mut words = String::new();
    let mut after_lower = false;
    for c in name.chars() {
        if c == '_' || (c.is_uppercase() && after_lower) {
            words.push(' ');
        }
        if c != '_' {
            for lower in c.to_lowercase() {
                words.push(lower);
            }
        }
        after_lower = c.is_lowercase();
    }
    words
}

/// Writes the dimension's name, or else its powers: `length³/time²`. `{:#}` keeps to ASCII.
impl fmt::Display for DynDimension {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        if let Some(entry) = self.entry() {
            return f.pad(&in_words(entry.name));
        }
        let mut factors: Vec<(String, Exponent)> = Vec::new();
        for (base, exponent) in &self.exponents().list() {
            factors.push((in_words(base.name()).replace(" ", "_"), *exponent));
        }
        match factors.as_slice() {
            [] => f.pad("dimensionless"),
            _ => f.pad(&print::product(&factors, f.alternate())),
        }
    }
}

impl fmt::Debug for DynDimension {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{self}")
    }
}

fn origin(base: &Base) -> String {
    match base {
        Base::Declared(table, _) => format!("system {}", table.name),
        Base::Added(_) => "a registry".into(),
    }
}

/// Two names, each with where its base comes from.
fn qualified(names: (String, String), a: &Base, b: &Base) -> (String, String) {
    let (first, mut second) = (origin(a), origin(b));
    if first == second {
        second = format!("another {}", second.strip_prefix("a ").unwrap_or(&second));
    }
    (format!("{} of {first}", names.0), format!("{} of {second}", names.1))
}

pub(super) fn base_pair(a: &Base, b: &Base) -> (String, String) {
    qualified((in_words(a.name()), in_words(b.name())), a, b)
}

/// The error for two dimensions that do not agree. `phrase` joins their names into the message.
#[cold]
pub(crate) fn mismatch(
    a: &DynDimension,
    b: &DynDimension,
    phrase: &dyn Fn(&str, &str) -> String,
) -> Error {
    let name = |dimension: &DynDimension| match *dimension == DynDimension::DIMENSIONLESS {
        true => "a dimensionless number".to_string(),
        false => dimension.to_string(),
    };
    let error = |(a, b): (String, String)| Error::new(ErrorKind::Mismatch, phrase(&a, &b));
    let names = (name(a), name(b));
    for (x, _) in a.exponents().list() {
        if let Some((y, _)) = b.exponents().list().iter().find(|(y, _)| !x.mixes_with(y)) {
            return error(qualified(names, &x, y)).with_hint(UNRELATED);
        }
    }
    if !a.is_compatible_with(b) {
        return error(names);
    }
    let is_turning = |dimension: &DynDimension| {
        let is_angle = dimension.mark().is_some_and(|mark| mark.name == "Angle");
        is_angle && !dimension.is_dimensionless() && dimension.entry().is_some_and(is_counted)
    };
    error(names).with_hint(match is_turning(a) || is_turning(b) {
        true => "one turn is 2π rad, so name the angle, as in `rev/s`, `rpm` or `rad/s`",
        false => "they are different kinds of one dimension; use a unit of the same kind",
    })
}
