//! How two definitions with one IRI differ. Titles, descriptions and resources may.

use alloc::collections::BTreeSet;
use alloc::{format, string::String, vec::Vec};

use crate::optimade::entity::Entity;
use crate::optimade::{Property, Relation, UnitSystem};

/// The first field that differs, and how `new` and `old` fill it.
pub type Difference = Option<(String, String, String)>;

/// What changes the meaning of a value.
pub fn in_meaning(new: &Entity, old: &Entity) -> Difference {
    let differs = |a: &[Relation], b: &[Relation]| {
        a.len() != b.len() || a.iter().zip(b).any(|(a, b)| !a.agrees_with(b))
    };
    let covered = |entity: &Entity| entity.compatibility.iter().cloned().collect::<BTreeSet<_>>();
    if new.kind != old.kind {
        difference(
            "x-optimade-definition.kind",
            format!("a {}", new.kind),
            format!("a {}", old.kind),
        )
    } else if differs(&new.relations, &old.relations) {
        let field = if new.relations.is_empty() { old } else { new }.relation_field(0);
        // Name the base units only where the difference would not show without them.
        let with_bases = relations(new, false) == relations(old, false);
        difference(&field, relations(new, with_bases), relations(old, with_bases))
    } else if covered(new) != covered(old) {
        let list = |entity: &Entity| format!("[{}]", entity.compatibility.join(", "));
        difference("compatibility", list(new), list(old))
    } else {
        None
    }
}

/// What changes how a unit is found or written.
pub fn in_names(new: &Entity, old: &Entity) -> Difference {
    let names = [
        ("x-optimade-definition.label", new.label(), old.label()),
        ("symbol", new.symbol(), old.symbol()),
        ("display-symbol", new.display_symbol(), old.display_symbol()),
    ];
    let (field, new, old) = names.into_iter().find(|(_, new, old)| new != old)?;
    difference(field, format!("`{new}`"), format!("`{old}`"))
}

pub fn in_symbols(new: &UnitSystem, old: &UnitSystem) -> Difference {
    let (new, old) = (&new.scope, &old.scope);
    let lists = [("units", &new.units, &old.units), ("prefixes", &new.prefixes, &old.prefixes)];
    lists.into_iter().find_map(|(list, new, old)| {
        new.keys().chain(old.keys()).find_map(|key| {
            let [new, old] = [new, old].map(|symbols| match symbols.get(key) {
                Some(symbol) => format!("<{}>", symbol.iri),
                None => "nothing".into(),
            });
            (new != old).then(|| (format!("{list}.{key}"), new, old))
        })
    })
}

pub fn in_units(new: &Property, old: &Property) -> Difference {
    let path = new
        .units
        .keys()
        .chain(old.units.keys())
        .find(|p| new.units.get(*p) != old.units.get(*p))?;
    let [new, old] = [new, old].map(|property| match property.units.get(path) {
        Some(unit) => {
            format!("`{}` at {path:?}", unit.iri().map_or(format!("{unit}"), String::from))
        }
        None => format!("no unit at {path:?}"),
    });
    difference("x-optimade-unit", new, old)
}

fn difference(field: &str, new: String, old: String) -> Difference {
    Some((field.into(), new, old))
}

fn relations(entity: &Entity, with_bases: bool) -> String {
    let shown = entity.relations.iter().map(|relation| {
        let bases = relation.base_units().filter(|_| with_bases);
        bases.fold(format!("`{relation}`"), |text, (s, iri)| format!("{text}, {s} being <{iri}>"))
    });
    let shown: Vec<String> = shown.collect();
    if shown.is_empty() { "no relation".into() } else { shown.join(" and ") }
}
