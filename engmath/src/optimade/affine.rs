//! The scale, offset and uncertainty of a conversion.

use alloc::vec::Vec;

use engmath_shared::{Multiplier, Signed};

use super::EntityKind;
use super::graph::Id;
use super::reduction::{Reduction, overflow};
use crate::{Error, Factor};

/// The map from `v` to `v × scale + offset`.
#[derive(Clone, Debug)]
pub(super) struct Affine {
    pub scale: Signed,
    pub offset: Signed,
    /// For each uncertain figure, how far one standard uncertainty moves the scale and the offset.
    pub shifts: Vec<(f64, f64)>,
    /// Some approximate figure has no stated uncertainty, so `shifts` is incomplete.
    pub unstated: bool,
}

/// One relation on the way from a lone unit down, in the units that the way starts from.
struct Rung {
    id: Id,
    /// One of the relation's expression.
    size: Signed,
    offset: Signed,
}

impl Affine {
    /// The conversion that `reduction` found for the quotient of `from` and `to`.
    pub fn new(reduction: &Reduction, from: &[(Id, i16)], to: &[(Id, i16)]) -> Result<Self, Error> {
        let scale = reduction.scale()?;
        let (from, to) = (ladder(reduction, from)?, ladder(reduction, to)?);
        let origin = times(origin(&from)?, scale)?;
        let offset = origin.checked_sub(self::origin(&to)?).ok_or_else(overflow)?;
        let s = scale.to_f64();
        if !s.is_normal() || !offset.to_f64().is_finite() {
            return Err(overflow());
        }
        let mut affine = Self { scale, offset, shifts: Vec::new(), unstated: false };
        for used in &reduction.used {
            let relation = &reduction.graph.entity(used.id).relations[used.relation];
            let (mut offsets_below, mut size) = (0.0, 0.0);
            for (ladder, weight) in [(&from, s), (&to, -1.0)] {
                let rungs = || ladder.iter().skip_while(|rung| rung.id != used.id);
                offsets_below += weight * rungs().map(|rung| rung.offset.to_f64()).sum::<f64>();
                size += weight * rungs().next().map_or(0.0, |rung| rung.size.to_f64());
            }
            if let Some(uncertainty) = relation.scale_uncertainty() {
                let (relative, power) = (uncertainty / relation.scale(), used.power.to_f64());
                let offset = power * origin.to_f64() - offsets_below;
                affine.shifts.push((relative * power * s, relative * offset));
            }
            if let Some(uncertainty) = relation.offset_uncertainty() {
                affine.shifts.push((0.0, uncertainty * size));
            }
            affine.unstated |= reduction.link(used).approximate
                && (relation.scale.lacks_uncertainty()
                    || size != 0.0 && relation.offset.lacks_uncertainty());
        }
        Ok(affine)
    }

    pub fn apply(&self, value: f64) -> f64 {
        let scaled = Multiplier::new(self.scale.magnitude().unwrap_or(Factor::ONE)).apply(value);
        let scaled = if self.scale.is_negative() { -scaled } else { scaled };
        if self.offset == Signed::Zero { scaled } else { scaled + self.offset.to_f64() }
    }

    /// The stated uncertainties, to first order and taken as independent, at `value`.
    pub fn spread(&self, value: f64) -> f64 {
        self.shifts.iter().fold(0.0, |sum, (scale, offset)| sum.hypot(value * scale + offset))
    }
}

/// The relations whose offsets count. They count while a unit stands alone: in a product or a
/// power, a degree Celsius is an interval.
fn ladder(reduction: &Reduction, start: &[(Id, i16)]) -> Result<Vec<Rung>, Error> {
    let graph = reduction.graph;
    let (mut rungs, mut powers, mut size) = (Vec::<Rung>::new(), start, Signed::Plus(Factor::ONE));
    loop {
        let is_prefix = |&&(id, _): &&(Id, i16)| graph.entity(id).kind == EntityKind::Prefix;
        let (prefixes, units): (Vec<_>, Vec<_>) = powers.iter().partition(is_prefix);
        let [&(id, 1)] = units[..] else { return Ok(rungs) };
        let used = reduction.used.iter().find(|used| used.id == id);
        let Some(used) = used else { return Ok(rungs) };
        for &(prefix, power) in prefixes {
            let scale = graph.nodes[prefix].links.first().and_then(|link| link.scale.magnitude());
            let scale = scale.and_then(|scale| scale.recip().checked_pow(power.into()));
            size = times(size, Signed::Plus(scale.ok_or_else(overflow)?))?;
        }
        let link = reduction.link(used);
        size = times(size, recip(link.scale))?;
        let offset = times(graph.entity(id).relations[used.relation].offset.exact, size)?;
        rungs.push(Rung { id, size, offset });
        powers = link.powers.as_deref().unwrap_or_default();
    }
}

/// How far the zero of the first unit lies above the zero of the last.
fn origin(ladder: &[Rung]) -> Result<Signed, Error> {
    ladder
        .iter()
        .try_fold(Signed::Zero, |sum, rung| sum.checked_add(rung.offset).ok_or_else(overflow))
}

fn times(a: Signed, b: Signed) -> Result<Signed, Error> {
    let Some(factor) = b.magnitude() else { return Ok(Signed::Zero) };
    let product = a.checked_mul(factor).ok_or_else(overflow)?;
    Ok(if b.is_negative() { product.negated() } else { product })
}

fn recip(value: Signed) -> Signed {
    super::relation::signed(value.is_negative(), value.magnitude().map(Factor::recip))
}
