//! The units of a database field.

use alloc::{collections::BTreeMap, format, string::String, vec::Vec};

use super::CompoundUnit;
use super::heading::{Heading, heading_accessors};
use crate::{Error, ErrorKind};

/// A loaded property definition, with the unit of each value in it.
///
/// A path leads from the property to a value: `[]` steps into a list and a name into a dictionary,
/// as in `[].mass[]`. The empty path is the property itself.
///
/// ```
/// # let mut ontology = engmath::optimade::Ontology::built_in();
/// ontology.load_str("gaps.json", r#"{
///     "$id": "urn:example:gaps",
///     "x-optimade-unit-definitions": [
///         {"$id": "https://schemas.optimade.org/defs/v1.2/units/si/general/electronvolt"}
///     ],
///     "x-optimade-unit": "inapplicable",
///     "items": {"x-optimade-unit": "eV"}
/// }"#)?;
/// let unit = ontology.property("urn:example:gaps")?.unit("[]")?;
/// assert_eq!(*unit, ontology.unit("electronvolt_si_general")?);
/// # Ok::<(), engmath::Error>(())
/// ```
#[derive(Clone, Debug)]
pub struct Property {
    pub(super) heading: Heading,
    pub(super) units: BTreeMap<String, CompoundUnit>,
}

impl Property {
    heading_accessors!();

    /// The path and unit of every value to which a unit applies.
    pub fn units(&self) -> impl Iterator<Item = (&str, &CompoundUnit)> {
        self.units.iter().map(|(path, unit)| (path.as_str(), unit))
    }

    /// The unit of the value at `path`.
    ///
    /// # Errors
    /// If there is no such value, or its unit is `inapplicable`.
    pub fn unit(&self, path: &str) -> Result<&CompoundUnit, Error> {
        self.units.get(path).ok_or_else(|| {
            let paths: Vec<String> = self.units.keys().map(|path| format!("{path:?}")).collect();
            let hint = match &paths[..] {
                [] => "none of its values has one".into(),
                _ => format!("it has units at {}", paths.join(", ")),
            };
            let message = format!("{} has no unit at {path:?}", self.label());
            Error::new(ErrorKind::Unknown, message).with_hint(hint)
        })
    }
}
