//! `num-rational` as storage: conversions are exact or refused.

use num_bigint::{BigInt, Sign};
use num_rational::{BigRational, Ratio};
use num_traits::{One, Pow, Signed, ToPrimitive, Zero};

use super::cast::{NOT_FINITE, Sealed, Value};
use super::integer::{OVERFLOW, Truncated, Whole};
use super::{Arithmetic, Cast, Number, Reach, Scaling, for_integers};
use crate::{Error, ErrorKind};

const IRRATIONAL: Error = Error::fixed(&(
    ErrorKind::Inexact,
    "the conversion factor is irrational, so a rational number cannot hold the result",
));

impl Number for BigRational {
    const REACH: Reach = Reach::Rational;

    fn scale(self, by: &Scaling) -> Result<Self, Error> {
        let parts = by.factor().parts();
        if parts.rounded || parts.pi != 0 {
            return Err(IRRATIONAL);
        }
        let power = |base: u8, exponent: i32| Pow::pow(Self::from_integer(base.into()), exponent);
        let ratio = Self::new(parts.numerator.into(), parts.denominator.into());
        Ok(self * ratio * power(2, parts.two) * power(5, parts.five))
    }
}

impl Arithmetic for BigRational {
    fn one() -> Self {
        One::one()
    }
}

impl Cast for BigRational {}

impl Sealed for BigRational {
    fn to_value(self) -> Value {
        Value::Ratio(self)
    }

    fn exactly(value: Value) -> Result<Self, Error> {
        match value {
            Value::Float(float) => Self::from_float(float).ok_or(NOT_FINITE),
            Value::Whole(Whole { negative, size }) => {
                let sign = if negative { Sign::Minus } else { Sign::Plus };
                Ok(BigInt::from_biguint(sign, size.into()).into())
            }
            Value::Ratio(ratio) => Ok(ratio),
        }
    }
}

pub(super) fn to_f64(ratio: &BigRational) -> f64 {
    ratio.to_f64().unwrap_or(f64::NAN)
}

pub(super) fn truncate(ratio: &BigRational) -> Result<Truncated, Error> {
    let size = ratio.to_integer().magnitude().to_u128().ok_or(OVERFLOW)?;
    let rest = ratio.fract().abs();
    let against_half = (!rest.is_zero()).then(|| (&rest + &rest).cmp(&One::one()));
    Ok(Truncated(Whole { negative: ratio.is_negative(), size }, against_half))
}

macro_rules! fixed_width {
    ($($type:ident)*) => {$(
        impl Number for Ratio<$type> {
            const REACH: Reach = Reach::One;

            fn scale(self, by: &Scaling) -> Result<Self, Error> {
                Self::exactly(BigRational::exactly(self.to_value())?.scale(by)?.to_value())
            }
        }

        impl Arithmetic for Ratio<$type> {
            fn one() -> Self {
                One::one()
            }
        }

        impl Cast for Ratio<$type> {}

        impl Sealed for Ratio<$type> {
            fn to_value(self) -> Value {
                Value::Ratio(BigRational::new((*self.numer()).into(), (*self.denom()).into()))
            }

            fn exactly(value: Value) -> Result<Self, Error> {
                let (numerator, denominator) = BigRational::exactly(value)?.into_raw();
                let narrow = |big: BigInt| <$type>::try_from(big).map_err(|_| OVERFLOW);
                Ok(Self::new_raw(narrow(numerator)?, narrow(denominator)?))
            }
        }
    )*};
}

for_integers!(fixed_width);
