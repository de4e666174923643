//! What a system declared `from` another takes over from it.

use engmath_shared::Exponent;
use engmath_shared::basis::Basis;

use super::Resolver;
use super::basis::{Change, unrepresentable};
use super::values::BaseUnit;
use crate::model::{Form, Rule, Scope, Signature, Terms, Value};
use crate::syntax::{Body, Item, Names, Word};

/// For each dimension and unit of the source, the position of its copy.
struct Copies {
    dimensions: Vec<Option<usize>>,
    units: Vec<Option<usize>>,
}

/// What stands for `id` in the new system: its copy, or itself if it is the system's own.
fn copy_of(copies: &[Option<usize>], id: usize) -> Option<usize> {
    copies.get(id).copied().unwrap_or(Some(id))
}

impl Copies {
    fn redeclare(&self, declared_as: &mut Option<usize>) {
        *declared_as = declared_as.and_then(|id| copy_of(&self.dimensions, id));
    }

    /// Forgets the spelling unless all its units came along.
    fn respell(&self, terms: &mut Terms) {
        for (form, _) in terms.iter_mut() {
            let Some(copy) = copy_of(&self.units, form.unit) else { return terms.clear() };
            form.unit = copy;
        }
    }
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
            return self.faults.add(name.span, &format!(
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
                &format!("`{}` is not a unit of the source system; remove it here", name.text),
            ),
        }
    }

    /// Copies what the basis can express, and points `bases` at the copies.
    pub(super) fn import(&mut self, change: &Change, bases: &mut [BaseUnit<'_>]) -> Option<()> {
        let own = self.world.own();
        let mut copies = Copies {
            dimensions: vec![None; own.dimensions.start],
            units: vec![None; own.units.start],
        };
        let sources =
            self.world.owned_by(self.world.systems[self.owner - 1].family..self.owner).dimensions;
        for id in sources.clone() {
            let mut copy = self.world.dimensions[id].clone();
            // A dimension of the system's own hides one of the source with its name.
            if self.scope.dimensions[&copy.names.name.text] == id
                && expresses(&change.basis, &copy.signature)
            {
                (copy.owner, copy.is_copy) = (self.owner, true);
                copy.names.aliases.retain(|alias| self.scope.dimensions[&alias.text] == id);
                copies.dimensions[id] = Some(self.world.dimensions.len());
                self.world.dimensions.push(copy);
            }
        }

        for (form, name) in bases.iter_mut() {
            form.unit = self.wanted_unit(form.unit, name, change, &mut copies)?;
        }
        for name in &self.source.uses {
            let form = self.source_unit(name)?;
            self.wanted_unit(form.unit, name, change, &mut copies)?;
        }
        // A standard unit with a symbol, such as the radian, comes along if it is still standard,
        // but without the prefixes that `use` would bring.
        for id in sources {
            if let [(form @ Form { prefix: None, unit }, Exponent::ONE)] =
                self.world.dimensions[id].standard[..]
                && let Some((_, size)) = change.restate(&self.world.units[unit].signature)
                && self.world.factor_of(form) == Some(size)
                && copies.units[unit].is_none()
                && let Some(copy) =
                    self.import_unit(unit, &self.source.header.name, change, &mut copies)
            {
                self.world.units[copy].prefixes.clear();
            }
        }
        self.redirect(&copies);
        Some(())
    }

    /// Imports a unit that the user has named.
    fn wanted_unit(
        &mut self,
        id: usize,
        name: &Word,
        change: &Change,
        copies: &mut Copies,
    ) -> Option<usize> {
        if let Some(copy) = self.import_unit(id, name, change, copies) {
            return Some(copy);
        }
        let (unit, text) = (&self.world.units[id], &name.text);
        let message = if expresses(&change.basis, &unit.signature) {
            format!(
                "`{text}` needs the source's `{}`, which a unit of this system hides; rename that one",
                unit.names.name.text
            )
        } else {
            format!(
                "the base units cannot express `{text}`, which is `{}`; remove it, or add a base unit",
                self.describe(&unit.signature)
            )
        };
        self.faults.add(name.span, &message)
    }

    /// `None` if the unit cannot be expressed, or the system has another by its name.
    fn import_unit(
        &mut self,
        id: usize,
        at: &Word,
        change: &Change,
        copies: &mut Copies,
    ) -> Option<usize> {
        if let Some(copy) = copy_of(&copies.units, id) {
            return Some(copy);
        }
        let mut copy = self.world.units[id].clone();
        let is_visible = self.scope.values[&copy.names.name.text]
            == Value::Unit(Form { prefix: None, unit: id });
        if !is_visible || !expresses(&change.basis, &copy.signature) {
            return None;
        }
        copy.names.name.span = at.span;
        for words in [&mut copy.names.aliases, &mut copy.names.symbols] {
            for word in words {
                word.span = at.span;
            }
        }
        (copy.owner, copy.is_copy) = (self.owner, true);
        let (position, spelling) = (self.world.units.len(), copy.spelling.clone());
        copies.units[id] = Some(position);
        self.world.units.push(copy);
        for (form, _) in spelling {
            self.import_unit(form.unit, at, change, copies);
        }
        Some(position)
    }

    /// Makes the system's items refer to the copies, and forget what was not copied.
    fn redirect(&mut self, copies: &Copies) {
        let (own, world) = (self.world.own(), &mut *self.world);
        for dimension in &mut world.dimensions[own.dimensions] {
            for (id, exponent) in std::mem::take(&mut dimension.recipe) {
                let Some(copy) = copy_of(&copies.dimensions, id) else {
                    dimension.recipe.clear();
                    break;
                };
                dimension.recipe.push((copy, exponent));
            }
        }
        for unit in &mut world.units[own.units] {
            copies.redeclare(&mut unit.declared_as);
            copies.respell(&mut unit.spelling);
        }
        for constant in &mut world.constants[own.constants.clone()] {
            copies.redeclare(&mut constant.declared_as);
        }
        for scale in &mut world.scales[own.scales] {
            if let Rule::Interval { spelling, .. } = &mut scale.rule {
                copies.respell(spelling);
            }
        }
        let Scope { dimensions, values, .. } = &mut self.scope;
        dimensions
            .retain(|_, id| copy_of(&copies.dimensions, *id).map(|copy| *id = copy).is_some());
        values.retain(|_, value| match value {
            Value::Unit(form) => {
                copy_of(&copies.units, form.unit).map(|copy| form.unit = copy).is_some()
            }
            Value::Constant(id) => own.constants.contains(id),
        });
    }
}

/// Whether the basis gives `signature` exponents that a type can carry.
fn expresses(basis: &Basis, signature: &Signature) -> bool {
    let powers = basis.express(&signature.exponents).ok().flatten();
    powers.is_some_and(|powers| unrepresentable(&powers).is_none())
}
