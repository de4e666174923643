//! The constant part of a term: a number in a unit, kept exact where that is possible.

use alloc::vec::Vec;

use engmath_shared::Signed;

use crate::model::evaluate::{ROUNDING, power};
use crate::model::literal::Number;
use crate::model::unit::WrittenUnit;
use crate::si::dim;
use crate::{DynDimension, DynUnit, Error, Exponent, Factor};

impl Number {
    pub(super) fn of(factor: Factor) -> Self {
        Self::exactly(Signed::Plus(factor))
    }

    pub(crate) fn ratio(fraction: Exponent) -> Self {
        let size = Factor::ratio(
            fraction.numerator().unsigned_abs().into(),
            fraction.denominator() as u128,
        );
        let size = size.map_or(Self::ZERO, Self::of);
        if fraction < Exponent::ZERO { size.negated() } else { size }
    }

    fn or(exact: Option<Signed>, value: f64) -> Self {
        exact.map_or(Self { value, exact: None }, Self::exactly)
    }

    pub(super) fn is_zero(self) -> bool {
        self.exact.map_or(self.value == 0.0, |exact| exact == Signed::Zero)
    }

    pub(super) fn times(self, other: Self) -> Self {
        let exact = || {
            let product = self.exact?.checked_mul(other.exact?.magnitude()?)?;
            Some(if other.exact?.is_negative() { product.negated() } else { product })
        };
        if self.is_zero() || other.is_zero() {
            Self::ZERO
        } else {
            Self::or(exact(), self.value * other.value)
        }
    }

    pub(super) fn plus(self, other: Self) -> Self {
        let sum = Self::or(
            self.exact.zip(other.exact).and_then(|(a, b)| a.checked_add(b)),
            self.value + other.value,
        );
        let rounded = |one: Self| {
            one.exact.is_none_or(|exact| exact.magnitude().is_some_and(|size| size.parts().rounded))
        };
        let error = if sum.exact.is_some() { 1e-30 } else { 2.0 * ROUNDING } * self.value.abs();
        if (rounded(self) || rounded(other)) && sum.value.abs() < error { Self::ZERO } else { sum }
    }

    /// NaN where the power has no real value.
    pub(super) fn pow(self, exponent: Exponent) -> Self {
        let exact = || {
            let size = Signed::Plus(self.exact?.magnitude()?.checked_pow(exponent)?);
            match (self.exact?.is_negative(), exponent.is_integer()) {
                (true, false) => None,
                (true, true) if exponent.numerator() % 2 != 0 => Some(size.negated()),
                _ => Some(size),
            }
        };
        Self::or(exact(), power(self.value, exponent.to_f64()))
    }
}

#[derive(Clone)]
pub(super) struct Amount {
    pub(super) number: Number,
    /// Never a scale.
    pub(super) unit: DynUnit,
    /// The unit is the product of several that were written apart.
    merged: bool,
}

fn factor(unit: &DynUnit) -> Number {
    unit.factor().map_or(Number::ONE, Number::of)
}

impl Amount {
    pub(super) fn new(number: Number, unit: DynUnit) -> Self {
        Self { number, unit, merged: false }
    }

    pub(super) fn bare(number: Number) -> Self {
        Self::new(number, DynUnit::one())
    }

    pub(super) fn has_unit(&self) -> bool {
        !self.unit.powers().is_empty()
    }

    /// The number in the standard unit.
    pub(super) fn standard(&self) -> Number {
        self.number.times(factor(&self.unit))
    }

    /// The number in `unit`, which has the same dimension.
    pub(super) fn number_in(&self, unit: &DynUnit) -> Number {
        match self.unit.factor().zip(unit.factor()).and_then(|(own, other)| own.checked_div(other))
        {
            Some(ratio) => self.number.times(Number::of(ratio)),
            None => self.standard().times(factor(unit).pow(-Exponent::ONE)),
        }
    }

    pub(super) fn times(&self, other: &Self) -> Result<Self, Error> {
        let merged = self.merged || other.merged || (self.has_unit() && other.has_unit());
        Ok(Self {
            number: self.number.times(other.number),
            unit: self.unit.try_mul(&other.unit)?,
            merged,
        })
    }

    pub(super) fn pow(&self, exponent: Exponent) -> Result<Self, Error> {
        let merged = self.merged || !exponent.is_integer();
        Ok(Self { number: self.number.pow(exponent), unit: self.unit.try_pow(exponent)?, merged })
    }

    /// The same amount with its units cancelled: `mi/h * min` as `mi`, and `A * ohm` as `V`.
    pub(super) fn cancelled(&self) -> Result<Self, Error> {
        let mut parts: Vec<(DynUnit, Exponent)> = Vec::new();
        let mut unit = DynUnit::one();
        for (part, power) in self.unit.powers() {
            let like = parts.iter().find(|(known, _)| known.dimension() == part.dimension());
            let part = like.map_or(part, |(known, _)| known.clone());
            unit = unit.try_mul(&part.try_pow(power)?)?;
            parts.push((part, power));
        }
        if prefers_standard(&unit, self.merged)? {
            // Customary units have two derived ones of their own: `psi * in^2` is `lbf`.
            let customary = ["lbf", "psi"]
                .iter()
                .filter_map(|text| text.parse::<DynUnit>().ok())
                .find(|own| *own == unit);
            unit = customary.unwrap_or_else(|| standard(unit.dimension()));
        }
        Ok(Self { number: self.number_in(&unit), unit, merged: self.merged })
    }
}

fn standard(dimension: &DynDimension) -> DynUnit {
    let plain = dimension.without_kind();
    WrittenUnit::neutral(if *dimension == plain { &plain } else { dimension }).unit
}

/// Whether the standard unit says more simply what `unit` says.
fn prefers_standard(unit: &DynUnit, merged: bool) -> Result<bool, Error> {
    let (parts, dimension) = (unit.powers(), unit.dimension());
    if parts.len() < 2 || !(merged || dimension.is_dimensionless()) {
        return Ok(false);
    }
    let dimensions: Vec<DynDimension> =
        parts.iter().map(|(part, _)| part.dimension().clone()).collect();
    let is_energy = dimension.is_compatible_with(&DynDimension::of::<dim::Energy>());
    // A force times a length may be a torque, and `kW*h` is clearer than its joules.
    let is_moment =
        is_energy && parts.len() == 2 && dimensions.contains(&DynDimension::of::<dim::Force>());
    let is_metric = unit
        .factor()
        .map(Factor::parts)
        .is_some_and(|p| (p.numerator, p.denominator, p.two) == (1, 1, p.five));
    let length = standard(dimension).powers().len();
    let is_shorter = if is_metric { length <= parts.len() } else { length <= 1 && !is_energy };
    Ok(!DynDimension::is_orthogonal_set(&dimensions)? || (is_shorter && !is_moment))
}
