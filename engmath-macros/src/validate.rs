//! Refusing two things with one name or symbol.

use std::collections::HashMap;
use std::collections::hash_map::Entry;

use crate::model::{Form, World};
use crate::parse::camel_case;
use crate::syntax::{Body, Declarations, Faults, Names, Word};

/// Who holds each spelling of one namespace: a number that tells holders apart, and a description.
#[derive(Default)]
struct Claims(HashMap<String, (usize, String)>);

impl Claims {
    /// Gives the description of another holder of `text`, if there is one.
    fn claim(
        &mut self,
        text: &str,
        holder: usize,
        describe: impl FnOnce() -> String,
    ) -> Option<&str> {
        match self.0.entry(text.to_owned()) {
            Entry::Occupied(taken) => {
                let (other, description) = taken.into_mut();
                (*other != holder).then_some(description.as_str())
            }
            Entry::Vacant(free) => {
                free.insert((holder, describe()));
                None
            }
        }
    }

    /// Claims each word for one item, and reports the first that is taken.
    fn claim_all<'a>(
        &mut self,
        words: impl IntoIterator<Item = &'a Word>,
        holder: usize,
        what: &str,
        names: &Names,
        faults: &mut Faults,
    ) -> Option<()> {
        for word in words {
            if let Some(other) =
                self.claim(&word.text, holder, || format!("the {what} `{}`", names.name.text))
            {
                return faults.add(
                    word.span,
                    format!("`{}` already stands for {other}; choose another spelling", word.text),
                );
            }
        }
        Some(())
    }
}

/// Checks the names that expressions use, before any is looked up.
pub fn declared_names(world: &World, source: &Declarations, faults: &mut Faults) {
    let [mut types, mut prefixes, mut values] = [(); 3].map(|()| Claims::default());
    let (system, mut holders) = (world.system(), 1..);
    types.claim(&system.name.text, 0, || "the system".into());
    if system.family == world.current() {
        types.claim("Dimensionless", 0, || "the identity dimension, which every system has".into());
    }
    let mut claim = |what: &str, names: &Names| {
        let claims = match what {
            "dimension" | "origin" => &mut types,
            "prefix" => &mut prefixes,
            _ => &mut values,
        };
        let symbols = names.symbols.iter().filter(|_| what == "prefix");
        claims.claim_all(
            names.words().chain(symbols),
            holders.next().unwrap_or(0),
            what,
            names,
            faults,
        );
    };
    let inherited = |owner: usize| owner >= system.family;
    world
        .dimensions
        .iter()
        .filter(|d| inherited(d.owner))
        .for_each(|d| claim("dimension", &d.names));
    world.origins.iter().filter(|o| inherited(o.owner)).for_each(|o| claim("origin", &o.names));
    world.units.iter().filter(|u| inherited(u.owner)).for_each(|u| claim("unit", &u.names));
    world.constants.iter().filter(|c| inherited(c.owner)).for_each(|c| claim("constant", &c.names));
    world.prefixes.iter().for_each(|prefix| claim("prefix", &prefix.names));
    for item in &source.items {
        let what = match item.body {
            Body::Dimension(_) | Body::Kind(_) => "dimension",
            Body::Origin(_) => "origin",
            Body::Prefix(_) => "prefix",
            Body::Unit { .. } => "unit",
            Body::Constant { .. } => "constant",
            Body::Interval { .. } | Body::Level(_) | Body::Ordinal { .. } => "scale",
        };
        claim(what, &item.names);
    }
}

/// Checks every way of writing a unit or scale, prefixed forms included, and the Rust items made
/// for them. Ancestors claim first, so that a fault is reported on the system's own token.
pub fn spellings(world: &World, faults: &mut Faults) {
    let [mut written, mut items, mut constants] = [(); 3].map(|()| Claims::default());
    let mut holders = 0..;
    for owner in world.system().family..world.systems.len() {
        let units = world.units.iter().filter(|u| u.owner == owner).map(|u| ("unit", &u.names));
        let scales = world.scales.iter().filter(|s| s.owner == owner).map(|s| ("scale", &s.names));
        for ((what, names), holder) in units.chain(scales).zip(&mut holders) {
            let Word { text, span } = &names.name;
            let rust =
                [text.to_uppercase(), camel_case(text)].map(|text| Word { text, span: *span });
            if written
                .claim_all(names.words().chain(&names.symbols), holder, what, names, faults)
                .is_some()
            {
                items.claim_all(&rust, holder, what, names, faults);
            }
        }
        for (origin, holder) in world.origins.iter().filter(|o| o.owner == owner).zip(&mut holders)
        {
            items.claim_all([&origin.names.name], holder, "origin", &origin.names, faults);
        }
        for (constant, holder) in
            world.constants.iter().filter(|c| c.owner == owner).zip(&mut holders)
        {
            let names = &constant.names;
            constants.claim_all(
                names.words().chain(&names.symbols),
                holder,
                "constant",
                names,
                faults,
            );
        }
        for unit in (0..world.units.len()).filter(|&unit| world.units[unit].owner == owner) {
            for (form, holder) in world.prefixed_forms(unit).zip(&mut holders) {
                prefixed(world, form, holder, &mut written, faults);
            }
        }
    }
}

fn prefixed(
    world: &World,
    form: Form,
    holder: usize,
    written: &mut Claims,
    faults: &mut Faults,
) -> Option<()> {
    let (prefix, unit) =
        (&world.prefixes[form.prefix?].names.name.text, &world.units[form.unit].names.name);
    for text in world.spellings(form).into_iter().flatten() {
        if let Some(other) = written.claim(&text, holder, || format!("`{prefix}{}`", unit.text)) {
            return faults.add(unit.span, format!(
                "`{}` with the prefix `{prefix}` is `{text}`, which already stands for {other}; add `-{prefix}` to its `#[prefixes]`, or change a spelling",
                unit.text,
            ));
        }
    }
    Some(())
}
