//! Exact rational exponents.

use core::cmp::Ordering;
use core::fmt;
use core::ops::Neg;

use crate::gcd;

/// An exact rational exponent, in lowest terms.
///
/// Arithmetic is checked: a result whose numerator or denominator passes `i32::MAX` is `None`.
///
/// ```
/// # use engmath_shared::Exponent;
/// let tenth = Exponent::new(1, 10).unwrap();
/// let fifth = Exponent::new(2, 10).unwrap();
/// assert_eq!(tenth.checked_add(fifth), Exponent::new(3, 10));
/// ```
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub struct Exponent {
    numerator: i32,
    denominator: i32,
}

impl Exponent {
    /// The exponent 0.
    pub const ZERO: Self = Self::integer(0);
    /// The exponent 1.
    pub const ONE: Self = Self::integer(1);

    /// A whole exponent.
    pub const fn integer(value: i16) -> Self {
        Self { numerator: value as i32, denominator: 1 }
    }

    /// `numerator / denominator`, or `None` if the denominator is zero or the reduced fraction
    /// is too large.
    pub const fn new(numerator: i64, denominator: i64) -> Option<Self> {
        if denominator == 0 {
            return None;
        }
        let (top, bottom) = (numerator.unsigned_abs(), denominator.unsigned_abs());
        let common = gcd(top as u128, bottom as u128) as u64;
        let (top, bottom) = (top / common, bottom / common);
        if top > i32::MAX as u64 || bottom > i32::MAX as u64 {
            return None;
        }
        let sign = if (numerator < 0) == (denominator < 0) { 1 } else { -1 };
        Some(Self { numerator: sign * top as i32, denominator: bottom as i32 })
    }

    #[doc(hidden)]
    pub const fn from_twelfths(twelfths: i16) -> Self {
        let common = gcd(twelfths.unsigned_abs() as u128, crate::TWELFTHS as u128) as i32;
        Self { numerator: twelfths as i32 / common, denominator: crate::TWELFTHS as i32 / common }
    }

    /// The exponent in twelfths, if a type can carry it.
    #[doc(hidden)]
    pub const fn to_twelfths(self) -> Option<i16> {
        let scaled = self.numerator as i64 * crate::TWELFTHS as i64;
        let twelfths = scaled / self.denominator as i64;
        let limit = (crate::MAX_EXPONENT * crate::TWELFTHS) as i64;
        if scaled % self.denominator as i64 != 0 || twelfths.abs() > limit {
            return None;
        }
        Some(twelfths as i16)
    }

    /// The numerator, which carries the sign.
    pub const fn numerator(self) -> i32 {
        self.numerator
    }

    /// The denominator, which is positive.
    pub const fn denominator(self) -> i32 {
        self.denominator
    }

    /// Whether this is 0.
    pub const fn is_zero(self) -> bool {
        self.numerator == 0
    }

    /// Whether this is a whole number.
    pub const fn is_integer(self) -> bool {
        self.denominator == 1
    }

    /// The absolute value.
    pub const fn abs(self) -> Self {
        Self { numerator: self.numerator.abs(), ..self }
    }

    /// The nearest `f64`.
    pub const fn to_f64(self) -> f64 {
        self.numerator as f64 / self.denominator as f64
    }

    /// The sum.
    pub const fn checked_add(self, other: Self) -> Option<Self> {
        let (a, b) = (self.numerator as i64, self.denominator as i64);
        let (c, d) = (other.numerator as i64, other.denominator as i64);
        Self::new(a * d + c * b, b * d)
    }

    /// The difference.
    pub const fn checked_sub(self, other: Self) -> Option<Self> {
        self.checked_add(Self { numerator: -other.numerator, ..other })
    }

    /// The product.
    pub const fn checked_mul(self, other: Self) -> Option<Self> {
        Self::new(
            self.numerator as i64 * other.numerator as i64,
            self.denominator as i64 * other.denominator as i64,
        )
    }

    /// The quotient; `None` also for a zero divisor.
    pub const fn checked_div(self, other: Self) -> Option<Self> {
        Self::new(
            self.numerator as i64 * other.denominator as i64,
            self.denominator as i64 * other.numerator as i64,
        )
    }
}

impl Default for Exponent {
    fn default() -> Self {
        Self::ZERO
    }
}

impl From<i16> for Exponent {
    fn from(value: i16) -> Self {
        Self::integer(value)
    }
}

impl Neg for Exponent {
    type Output = Self;

    fn neg(self) -> Self {
        Self { numerator: -self.numerator, ..self }
    }
}

impl Ord for Exponent {
    fn cmp(&self, other: &Self) -> Ordering {
        let cross = |a: &Self, b: &Self| i64::from(a.numerator) * i64::from(b.denominator);
        cross(self, other).cmp(&cross(other, self))
    }
}

impl PartialOrd for Exponent {
    fn partial_cmp(&self, other: &Self) -> Option<Ordering> {
        Some(self.cmp(other))
    }
}

impl fmt::Display for Exponent {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self.denominator {
            1 => write!(f, "{}", self.numerator),
            denominator => write!(f, "{}/{denominator}", self.numerator),
        }
    }
}

impl fmt::Debug for Exponent {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        fmt::Display::fmt(self, f)
    }
}
