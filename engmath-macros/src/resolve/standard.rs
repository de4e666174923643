//! How the standard unit of each dimension is written.

use engmath_shared::Exponent;

use super::Resolver;
use crate::model::{Form, Signature, Terms, World, merge};

impl Resolver<'_> {
    pub(super) fn standard_units(&mut self) {
        let (owner, world) = (self.owner, &mut *self.world);
        // `kilogram` is written as kilo and gram, so that another prefix can replace its own.
        for unit in world.units.partition_point(|unit| unit.owner < owner)..world.units.len() {
            for prefix in world.units[unit].prefixes.clone() {
                let form = Form { prefix: Some(prefix), unit };
                let symbol = world.spellings(form)[1].first().cloned();
                if let Some(twin) = world.twin_of(form)
                    && world.units[twin].owner == owner
                    && symbol.is_some_and(|symbol| symbol == world.units[twin].names.symbol())
                {
                    world.units[twin].spelling = vec![(form, Exponent::ONE)];
                }
            }
        }
        let flatten = |world: &World, terms: &Terms| {
            let mut flat = Vec::new();
            let merged = terms
                .iter()
                .try_for_each(|&(form, power)| merge(&mut flat, &written(world, form), power));
            merged.map_or_else(Vec::new, |()| flat)
        };
        for id in world.units.partition_point(|unit| unit.owner < owner)..world.units.len() {
            world.units[id].spelling = flatten(world, &world.units[id].spelling);
        }
        for id in world.dimensions.partition_point(|d| d.owner < owner)..world.dimensions.len() {
            world.dimensions[id].standard = standard(world, id);
        }
    }
}

fn written(world: &World, form: Form) -> Terms {
    match &world.units[form.unit].spelling[..] {
        [] => vec![(form, Exponent::ONE)],
        _ if form.prefix.is_some() => vec![(form, Exponent::ONE)],
        spelling => spelling.to_vec(),
    }
}

fn standard(world: &World, id: usize) -> Terms {
    let (dimension, system) = (&world.dimensions[id], world.system());
    let signature = &dimension.signature;
    if dimension.owner < world.current() {
        return dimension.standard.clone();
    }
    let first_unit = |wanted: &dyn Fn(Option<usize>) -> bool| {
        let unit = world.units.iter().position(|unit| {
            unit.owner >= system.family
                && wanted(unit.declared_as)
                && unit.factor.is_one()
                && unit.signature == *signature
        })?;
        Some(written(world, Form { prefix: None, unit }))
    };
    let product = |powers: &mut dyn Iterator<Item = (Terms, Exponent)>| {
        let mut terms = Vec::new();
        for (more, power) in powers {
            merge(&mut terms, &more, power)?;
        }
        Some(terms)
    };
    let in_bases = || {
        let bases = system.bases.iter().map(|base| written(world, base.unit));
        product(&mut bases.zip(signature.exponents.iter().copied())).unwrap_or_default()
    };
    let is_base = (0..system.bases.len()).any(|slot| *signature == Signature::of_slot(slot));
    if is_base || *signature == Signature::default() {
        return in_bases();
    }
    let by_recipe = || match &dimension.recipe[..] {
        [] => first_unit(&|_| true),
        recipe => product(&mut recipe.iter().map(|&(used, power)| (standard(world, used), power))),
    };
    first_unit(&|declared| declared == Some(id)).or_else(by_recipe).unwrap_or_else(in_bases)
}
