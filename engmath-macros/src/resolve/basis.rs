//! Checking the base units, and restating everything in them.

use engmath_shared::basis::{Basis, add_multiple};
use engmath_shared::{Exponent, Factor, MAX_BASES};

use super::values::BaseUnit;
use super::{Resolver, TOO_LARGE};
use crate::model::{Base, Rule, Signature, product_text};
use crate::syntax::{Faults, Word};

/// The way from the slots that values were worked out in to the system's own.
#[derive(Default)]
pub struct Change {
    pub basis: Basis,
    /// Each base unit in the standard units that values were worked out in.
    sizes: Vec<Factor>,
}

impl Change {
    /// The signature in the new slots, and the size of its new standard unit in its old one.
    pub fn restate(&self, signature: &Signature) -> Option<(Signature, Factor)> {
        let powers = self.basis.express(&signature.exponents).ok()??;
        let size = product(self.sizes.iter().copied().zip(powers.iter().copied()))?;
        Some((Signature::new(powers, signature.mark), size))
    }

    /// Restates an item's signature, and gives the factor that restates its amounts.
    fn apply(&self, signature: &mut Signature, name: &Word, faults: &mut Faults) -> Option<Factor> {
        let Some((restated, size)) = self.restate(signature) else {
            let message = format!(
                "the base units cannot express `{}`; remove it, or add a base unit",
                name.text
            );
            return faults.add(name.span, message);
        };
        if let Some(exponent) =
            restated.exponents.iter().find(|exponent| exponent.to_twelfths().is_none())
        {
            return faults.add(name.span, format!(
                "`{}` has the exponent {exponent}, but a type holds only multiples of 1/12 from -24 to 24; use `DynQuantity` for it",
                name.text,
            ));
        }
        *signature = restated;
        Some(size.recip())
    }
}

fn product(powers: impl IntoIterator<Item = (Factor, Exponent)>) -> Option<Factor> {
    let mut powers =
        powers.into_iter().filter(|(size, power)| *size != Factor::ONE && !power.is_zero());
    powers.try_fold(Factor::ONE, |total, (size, power)| total.checked_mul(size.checked_pow(power)?))
}

