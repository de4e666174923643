//! Units and constants.

use engmath_shared::{Exponent, Factor, Parts, Signed};

use super::Resolver;
use super::order::{Definition, dependencies_first};
use crate::model::{Constant, Form, Signature, Terms, Unit, Value};
use crate::syntax::{Atom, Body, Item, Product, Word};

/// A base unit and where it was declared.
pub type BaseUnit<'a> = (Form, &'a Word);

impl<'a> Resolver<'a> {
    /// Works out every unit and constant, and gives the base units.
    pub(super) fn values(&mut self) -> Vec<BaseUnit<'a>> {
        let (mut items, mut values, mut bases) = (Vec::new(), Vec::new(), Vec::new());
        for item in &self.source.items {
            let is_borrowed = self.is_derived()
                && matches!(item.body, Body::Unit { is_base: true, definition: None, .. });
            let value = match item.body {
                _ if is_borrowed => self.borrowed_base(item).map(Value::Unit),
                Body::Unit { .. } => Some(Value::Unit(self.declare_unit(item))),
                Body::Constant { .. } => Some(self.declare_constant(item)),
                _ => None,
            };
            if let (Some(Value::Unit(form)), Body::Unit { is_base: true, .. }) = (value, &item.body)
            {
                bases.push((form, &item.names.name));
            }
            if let Some(value) = value
                && !is_borrowed
            {
                items.push(item);
                values.push(value);
            }
        }
        // A declared name wins over a prefixed one; whether they clash is checked later.
        for (at, item) in items.iter().enumerate() {
            for word in item.names.words() {
                self.scope.values.insert(word.text.clone(), values[at]);
            }
        }

