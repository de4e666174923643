//! Looking up names and working out values.
//!
//! Everything is first worked out in the parent's slots and standard units, with a further slot
//! for each new primitive dimension. `basis` then restates it in the system's own base units.

mod basis;
mod dimensions;
mod import;
mod order;
mod prefixes;
mod scales;
mod standard;
mod values;

use engmath_shared::Exponent;
use engmath_shared::suggest::nearest;

use crate::model::{Scope, Signature, System, World, product_text};
use crate::syntax::{Declarations, Faults, Relation, Word};
use crate::validate;

struct Resolver<'a> {
    world: &'a mut World,
    faults: &'a mut Faults,
    source: &'a Declarations,
    /// The position of this system in the world.
    owner: usize,
    /// The parent's names, and over them this system's own.
    scope: Scope,
    /// The name of each slot that values are first worked out in.
    slots: Vec<Word>,
}

/// Adds a system to `world`, whose last system is its parent. Stops after a stage with faults,
/// since the next would only report their consequences.
pub fn system(world: &mut World, source: &Declarations, faults: &mut Faults) -> Option<()> {
    let (owner, header) = (world.systems.len(), &source.header);
    let parent = world.systems.last();
    let scope = parent.map(|parent| parent.scope.clone()).unwrap_or_default();
    let slot_name = |slot| {
        Some(world.dimensions[world.type_for(&Signature::of_slot(slot))?].names.name.clone())
    };
    let slots =
        (0..parent.map_or(0, |parent| parent.bases.len())).map(slot_name).collect::<Option<_>>()?;
    let (family, bases) = match (&header.relation, parent) {
        (Relation::Extends(_), Some(parent)) => (parent.family, parent.bases.clone()),
        _ => (owner, Vec::new()),
    };
    let (name, docs) = (header.name.clone().into(), header.docs.clone());
    world.systems.push(System { name, docs, family, bases, scope: Scope::default() });
    validate::declared_names(world, source, faults);

    let mut resolver = Resolver { world, faults, source, owner, scope, slots };
    resolver.so_far()?;
    resolver.prefixes();
    resolver.dimensions();
    resolver.so_far()?;
    let base_units = resolver.values();
    resolver.so_far()?;
    resolver.scales();
    resolver.so_far()?;
    resolver.adopt_basis(base_units)?;
    resolver.standard_units();
    validate::spellings(resolver.world, resolver.faults);
    resolver.so_far()
}

impl Resolver<'_> {
    fn so_far(&self) -> Option<()> {
        self.faults.0.is_empty().then_some(())
    }

    /// Whether the system is declared `from` another.
    fn is_derived(&self) -> bool {
        matches!(self.source.header.relation, Relation::From(_))
    }

    /// The first dimension in scope with this signature.
    fn name_for(&self, signature: &Signature) -> Option<usize> {
        let first = self.owner.checked_sub(1).map_or(0, |parent| self.world.systems[parent].family);
        self.world.dimensions.iter().position(|d| d.owner >= first && d.signature == *signature)
    }

    /// A signature in words, for a message.
    fn describe(&self, signature: &Signature) -> String {
        match self.name_for(signature) {
            Some(named) => self.world.dimensions[named].names.name.text.clone(),
            None => {
                let names = self.slots.iter().map(|slot| slot.text.clone());
                product_text(names.zip(signature.exponents.iter().copied()))
            }
        }
    }
}

/// The message for a name that is not among `known`.
fn unknown<'a>(what: &str, name: &Word, known: impl IntoIterator<Item = &'a String>) -> String {
    let fix = match nearest(&name.text, known.into_iter().map(String::as_str)) {
        Some(near) => format!("did you mean `{near}`?"),
        None => format!("declare it with `{what} {}`", name.text),
    };
    format!("unknown {what} `{}`; {fix}", name.text)
}

/// Multiplies `product` by `factor` to the power `power`. `None` if an exponent overflows.
fn multiply(product: &mut Signature, factor: &Signature, power: Exponent) -> Option<()> {
    let mut exponents = std::mem::take(&mut product.exponents);
    engmath_shared::basis::add_multiple(&mut exponents, &factor.exponents, power).ok()?;
    let is_odd = power.is_integer() && power.numerator() % 2 != 0;
    *product = Signature::new(exponents, product.mark.xor(factor.mark.filter(|_| is_odd)));
    Some(())
}

const TOO_LARGE: &str = "this expression is too large to work out; reduce its exponents";
