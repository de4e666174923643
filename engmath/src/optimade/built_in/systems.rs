//! The twelve published systems.

use alloc::{format, string::String, vec::Vec};

use super::family::GENERAL;
use super::others::PREFIXES;
use super::units::FAMILIES;
use super::{ROOT, heading, iri_of, prefix_iri, unit_iri};
use crate::optimade::compound::Symbol;
use crate::optimade::graph::Graph;
use crate::optimade::heading::last_segment;
use crate::optimade::scope::Scope;
use crate::optimade::{EntityKind, UnitSystem};

/// The units that the published systems of 1985 to 2006 keep in an earlier version.
const KEPT: &[(&str, u16)] = &[("J", 1967), ("W", 1967), ("C", 1967), ("T", 1967), ("lm", 1979)];

/// The year of each SI brochure. Its system has the units then in force, save those named.
const EDITIONS: &[(u16, &[(&str, u16)])] = &[
    (1970, &[("s", 1960)]),
    (1973, &[("s", 1960)]),
    (1977, &[]),
    (1981, &[("cd", 1967), ("lx", 1967)]),
    (1985, KEPT),
    (1991, KEPT),
    (1998, KEPT),
    (2006, KEPT),
    (2019, &[]),
];

const ACCEPTED_IN_2019: &str = "min h day au degree arcmin arcsec ha l t Da eV";

pub fn systems(graph: &Graph) -> Vec<UnitSystem> {
    let system = |path: &str, title: &str, description: &str, iris: Vec<String>| {
        let name = last_segment(path);
        let (iri, label) = (format!("{ROOT}unitsystems/{path}"), format!("{name}_unitsystem"));
        let mut scope = Scope::default();
        for iri in iris {
            let entity = graph.entity(graph.id(&iri).expect("systems list built-in entities"));
            scope.add(Symbol::of(entity), entity.kind == EntityKind::Prefix);
        }
        UnitSystem { heading: heading(iri, label, title, description.into()), scope }
    };
    let with = |mut iris: Vec<String>, symbols: &str, year: u16| {
        iris.extend(symbols.split(' ').map(|symbol| iri_of(symbol, year)));
        iris
    };
    let editions = EDITIONS.iter().map(|&(year, kept)| {
        let about = format!("The units and prefixes of the SI brochure of {year}.");
        system(&format!("si/si_{year}"), &format!("SI {year}"), &about, members(year, kept))
    });
    let others = [
        system(
            "si/si_accepted_2019",
            "SI accepted 2019",
            "The SI of 2019 and the units that it allows beside its own.",
            with(members(2019, &[]), ACCEPTED_IN_2019, 2019),
        ),
        system(
            "si/si_general",
            "SI general",
            "The general form of each unit from the SI brochures, for data of unknown date.",
            members(GENERAL, &[]),
        ),
        system(
            "optimade/optimade",
            "OPTIMADE",
            "The general SI units, the bit and the byte.",
            with(members(GENERAL, &[]), "bit B", GENERAL),
        ),
    ];
    editions.chain(others).collect()
}

fn members(year: u16, kept: &[(&str, u16)]) -> Vec<String> {
    let families = FAMILIES.iter().filter(|f| f.has_general && (f.is_si() || year == GENERAL));
    let units = families.filter_map(|family| {
        let year = kept.iter().find(|kept| kept.0 == family.symbol).map_or(year, |kept| kept.1);
        Some(unit_iri(family, family.version_in(year)?))
    });
    let prefixes = PREFIXES.iter().filter(|prefix| prefix.3 <= year);
    units.chain(prefixes.map(|prefix| prefix_iri(prefix.0))).collect()
}
