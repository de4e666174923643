//! What a system declared `from` another takes over from it.

use std::collections::HashMap;

use engmath_shared::basis::Basis;

use super::Resolver;
use super::basis::Change;
use super::values::BaseUnit;
use crate::model::{Form, Signature, Value};
use crate::syntax::{Body, Item, Names, Word};

/// The position of the copy of each dimension and unit of the source.
#[derive(Default)]
struct Copies {
    dimensions: HashMap<usize, usize>,
    units: HashMap<usize, usize>,
}

impl Resolver<'_> {
    /// The source's unit that `base unit name;` names.
    pub(super) fn borrowed_base(&mut self, item: &Item) -> Option<Form> {
        let Names { name, aliases, symbols, .. } = &item.names;
        let is_bare = matches!(item.body, Body::Unit { dimension: None, .. })
            && aliases.is_empty()
            && symbols.is_empty()
            && item.attributes.prefixes.is_empty();
        if !is_bare {
            return self.faults.add(name.span, format!(
                "a base unit of the source is taken as it is; write `base unit {};`, or define a new unit with `=`",
                name.text,
            ));
        }
        self.source_unit(name)
    }

    fn source_unit(&mut self, name: &Word) -> Option<Form> {
        match self.value(name)? {
            Value::Unit(form) if self.world.units[form.unit].owner < self.owner => Some(form),
            _ => self.faults.add(
                name.span,
                format!("`{}` is not a unit of the source system; remove it here", name.text),
            ),
        }
    }

    /// Copies what the basis can express, and points `bases` at the copies.
    pub(super) fn import(&mut self, change: &Change, bases: &mut [BaseUnit<'_>]) -> Option<()> {
        let mut copies = Copies::default();
        let first = self.world.systems[self.owner - 1].family;
        let is_source = |owner: usize| (first..self.world.current()).contains(&owner);
        let sources: Vec<usize> = (0..self.world.dimensions.len())
            .filter(|&id| is_source(self.world.dimensions[id].owner))
            .collect();
        for &id in &sources {
            let mut copy = self.world.dimensions[id].clone();
            if self.scope.dimensions[&copy.names.name.text] != id {
                continue; // The system has a dimension of its own by this name.
            }
            if expresses(&change.basis, &copy.signature) {
                copy.owner = self.owner;
                copy.names.aliases.retain(|alias| self.scope.dimensions[&alias.text] == id);
                copies.dimensions.insert(id, self.world.dimensions.len());
                self.world.dimensions.push(copy);
            }
        }

        for (form, name) in bases.iter_mut() {
            form.unit = self.import_unit(form.unit, name, change, &mut copies)?;
        }
        for name in &self.source.uses {
            let name = name.clone().into();
            let form = self.source_unit(&name)?;
            self.import_unit(form.unit, &name, change, &mut copies).or_else(|| {
                let dimension = self.describe(&self.world.units[form.unit].signature);
                self.faults.add(name.span, format!("the base units cannot express `{}`, which is `{dimension}`; remove it, or add a base unit", name.text))
            })?;
        }
        // A standard unit with a symbol, such as the radian, comes along if it is still standard.
        let header = self.source.header.name.clone().into();
        for &id in &sources {
            if let [(form @ Form { prefix: None, unit }, engmath_shared::Exponent::ONE)] =
                self.world.dimensions[id].standard[..]
                && let Some((_, size)) = change.restate(&self.world.units[unit].signature)
                && self.world.factor_of(form) == Some(size)
            {
                self.import_unit(unit, &header, change, &mut copies);
            }
        }
        self.redirect(&copies);
        Some(())
    }

    /// `None` if the unit cannot be expressed, or the system has another by its name.
    fn import_unit(
        &mut self,
        id: usize,
        at: &Word,
        change: &Change,
        copies: &mut Copies,
    ) -> Option<usize> {
        let mut copy = self.world.units[id].clone();
        if copy.owner == self.owner {
            return Some(id);
        }
        if let Some(&copy) = copies.units.get(&id) {
            return Some(copy);
        }
        let is_visible = self.scope.values[&copy.names.name.text]
            == Value::Unit(Form { prefix: None, unit: id });
        if !is_visible || !expresses(&change.basis, &copy.signature) {
            return None;
        }
        let names = &mut copy.names;
        [&mut names.name]
            .into_iter()
            .chain(&mut names.aliases)
            .chain(&mut names.symbols)
            .for_each(|word| word.span = at.span);
        copy.owner = self.owner;
        let (position, spelling) = (self.world.units.len(), copy.spelling.clone());
        copies.units.insert(id, position);
        self.world.units.push(copy);
        for (form, _) in spelling {
            self.import_unit(form.unit, at, change, copies);
        }
        Some(position)
    }

    /// Makes the system's items refer to the copies, and forget what was not copied.
    fn redirect(&mut self, copies: &Copies) {
        let (owner, world) = (self.owner, &mut *self.world);
        let first_dimension = world.dimensions.partition_point(|d| d.owner < owner);
        let first_unit = world.units.partition_point(|unit| unit.owner < owner);
        let dimension = |id: usize| {
            if id >= first_dimension { Some(id) } else { copies.dimensions.get(&id).copied() }
        };
        let unit =
            |id: usize| if id >= first_unit { Some(id) } else { copies.units.get(&id).copied() };
        let respell = |terms: &mut crate::model::Terms| {
            let copied =
                terms.iter().map(|&(form, e)| Some((Form { unit: unit(form.unit)?, ..form }, e)));
            *terms = copied.collect::<Option<_>>().unwrap_or_default();
        };
        for own in &mut world.dimensions[first_dimension..] {
            let copied = own.recipe.iter().map(|&(id, exponent)| Some((dimension(id)?, exponent)));
            own.recipe = copied.collect::<Option<_>>().unwrap_or_default();
        }
        for own in &mut world.units[first_unit..] {
            own.declared_as = own.declared_as.and_then(dimension);
            respell(&mut own.spelling);
        }
        for own in world.constants.iter_mut().filter(|own| own.owner == owner) {
            own.declared_as = own.declared_as.and_then(dimension);
        }
        for own in world.scales.iter_mut().filter(|own| own.owner == owner) {
            if let crate::model::Rule::Interval { spelling, .. } = &mut own.rule {
                respell(spelling);
            }
        }
        self.scope.dimensions.retain(|_, id| dimension(*id).map(|copy| *id = copy).is_some());
        self.scope.values.retain(|_, value| match value {
            Value::Unit(form) => unit(form.unit).map(|copy| form.unit = copy).is_some(),
            Value::Constant(id) => world.constants[*id].owner == owner,
        });
    }
}

/// Whether the basis gives `signature` exponents that a type can carry.
fn expresses(basis: &Basis, signature: &Signature) -> bool {
    let powers = basis.express(&signature.exponents).ok().flatten();
    powers.is_some_and(|powers| powers.iter().all(|power| power.to_twelfths().is_some()))
}
