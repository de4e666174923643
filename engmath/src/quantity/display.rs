//! Printing quantities.

use core::fmt::{self, Formatter};

use super::Quantity;
use super::magnitude::{Inward, Outward};
use crate::dimension::checks::Measures;
use crate::notation::{Format, Notation, number_formats, write_amount};
use crate::number::scaling::{Fixed, Sure};
use crate::number::{Float, Number, Scaling};
use crate::table::{PrefixEntry, Term};
use crate::{Dimension, Exponent, Factor, Unit, UnitExpr};

/// A quantity ready to print in a chosen unit. It takes the same flags as [`Quantity`].
///
/// ```
/// use engmath::si::units::*;
///
/// assert_eq!((7.0 * FOOT).display(FOOT).to_string(), "7 ft");
/// assert_eq!(format!("{:>#10.1}", (2500.0 * OHM).display(KILOOHM)), "  2.5 kohm");
/// assert_eq!((0.1 * SECOND).display_prefixed().to_string(), "100 ms");
/// ```
#[derive(Clone, Copy)]
pub struct QuantityDisplay<V = f64> {
    magnitude: V,
    unit: &'static Notation,
    first_prefix: Option<Option<&'static PrefixEntry>>,
}

impl<D: Dimension, V> Quantity<D, V> {
    const UNIT: &'static Notation = &Notation::standard::<D>();

    /// Prints the quantity in `unit`, with the fewest digits that convert back to it.
    pub fn display<B: Measures<D>, U: UnitExpr>(&self, _unit: Unit<B, U>) -> QuantityDisplay<V>
    where
        V: Number + Clone,
    {
        let () = Sure::<V, Outward<U>>::CHECK;
        let magnitude = Sure::<V, Outward<U>>::scale(self.value.clone());
        let magnitude = magnitude.tidy(&self.value, Inward::<U>::SCALING);
        QuantityDisplay { magnitude, unit: const { &U::NOTATION }, first_prefix: None }
    }

    /// Prints the quantity with the prefix, a power of a thousand, that puts it from 1 to 1000.
    ///
    /// The prefix goes on the first unit above the line, if that takes prefixes.
    pub fn display_prefixed(&self) -> QuantityDisplay<V>
    where
        V: Float,
    {
        let plain = QuantityDisplay { magnitude: self.value, unit: Self::UNIT, first_prefix: None };
        let Some((prefix, factor)) = best_prefix(Self::UNIT, self.value.widen().abs()) else {
            return plain;
        };
        let magnitude = V::narrow(Scaling::new(factor.recip()).apply(self.value.widen()));
        let magnitude = magnitude.tidy(&self.value, &Scaling::new(factor));
        QuantityDisplay { magnitude, first_prefix: Some(prefix), ..plain }
    }

    fn write(&self, f: &mut Formatter<'_>, ascii: bool, format: Format<V>) -> fmt::Result {
        let number = fmt::from_fn(|f| format(&self.value, f));
        write_amount(f, &number, &|out| Self::UNIT.write(out, ascii, None))
    }
}

impl<V> QuantityDisplay<V> {
    fn write(&self, f: &mut Formatter<'_>, ascii: bool, format: Format<V>) -> fmt::Result {
        let number = fmt::from_fn(|f| format(&self.magnitude, f));
        write_amount(f, &number, &|out| self.unit.write(out, ascii, self.first_prefix))
    }
}

number_formats!([D: Dimension,] Quantity<D, V>);
number_formats!([] QuantityDisplay<V>);

/// The prefix for `size` standard units, and the size of the unit that it makes.
fn best_prefix(unit: &Notation, size: f64) -> Option<(Option<&'static PrefixEntry>, Factor)> {
    let mut first: Option<Term> = None;
    unit.terms(&mut |term| {
        first = first.or((term.exponent > Exponent::ZERO).then_some(term));
        Ok(())
    })
    .ok()?;
    let term = first.filter(|_| size > 0.0 && size.is_finite())?;
    let own = term.prefix.map_or(Factor::ONE, |prefix| prefix.factor);
    // A power's prefixes are a million or more apart, and 0.5 m² reads better than 500000 mm².
    let least = if term.exponent > Exponent::ONE { 1e-3 } else { 1.0 };
    let (mut best, mut best_score) = (None, f64::NEG_INFINITY);
    // The turn past the last prefix is for the unit without one.
    for at in 0..term.unit.prefixes.len() + 1 {
        let prefix = term.unit.prefixes.get(at).copied();
        let factor = if let Some(prefix) = prefix { prefix.factor } else { Factor::ONE };
        if is_power_of_1000(factor)
            && let Some(ratio) = factor.checked_div(own)
            && let Some(step) = ratio.checked_pow(term.exponent)
        {
            // The largest unit that leaves enough, or else the smallest. The margin is one `f32`
            // rounding.
            let width = step.to_f64();
            let score = if size / width >= least * (1.0 - 1e-7) { width } else { -width };
            if score >= best_score {
                (best, best_score) = (Some((prefix, step)), score);
            }
        }
    }
    best
}

fn is_power_of_1000(factor: Factor) -> bool {
    let ten = factor.parts().five;
    ten % 3 == 0 && Factor::decimal(1, ten) == Some(factor)
}