impl Resolver<'_> {
    pub(super) fn adopt_basis(&mut self, mut units: Vec<BaseUnit<'_>>) -> Option<()> {
        let change = self.orthogonal_basis(&units)?;
        let in_root: Vec<_> = units.iter().map(|unit| self.in_root(unit)).collect::<Option<_>>()?;
        if self.is_derived() {
            self.import(&change, &mut units)?;
        } else {
            self.check_complete(&change.basis)?;
        }
        self.restate_all(&change)?;
        self.choose_types(&units);
        let system = &mut self.world.systems[self.owner];
        system.scope = std::mem::take(&mut self.scope);
        for ((unit, name), in_root) in units.into_iter().zip(in_root) {
            let own = Signature::of_slot(self.world.system().bases.len());
            if self.world.type_for(&own).is_none() {
                let message = format!(
                    "the dimension of `{}` has no name; declare one with `dimension`",
                    name.text
                );
                return self.faults.add(name.span, message);
            }
            let in_root = if self.is_derived() { in_root } else { (own.exponents, Factor::ONE) };
            self.world.systems[self.owner].bases.push(Base { owner: self.owner, unit, in_root });
        }
        Some(())
    }

    fn orthogonal_basis(&mut self, units: &[BaseUnit<'_>]) -> Option<Change> {
        let (mut change, inherited) = (Change::default(), self.world.system().bases.len());
        let mut members: Vec<String> =
            self.slots[..inherited].iter().map(|slot| slot.text.clone()).collect();
        for slot in 0..inherited {
            change.basis.insert(&Signature::of_slot(slot).exponents).ok()?;
            change.sizes.push(Factor::ONE);
        }
        for &(form, name) in units {
            let unit = &self.world.units[form.unit];
            let dimension = unit.declared_as.map_or_else(
                || self.describe(&unit.signature),
                |id| self.world.dimensions[id].names.name.text.clone(),
            );
            let message = match (
                change.basis.insert(&unit.signature.exponents),
                self.world.factor_of(form),
            ) {
                (Ok(Some(powers)), _) => format!(
                    "the basis is not orthogonal: {dimension} = {}; define `{}` from other units instead of making it a base unit",
                    product_text(members.iter().cloned().zip(powers)),
                    name.text,
                ),
                _ if unit.signature.mark.is_some() => {
                    format!(
                        "`{dimension}` is a kind, which cannot be a base; use a unit of its plain dimension"
                    )
                }
                _ if members.len() == MAX_BASES => {
                    format!(
                        "a system has at most {MAX_BASES} base units; use a `Registry` for more"
                    )
                }
                (Ok(None), Some(size)) => {
                    members.push(dimension);
                    change.sizes.push(size);
                    continue;
                }
                _ => TOO_LARGE.to_owned(),
            };
            return self.faults.add(name.span, message);
        }
        Some(change)
    }

    /// A base unit of a derived system, measured against the root.
    fn in_root(&mut self, &(form, name): &BaseUnit<'_>) -> Option<(Vec<Exponent>, Factor)> {
        if !self.is_derived() {
            return Some((Vec::new(), Factor::ONE));
        }
        let measure = || {
            let (mut exponents, mut size) = (Vec::new(), self.world.factor_of(form)?);
            let powers = &self.world.units[form.unit].signature.exponents;
            for (base, &power) in self.world.systems[self.owner - 1].bases.iter().zip(powers) {
                add_multiple(&mut exponents, &base.in_root.0, power).ok()?;
                size = size.checked_mul(product([(base.in_root.1, power)])?)?;
            }
            exponents
                .iter()
                .all(|exponent| exponent.to_twelfths().is_some())
                .then_some((exponents, size))
        };
        measure().or_else(|| self.faults.add(name.span, TOO_LARGE))
    }

    fn check_complete(&mut self, basis: &Basis) -> Option<()> {
        if let Some(name) = self.source.uses.first() {
            return self.faults.add(
                name.span(),
                "`use` takes units into a system declared `from` another; remove it",
            );
        }
        // Each one that is reported joins the basis, so that one missing unit is one error.
        let mut basis = basis.clone();
        for (slot, name) in self.slots.iter().enumerate() {
            if basis.insert(&Signature::of_slot(slot).exponents) == Ok(None) {
                let message = format!(
                    "the base units cannot express `{0}`; add one, as in `base unit name: {0};`",
                    name.text
                );
                self.faults.report(name.span, message);
            }
        }
        self.so_far()
    }

    fn restate_all(&mut self, change: &Change) -> Option<()> {
        let (owner, world, faults) = (self.owner, &mut *self.world, &mut *self.faults);
        let scaled = |amount: Option<Factor>, name: &Word, faults: &mut Faults| {
            amount.or_else(|| faults.add(name.span, TOO_LARGE))
        };
        for own in world.dimensions.iter_mut().filter(|own| own.owner == owner) {
            change.apply(&mut own.signature, &own.names.name, faults)?;
        }
        for own in world.origins.iter_mut().filter(|own| own.owner == owner) {
            change.apply(&mut own.signature, &own.names.name, faults)?;
        }
        for own in world.units.iter_mut().filter(|own| own.owner == owner) {
            let by = change.apply(&mut own.signature, &own.names.name, faults)?;
            own.factor = scaled(own.factor.checked_mul(by), &own.names.name, faults)?;
        }
        for own in world.constants.iter_mut().filter(|own| own.owner == owner) {
            let by = change.apply(&mut own.signature, &own.names.name, faults)?;
            let value = own.value.checked_mul(by).filter(|value| value.to_f64().is_normal());
            own.value = value.or_else(|| {
                faults.add(
                    own.names.name.span,
                    "this constant is beyond the range of `f64`; check its exponents",
                )
            })?;
        }
        for own in world.scales.iter_mut().filter(|own| own.owner == owner) {
            let by = change.apply(&mut own.signature, &own.names.name, faults)?;
            if let Rule::Interval { offset, .. } = &mut own.rule {
                *offset = offset
                    .checked_mul(by)
                    .or_else(|| faults.add(own.names.name.span, TOO_LARGE))?;
            }
            if let Rule::Interval { step: size, .. }
            | Rule::Logarithmic { reference: Some(size), .. } = &mut own.rule
            {
                *size = scaled(size.checked_mul(by), &own.names.name, faults)?;
            }
        }
        Some(())
    }

    /// Makes the first name for each signature a type, where a trie of this system can lead to it.
    fn choose_types(&mut self, bases: &[BaseUnit<'_>]) {
        let (inherited, is_family) =
            (self.world.system().bases.len(), self.world.system().family == self.owner);
        let own: Vec<usize> = (0..self.world.dimensions.len())
            .filter(|&id| self.world.dimensions[id].owner == self.owner)
            .collect();
        own.iter().for_each(|&id| self.world.dimensions[id].is_type = false);
        let of_bases: Vec<usize> =
            bases.iter().filter_map(|(form, _)| self.world.units[form.unit].declared_as).collect();
        for id in of_bases.into_iter().chain(own) {
            let signature = &self.world.dimensions[id].signature;
            let is_reachable = match signature.mark {
                Some(kind) => self.owns_kind(kind),
                None => is_family || signature.exponents.len() > inherited,
            };
            if is_reachable && self.world.type_for(signature).is_none() {
                self.world.dimensions[id].is_type = true;
            }
        }
    }
}
