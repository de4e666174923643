//! What the crate's own SI catalogue has for the published units and constants.

use super::Entity;
use super::built_in::{PI, catalogue_name, published_name};
use crate::si::Si;
use crate::table::Names;
use crate::{DynQuantity, DynUnit, Registry, System};

/// The unit or scale that a published entity is a definition of.
pub(super) fn unit(entity: &Entity) -> Option<DynUnit> {
    Registry::new().parse(catalogue_name(entity)?).ok()
}

/// The value of the constant that a published entity is a definition of.
pub(super) fn constant(entity: &Entity) -> Option<DynQuantity> {
    if entity.iri() == PI {
        return Some(core::f64::consts::PI.into());
    }
    Registry::new().constant(catalogue_name(entity)?).ok()
}

/// Zero and one times the prefix that a published entity is a definition of.
pub(super) fn prefix(entity: &Entity) -> Option<[DynQuantity; 2]> {
    let name = published_name(entity)?;
    let is_named = |names: &Names| names.name == name || names.aliases.contains(&name);
    let entry = Si::TABLE.prefixes.iter().find(|entry| is_named(&entry.names))?;
    Some([0.0, entry.factor.to_f64()].map(DynQuantity::from))
}
