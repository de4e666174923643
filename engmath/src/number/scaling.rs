//! A conversion factor on its way to a number.

use core::marker::PhantomData;

use engmath_shared::{Multiplier, short_neighbor};

use super::Number;
use crate::Factor;

/// A conversion factor, prepared at compile time, as [`Number::scale`] receives it.
///
/// ```
/// use engmath::number::Scaling;
/// use engmath::si::units::INCH;
///
/// assert_eq!(Scaling::new(INCH.factor()).apply(12.0), 0.3048);
/// ```
#[derive(Clone, Copy, Debug)]
pub struct Scaling {
    factor: Factor,
    pub(crate) multiplier: Multiplier,
    /// What made the value, if this scaling undoes an earlier one.
    pub(crate) undone: Option<Multiplier>,
    pub(crate) ratio: Option<(u128, u128)>,
}

impl Scaling {
    /// Prepares `factor`.
    pub const fn new(factor: Factor) -> Self {
        Self { factor, multiplier: Multiplier::new(factor), undone: None, ratio: factor.to_ratio() }
    }

    /// Prepares `factor` for values that were probably made with its reciprocal. Where a short
    /// number beside the result gives the very same value, that is the result: 7 ft read 7 ft.
    pub(crate) const fn undoing(factor: Factor) -> Self {
        let undone = if factor.is_one() { None } else { Some(Multiplier::new(factor.recip())) };
        Self { undone, ..Self::new(factor) }
    }

    /// The exact factor.
    pub const fn factor(&self) -> Factor {
        self.factor
    }

    /// `value` times the factor, rounded once and without overflow on the way.
    #[inline(always)]
    pub const fn apply(&self, value: f64) -> f64 {
        let result = self.multiplier.apply(value);
        match (self.undone, short_neighbor(result)) {
            (Some(undone), Some(short)) if undone.apply(short) == value => short,
            _ => result,
        }
    }
}

/// The factors that a [`Number`] can always be multiplied by.
///
/// ```
/// use engmath::number::{Number, Reach};
///
/// assert_eq!(f32::REACH, Reach::Any);
/// assert_eq!(i32::REACH, Reach::One);
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Reach {
    /// Every factor.
    Any,
    /// Every rational factor.
    Rational,
    /// Only 1: any other could overflow or leave a remainder.
    One,
}

/// A factor known at compile time.
pub(crate) trait Fixed {
    const FACTOR: Factor;
    const SCALING: &'static Scaling = &Scaling::new(Self::FACTOR);
}

/// The reciprocal of `F`.
pub(crate) struct Inverse<F>(PhantomData<F>);

impl<F: Fixed> Fixed for Inverse<F> {
    const FACTOR: Factor = F::FACTOR.recip();
    const SCALING: &'static Scaling = &Scaling::undoing(Self::FACTOR);
}

/// Scaling a `V` by `F` where no error can be returned.
pub(crate) struct Sure<V, F>(PhantomData<(V, F)>);

impl<V: Number, F: Fixed> Sure<V, F> {
    /// Public functions mention this themselves, so that the compiler points at their caller.
    pub(crate) const CHECK: () = match V::REACH {
        Reach::Any => {}
        Reach::Rational => assert!(
            !F::FACTOR.parts().rounded && F::FACTOR.parts().pi == 0,
            "this conversion has an irrational factor, which a rational number cannot hold; convert with `to_f64` first"
        ),
        Reach::One => assert!(
            F::FACTOR.is_one(),
            "this conversion could truncate or overflow; use `try_new`, `try_magnitude` or `try_convert`, or name the rounding with their `_rounded` twins"
        ),
    };

    const IS_ONE: bool = {
        let () = Self::CHECK;
        F::FACTOR.is_one()
    };

    #[inline(always)]
    pub(crate) fn scale(value: V) -> V {
        if Self::IS_ONE {
            return value;
        }
        match value.scale(F::SCALING) {
            Ok(scaled) => scaled,
            Err(error) => panic!("`Number::scale` failed within the type's `REACH`: {error}"),
        }
    }
}
