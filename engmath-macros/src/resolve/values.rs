//! Units and constants.

use std::collections::{HashMap, HashSet};

use engmath_shared::{Exponent, Factor, Parts, Signed};

use super::order::dependencies_first;
use super::{Resolver, TOO_LARGE, multiply, unknown};
use crate::model::{Constant, Form, Signature, Terms, Unit, Value, merge};
use crate::parse::NOT_POSITIVE;
use crate::syntax::{Atom, Body, Item, Product, Word};

/// The value of an expression.
pub struct Amount {
    pub signature: Signature,
    pub size: Factor,
    pub is_negative: bool,
    /// The units, if it is a product of nothing else.
    pub terms: Option<Terms>,
    /// The relative uncertainty that each measured operand contributes, where that is known.
    uncertainties: Vec<Option<f64>>,
}

impl Amount {
    pub fn signed(&self) -> Signed {
        if self.is_negative { Signed::Minus(self.size) } else { Signed::Plus(self.size) }
    }
}

/// A base unit and where it was declared.
pub type BaseUnit<'a> = (Form, &'a Word);

impl<'a> Resolver<'a> {
    /// Works out every unit and constant, and gives the base units.
    pub(super) fn values(&mut self) -> Vec<BaseUnit<'a>> {
        let (mut declared, mut bases) = (Vec::new(), Vec::new());
        for item in &self.source.items {
            let (value, definition) = match &item.body {
                Body::Unit { is_base: true, definition: None, .. } if self.is_derived() => {
                    bases.extend(self.borrowed_base(item).map(|form| (form, &item.names.name)));
                    continue;
                }
                Body::Unit { is_base, definition, .. } => {
                    let form = self.declare_unit(item);
                    bases.extend(is_base.then_some((form, &item.names.name)));
                    (Value::Unit(form), definition.as_ref())
                }
                Body::Constant { definition, .. } => {
                    (self.declare_constant(item), Some(definition))
                }
                _ => continue,
            };
            declared.push((item, value, definition));
        }
        // A declared name wins over a prefixed one; whether they clash is checked later.
        for (item, value, _) in &declared {
            self.scope.values.extend(item.names.words().map(|word| (word.text.clone(), *value)));
        }

