//! Operators that never apply. They exist so that a common mistake gets an error that states the
//! fix, in place of a list of everything that a number can be multiplied by.

use core::ops::{Div, Mul};

use crate::scale::Point;
use crate::{Quantity, Unit};

#[diagnostic::on_unimplemented(
    message = "only an `f64` can stand before a unit",
    label = "write `3.0 * UNIT`; for another number type put the unit first, as in `UNIT * 3.0_f32`"
)]
pub trait TakesAnyNumber {
    fn never() -> !;
}

#[diagnostic::on_unimplemented(
    message = "cannot multiply a point on the scale `{Self}`",
    label = "twice a reading is not twice as much",
    note = "multiply its `absolute()` amount, or the difference of two points"
)]
pub trait HasMultiples {
    fn never() -> !;
}

/// For the operator that the macro writes for each scale.
#[diagnostic::on_unimplemented(
    message = "`{Self}` is a scale, not a unit",
    label = "make a value with `at`, as in `CELSIUS.at(20.0)`",
    note = "a difference has a unit of its own, such as `KELVIN` or `DELTA_FAHRENHEIT`"
)]
pub trait IsUnit {}

macro_rules! never {
    ($([$subject:ident: $bound:ident $(, $other:ident)?] $left:ty, $right:ty;)*) => {$(
        #[doc(hidden)]
        impl<$subject: $bound $(, $other)?> Mul<$right> for $left {
            type Output = Self;

            fn mul(self, _: $right) -> Self {
                $subject::never()
            }
        }
    )*};
}

never! {
    [D: TakesAnyNumber, U] f32, Unit<D, U>;
    [D: TakesAnyNumber, U] i32, Unit<D, U>;
    [S: HasMultiples] f32, Point<S, f32>;
    [S: HasMultiples] f64, Point<S, f64>;
}

#[diagnostic::on_unimplemented(
    message = "cannot mix quantities stored as `f32` and as `f64`",
    label = "convert one with `to_f32()` or `to_f64()`",
    note = "constants, and a number before a unit, are `f64`; `UNIT * 3.0` takes either type"
)]
pub trait MixesPrecisions {
    /// As a result type, it fails with the bound and so gives no second error.
    type Output;

    fn never() -> !;
}

macro_rules! mixed_precisions {
    ($($trait:ident $method:ident $left:ident $right:ident;)*) => {$(
        // The binder defers the false bound to a use.
        #[doc(hidden)]
        impl<A, B> $trait<Quantity<B, $right>> for Quantity<A, $left>
        where
            for<'a> $left: MixesPrecisions,
        {
            type Output = <$left as MixesPrecisions>::Output;

            fn $method(self, _: Quantity<B, $right>) -> Self::Output {
                <$left as MixesPrecisions>::never()
            }
        }
    )*};
}

mixed_precisions! {
    Mul mul f32 f64;
    Mul mul f64 f32;
    Div div f32 f64;
    Div div f64 f32;
}
