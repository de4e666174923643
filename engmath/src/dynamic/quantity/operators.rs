//! Operators on erased quantities. Each returns the `Result` of its `try_` method.

use core::iter::Sum;
use core::ops::{Add, Div, Mul, Neg, Rem, Sub};

use super::DynQuantity;
use crate::{Error, ErrorKind};

macro_rules! operators {
    ($($op:ident $method:ident $checked:ident,)*) => {$(
        operators!(@one $op $method $checked, DynQuantity, DynQuantity);
        operators!(@one $op $method $checked, DynQuantity, &DynQuantity);
        operators!(@one $op $method $checked, &DynQuantity, DynQuantity);
        operators!(@one $op $method $checked, &DynQuantity, &DynQuantity);
    )*};
    (@one $op:ident $method:ident $checked:ident, $left:ty, $right:ty) => {
        impl $op<$right> for $left {
            type Output = Result<DynQuantity, Error>;

            #[inline]
            fn $method(self, other: $right) -> Self::Output {
                self.$checked(&other)
            }
        }
    };
}

operators! {
    Add add try_add,
    Sub sub try_sub,
    Mul mul try_mul,
    Div div try_div,
    Rem rem try_rem,
}

macro_rules! with_numbers {
    ($($quantity:ty),*) => {$(
        impl Mul<f64> for $quantity {
            type Output = Result<DynQuantity, Error>;

            #[inline]
            fn mul(self, number: f64) -> Self::Output {
                self.try_mul(&number.into())
            }
        }

        impl Div<f64> for $quantity {
            type Output = Result<DynQuantity, Error>;

            #[inline]
            fn div(self, number: f64) -> Self::Output {
                self.try_div(&number.into())
            }
        }

        impl Neg for $quantity {
            type Output = Result<DynQuantity, Error>;

            fn neg(self) -> Self::Output {
                self.try_neg()
            }
        }
    )*};
}

with_numbers!(DynQuantity, &DynQuantity);

/// An empty sum is an error, since it has no dimension.
impl Sum<DynQuantity> for Result<DynQuantity, Error> {
    fn sum<I: Iterator<Item = DynQuantity>>(mut terms: I) -> Self {
        let first = terms.next().ok_or_else(|| {
            Error::new(ErrorKind::Domain, "a sum of no quantities has no dimension")
                .with_hint("start it with `DynQuantity::zero`")
        })?;
        terms.try_fold(first, |sum, term| sum.try_add(&term))
    }
}