        let position: HashMap<Value, usize> =
            declared.iter().map(|(_, value, _)| *value).zip(0..).collect();
        let own = |word: &'a Word| {
            let value = match *self.scope.values.get(&word.text)? {
                Value::Unit(form) => Value::Unit(Form { prefix: None, ..form }),
                constant => constant,
            };
            Some((*position.get(&value)?, word))
        };
        let uses = |definition: Option<&'a Product>| {
            definition.into_iter().flat_map(Product::names).filter_map(own).collect()
        };
        let uses: Vec<Vec<_>> =
            declared.iter().map(|(_, _, definition)| uses(*definition)).collect();
        let names: Vec<&Word> = declared.iter().map(|(item, ..)| &item.names.name).collect();
        let mut spoiled = HashSet::new();
        for at in dependencies_first(&names, &uses, self.faults) {
            let (item, value, _) = declared[at];
            if uses[at].iter().any(|(used, _)| spoiled.contains(used))
                || self.define(item, value).is_none()
            {
                spoiled.insert(at);
            }
        }
        bases
    }

    fn declare_unit(&mut self, item: &Item) -> Form {
        let (unit, prefixes) =
            (self.world.units.len(), self.chosen_prefixes(&item.attributes.prefixes));
        self.world.units.push(Unit {
            owner: self.owner,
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
            let [names, _] = self.world.spellings(form);
            self.scope.values.extend(names.into_iter().map(|name| (name, Value::Unit(form))));
        }
        Form { prefix: None, unit }
    }

    fn declare_constant(&mut self, item: &Item) -> Value {
        self.world.constants.push(Constant {
            owner: self.owner,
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
                    _ => self.faults.add(name.span, format!(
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
            _ => return self.faults.add(item.names.name.span, format!(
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
            return self.faults.add(dimension.span, message);
        }
        Some((declared, Some(id)))
    }

    pub(super) fn positive(&mut self, product: &Product) -> Option<Amount> {
        let amount = self.amount(product)?;
        if amount.is_negative { self.faults.add(product.span, NOT_POSITIVE) } else { Some(amount) }
    }

    pub(super) fn amount(&mut self, product: &Product) -> Option<Amount> {
        let mut total = Amount {
            signature: Signature::default(),
            size: Factor::ONE,
            is_negative: product.minus.is_some(),
            terms: Some(Vec::new()),
            uncertainties: Vec::new(),
        };
        for (atom, exponent) in &product.powers {
            let operand = self.operand(atom)?;
            if operand.is_negative && !exponent.is_integer() {
                return self
                    .faults
                    .add(product.span, "a negative constant has no root; use its absolute value");
            }
            total.is_negative ^= operand.is_negative && exponent.numerator() % 2 != 0;
            let scale = |part: Option<f64>| part.map(|part| part * exponent.abs().to_f64());
            total.uncertainties.extend(operand.uncertainties.into_iter().map(scale));
            total.terms = total
                .terms
                .zip(operand.terms)
                .and_then(|(mut terms, more)| merge(&mut terms, &more, *exponent).map(|()| terms));
            total.size = multiply(&mut total.signature, &operand.signature, *exponent)
                .and_then(|()| total.size.checked_mul(operand.size.checked_pow(*exponent)?))
                .or_else(|| self.faults.add(product.span, TOO_LARGE))?;
        }
        total.signature = self.settled(total.signature);
        Some(total)
    }

    fn operand(&mut self, atom: &Atom) -> Option<Amount> {
        let amount = |signature, size: Factor, terms, uncertainty| {
            let uncertainties = size.is_measured().then_some(uncertainty).into_iter().collect();
            Amount { signature, size, is_negative: false, terms, uncertainties }
        };
        let name = match atom {
            Atom::Name(name) => name,
            Atom::Number(number) => {
                let terms = number.value.is_one().then(Vec::new);
                return Some(amount(Signature::default(), number.value, terms, None));
            }
        };
        match self.value(name)? {
            Value::Unit(form) => {
                let size =
                    self.world.factor_of(form).or_else(|| self.faults.add(name.span, TOO_LARGE))?;
                let unit = &self.world.units[form.unit];
                let is_spelled = form.prefix.is_none() && !unit.spelling.is_empty();
                let terms =
                    if is_spelled { unit.spelling.clone() } else { vec![(form, Exponent::ONE)] };
                Some(amount(unit.signature.clone(), size, Some(terms), None))
            }
            Value::Constant(id) => {
                let Constant { signature, value, relative_uncertainty, .. } =
                    &self.world.constants[id];
                let amount = amount(
                    signature.clone(),
                    value.magnitude()?,
                    None,
                    Some(*relative_uncertainty),
                );
                Some(Amount { is_negative: value.is_negative(), ..amount })
            }
        }
    }

    pub(super) fn value(&mut self, name: &Word) -> Option<Value> {
        if let Some(value) = self.scope.values.get(&name.text) {
            return Some(*value);
        }
        let text = name.text.as_str();
        let has_symbol = |unit: &&Unit| unit.names.symbols.iter().any(|symbol| symbol.text == text);
        let unprefixed = self.scope.prefixes.keys().filter_map(|prefix| {
            let stem = text.strip_prefix(prefix.as_str())?;
            matches!(self.scope.values.get(stem)?, Value::Unit(Form { prefix: None, .. }))
                .then_some((prefix, stem))
        });
        let message = if let Some(unit) = self.world.units.iter().rev().find(has_symbol) {
            format!("`{text}` is a symbol; write the name, `{}`", unit.names.name.text)
        } else if let Some((prefix, stem)) = unprefixed.min() {
            format!(
                "`{stem}` does not take the prefix `{prefix}`; add it with `#[prefixes({prefix})]`, or write the factor"
            )
        } else {
            unknown("unit", name, self.scope.values.keys())
        };
        self.faults.add(name.span, message)
    }
}

fn flagged(size: Factor, item: &Item) -> Factor {
    let (parts, attributes) = (size.parts(), &item.attributes);
    let measured = parts.measured || attributes.measured || attributes.uncertainty.is_some();
    Factor::from_parts(Parts { measured, rounded: parts.rounded || attributes.rounded, ..parts })
}
