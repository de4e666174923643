//! Applying an exact factor to an `f64` with one rounding.

use crate::Factor;
use crate::wide::{Wide, ldexp};

/// A [`Factor`] prepared for multiplying `f64`s.
///
/// The result is the exact product rounded once. (A product within 2⁻²⁴ of a unit in the last
/// place from a tie, or a subnormal one, may round the other way.) Nothing overflows on the way.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Multiplier {
    /// The factor is 1.
    Identity,
    /// The factor is an `f64`.
    Times(f64),
    /// The factor's reciprocal is an `f64`.
    Over(f64),
    /// The factor is `(head + tail) × 2^shift`.
    Split {
        /// The first 26 bits, whose product with half of a mantissa is exact.
        head: f64,
        /// The rest, which is not negative.
        tail: f64,
        /// Zero unless the factor is near or past the ends of the range of `f64`.
        shift: i32,
    },
}

impl Multiplier {
    /// Prepares `factor`.
    #[inline]
    pub const fn new(factor: Factor) -> Self {
        if factor.is_one() {
            Self::Identity
        } else if let Some(value) = representable(factor) {
            Self::Times(value)
        } else if let Some(value) = representable(factor.recip()) {
            Self::Over(value)
        } else {
            Self::split(factor.to_wide())
        }
    }

    const fn split(value: Wide) -> Self {
        const TAIL: u128 = (1 << 102) - 1;
        let magnitude = value.exponent + 127;
        let (exponent, shift) = match magnitude {
            -900..=900 => (value.exponent, 0),
            -4000..=4000 => (-127, magnitude as i32),
            _ => (-127, 4000 * magnitude.signum() as i32),
        };
        Self::Split {
            head: ldexp((value.mantissa & !TAIL) as f64, exponent),
            tail: ldexp((value.mantissa & TAIL) as f64, exponent),
            shift,
        }
    }

    /// `value` times the factor.
    #[inline(always)]
    pub const fn apply(self, value: f64) -> f64 {
        match self {
            Self::Identity => value,
            Self::Times(factor) => value * factor,
            Self::Over(divisor) => value / divisor,
            Self::Split { head, tail, shift } => {
                let value = if shift == 0 { value } else { ldexp(value, shift as i128) };
                let upper = f64::from_bits(value.to_bits() & !((1 << 27) - 1));
                let product = upper * head + ((value - upper) * head + value * tail);
                // The sum loses the sign of zero and turns infinity into NaN.
                if product.abs() > 0.0 { product } else { value * head }
            }
        }
    }
}

/// The factor as an `f64`, if it is exactly one.
const fn representable(factor: Factor) -> Option<f64> {
    let p = factor.parts();
    if p.rounded || p.pi != 0 || p.denominator != 1 || p.five < 0 || p.two.abs() > 900 {
        return None;
    }
    match crate::factor::with_powers(p.numerator, 0, p.five) {
        Some(odd) if odd < 1 << 53 => Some(ldexp(odd as u64 as f64, p.two as i128)),
        _ => None,
    }
}

/// The `f64` next to `value` that has at most 33 significant bits, if there is one.
///
/// A whole number that went into a unit and back out comes home at most one place off, and this
/// finds it. Two in a million other values have such a neighbour.
#[inline(always)]
pub const fn short_neighbor(value: f64) -> Option<f64> {
    const LOW: u64 = (1 << 20) - 1;
    let above = value.to_bits().wrapping_add(1);
    if above & LOW & !2 == 0 { Some(f64::from_bits(above & !LOW)) } else { None }
}