        let position = |name: &str| {
            let wanted = match *self.scope.values.get(name)? {
                Value::Unit(form) => Value::Unit(Form { prefix: None, ..form }),
                constant => constant,
            };
            values.iter().position(|value| *value == wanted)
        };
        let mut definitions = Vec::new();
        for item in items {
            definitions.push(Definition::new(item, &position));
        }
        let mut spoiled = Vec::new();
        for at in dependencies_first(&definitions, self.faults) {
            let Definition { item, uses } = &definitions[at];
            if uses.iter().any(|(used, _)| spoiled.contains(used))
                || self.define(item, values[at]).is_none()
            {
                spoiled.push(at);
            }
        }
        bases
    }

    fn declare_unit(&mut self, item: &Item) -> Form {
        let (unit, prefixes) =
            (self.world.units.len(), self.chosen_prefixes(&item.attributes.prefixes));
        self.world.units.push(Unit {
            owner: self.owner,
            is_copy: false,
            names: item.names.clone(),
            signature: Signature::default(),
            factor: Factor::ONE,
            declared_as: None,
            prefixes: prefixes.clone(),
            spelling: Vec::new(),
            definition: String::new(),
        });
        for prefix in prefixes {
            let form = Form { prefix: Some(prefix), unit };
            for name in self.world.names(form) {
                self.scope.values.insert(name, Value::Unit(form));
            }
        }
        Form { prefix: None, unit }
    }

    fn declare_constant(&mut self, item: &Item) -> Value {
        self.world.constants.push(Constant {
            names: item.names.clone(),
            signature: Signature::default(),
            declared_as: None,
            value: Signed::Zero,
            relative_uncertainty: 0.0,
            definition: String::new(),
        });
        Value::Constant(self.world.constants.len() - 1)
    }

    fn define(&mut self, item: &Item, value: Value) -> Option<()> {
        let name = &item.names.name;
        match (&item.body, value) {
            (Body::Unit { is_base, dimension, definition }, Value::Unit(Form { unit, .. })) => {
                match (definition, dimension) {
                    (Some(definition), _) if *is_base && !self.is_derived() => self.faults.add(
                        definition.span,
                        "a base unit is not defined from others unless the system is declared `from` another; remove `base` or the definition",
                    ),
                    (Some(definition), _) => self.define_unit(unit, item, dimension.as_ref(), definition),
                    (None, Some(dimension)) if *is_base => {
                        let declared = self.dimension(dimension)?;
                        self.world.units[unit].signature = self.world.dimensions[declared].signature.clone();
                        self.world.units[unit].declared_as = Some(declared);
                        Some(())
                    }
                    _ => self.faults.add(name.span, &format!(
                        "`{0}` has no definition; write `unit {0} = …;`, or `base unit {0}: Dimension;`",
                        name.text,
                    )),
                }
            }
            (Body::Constant { dimension, definition }, Value::Constant(id)) => {
                self.define_constant(id, item, dimension.as_ref(), definition)
            }
            _ => None,
        }
    }

    fn define_unit(
        &mut self,
        id: usize,
        item: &Item,
        dimension: Option<&Word>,
        definition: &Product,
    ) -> Option<()> {
        let amount = self.positive(definition)?;
        let (signature, declared_as) =
            self.declared_signature(item, dimension, &amount.signature)?;
        let is_compound = |terms: &Terms| !matches!(terms[..], [(_, Exponent::ONE)]);
        let spelling =
            amount.terms.filter(|terms| item.names.symbols.is_empty() && is_compound(terms));
        let unit = &mut self.world.units[id];
        (unit.signature, unit.declared_as, unit.factor) =
            (signature, declared_as, flagged(amount.size, item));
        (unit.spelling, unit.definition) = (spelling.unwrap_or_default(), definition.text.clone());
        Some(())
    }

    fn define_constant(
        &mut self,
        id: usize,
        item: &Item,
        dimension: Option<&Word>,
        definition: &Product,
    ) -> Option<()> {
        let mut amount = self.amount(definition)?;
        let (signature, declared_as) =
            self.declared_signature(item, dimension, &amount.signature)?;
        let first_number = definition.powers.iter().find_map(|(atom, exponent)| match atom {
            Atom::Number(number) => Some((number.value, exponent.abs().to_f64())),
            Atom::Name(_) => None,
        });
        let relative = match (item.attributes.uncertainty, first_number, &amount.uncertainties[..]) {
            (Some(stated), Some((number, power)), _) => power * stated.value.to_f64() / number.to_f64(),
            (None, _, []) => 0.0,
            (None, _, [Some(inherited)]) => *inherited,
            _ => return self.faults.add(item.names.name.span, &format!(
                "the uncertainty of `{}` cannot be worked out; write its value as a number, with `#[uncertainty(…)]`",
                item.names.name.text,
            )),
        };
        amount.size = flagged(amount.size, item);
        let constant = &mut self.world.constants[id];
        (constant.signature, constant.declared_as, constant.value) =
            (signature, declared_as, amount.signed());
        (constant.relative_uncertainty, constant.definition) = (relative, definition.text.clone());
        Some(())
    }

    /// Checks an item's expression against the dimension it is declared with, if any.
    fn declared_signature(
        &mut self,
        item: &Item,
        dimension: Option<&Word>,
        found: &Signature,
    ) -> Option<(Signature, Option<usize>)> {
        let Some(dimension) = dimension else { return Some((found.clone(), None)) };
        let id = self.dimension(dimension)?;
        let declared = self.world.dimensions[id].signature.clone();
        // A declaration may put a kind on, but taking one off is how a factor of 2π gets lost.
        if declared.exponents != found.exponents
            || (declared.mark.is_none() && found.mark.is_some())
        {
            let message = format!(
                "`{}` is declared as `{}`, but its definition is `{}`; change one to match the other",
                item.names.name.text,
                dimension.text,
                self.describe(found),
            );
            return self.faults.add(dimension.span, &message);
        }
        Some((declared, Some(id)))
    }
}

fn flagged(size: Factor, item: &Item) -> Factor {
    let (parts, attributes) = (size.parts(), &item.attributes);
    let measured = parts.measured || attributes.measured || attributes.uncertainty.is_some();
    Factor::from_parts(Parts { measured, rounded: parts.rounded || attributes.rounded, ..parts })
}
