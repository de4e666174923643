//! From a number and a unit to a quantity, and back.

use core::marker::PhantomData;
use core::ops::{Div, Mul};

use super::{Quantity, quantity};
use crate::dimension::checks::{Beside, Measures, Mixes};
use crate::dimension::layer::MixableWith;
use crate::number::float::scale_f32;
use crate::number::scaling::{Fixed, Inverse, Sure};
use crate::number::{Number, for_integers};
use crate::{Dimension, Error, Factor, Prod, Quot, Recip, Unit, UnitExpr};

/// The factor from the unit `U` to the standard unit.
pub(crate) struct Inward<U>(PhantomData<U>);

/// The factor from the standard unit to the unit `U`.
pub(crate) type Outward<U> = Inverse<Inward<U>>;

impl<U: UnitExpr> Fixed for Inward<U> {
    const FACTOR: Factor = U::FACTOR;
}

impl<D: Dimension, V: Number> Quantity<D, V> {
    /// `magnitude` times `unit`, for any number type.
    ///
    /// An `f64` can be written `3.0 * FOOT`. Other types put the unit first: `FOOT * 3.0_f32`.
    ///
    /// ```
    /// use engmath::si::{units::*, *};
    ///
    /// let supply: Voltage<f32> = Voltage::new(3300.0, MILLIVOLT);
    /// assert_eq!(supply, VOLT * 3.3);
    /// ```
    #[inline(always)]
    pub fn new<B, U: UnitExpr>(magnitude: V, _unit: Unit<B, U>) -> Self
    where
        B: Measures<D>,
    {
        let () = Sure::<V, Inward<U>>::CHECK;
        quantity!(Sure::<V, Inward<U>>::scale(magnitude))
    }

    /// How many of `unit` the quantity is.
    ///
    /// ```
    /// use engmath::si::units::*;
    ///
    /// assert_eq!((2.0 * YARD).magnitude(FOOT), 6.0);
    /// ```
    #[doc(alias = "get", alias = "value")]
    #[inline(always)]
    pub fn magnitude<B, U: UnitExpr>(self, _unit: Unit<B, U>) -> V
    where
        B: Measures<D>,
    {
        let () = Sure::<V, Outward<U>>::CHECK;
        Sure::<V, Outward<U>>::scale(self.value)
    }

    /// [`new`](Self::new) for integers and other types that cannot hold every result.
    ///
    /// # Errors
    /// If the magnitude in the standard unit overflows `V` or would have to be rounded.
    #[inline]
    pub fn try_new<B, U: UnitExpr>(magnitude: V, _unit: Unit<B, U>) -> Result<Self, Error>
    where
        B: Measures<D>,
    {
        Ok(quantity!(magnitude.scale(Inward::<U>::SCALING)?))
    }

    /// [`magnitude`](Self::magnitude) for integers and other types that cannot hold every result.
    ///
    /// # Errors
    /// If the magnitude overflows `V` or would have to be rounded.
    #[inline]
    pub fn try_magnitude<B, U: UnitExpr>(self, _unit: Unit<B, U>) -> Result<V, Error>
    where
        B: Measures<D>,
    {
        self.value.scale(Outward::<U>::SCALING)
    }
}

impl<D: Dimension, U: UnitExpr> Unit<D, U> {
    /// `magnitude * self`, for `const` and `static` items, where operators cannot be used.
    ///
    /// ```
    /// use engmath::si::{units::*, *};
    ///
    /// const LIMIT: Velocity = MILE.per(HOUR).of(55.0);
    /// static GAP: Length<f32> = INCH.of_f32(0.5);
    /// assert_eq!(LIMIT.magnitude(METER / SECOND), 24.5872);
    /// assert_eq!(GAP.magnitude(METER), 0.0127);
    /// ```
    #[inline(always)]
    pub const fn of(self, magnitude: f64) -> Quantity<D> {
        quantity!(Inward::<U>::SCALING.apply(magnitude))
    }

    /// [`of`](Self::of) in single precision.
    #[inline(always)]
    pub const fn of_f32(self, magnitude: f32) -> Quantity<D, f32> {
        quantity!(scale_f32(magnitude, Inward::<U>::SCALING))
    }
}

impl<D: Dimension, U: UnitExpr, V: Number> Mul<V> for Unit<D, U> {
    type Output = Quantity<D, V>;

    #[inline(always)]
    fn mul(self, magnitude: V) -> Quantity<D, V> {
        let () = Sure::<V, Inward<U>>::CHECK;
        quantity!(Sure::<V, Inward<U>>::scale(magnitude))
    }
}

/// Implements `number * unit` and `number / unit`.
macro_rules! number_and_unit {
    ($($type:ty)*) => {$(
        impl<D: Dimension, U: UnitExpr> Mul<Unit<D, U>> for $type {
            type Output = Quantity<D, $type>;

            #[inline(always)]
            fn mul(self, _: Unit<D, U>) -> Self::Output {
                let () = Sure::<$type, Inward<U>>::CHECK;
                quantity!(Sure::<$type, Inward<U>>::scale(self))
            }
        }

        impl<D: Dimension, U: UnitExpr> Div<Unit<D, U>> for $type {
            type Output = Quantity<Recip<D>, $type>;

            #[inline(always)]
            fn div(self, _: Unit<D, U>) -> Self::Output {
                let () = Sure::<$type, Outward<U>>::CHECK;
                quantity!(Sure::<$type, Outward<U>>::scale(self))
            }
        }
    )*};
}

// With `f32` here too, the type of `3.0 * FOOT` would be unknown where a method is called on it.
number_and_unit!(f64);
for_integers!(number_and_unit);

macro_rules! quantity_and_unit {
    ($($trait:ident $method:ident $result:ident $factor:ident;)*) => {$(
        impl<A: Dimension<System: Mixes<B::System>>, B: Dimension, U: UnitExpr, V: Number> $trait<Unit<B, U>>
            for Quantity<A, V>
        {
            type Output = Quantity<$result<A, Beside<A, B>>, V>;

            #[inline(always)]
            fn $method(self, _: Unit<B, U>) -> Self::Output {
                let ((), ()) = (<$result<A, Beside<A, B>>>::REPRESENTABLE, <MixableWith<A, Beside<A, B>>>::CHECK);
                let () = Sure::<V, $factor<U>>::CHECK;
                quantity!(Sure::<V, $factor<U>>::scale(self.value))
            }
        }
    )*};
}

quantity_and_unit! {
    Mul mul Prod Inward;
    Div div Quot Outward;
}
