//! `num-complex` as storage.

use core::ops::{Add, Div, Mul, Sub};

use num_complex::Complex;

use super::{Arithmetic, Float, Number, Reach, Real, Roots, Scaling};
use crate::Error;

impl<T: Number> Number for Complex<T> {
    const REACH: Reach = T::REACH;

    #[inline]
    fn scale(self, by: &Scaling) -> Result<Self, Error> {
        Ok(Self::new(self.re.scale(by)?, self.im.scale(by)?))
    }

    fn tidy(self, source: &Self, back: &Scaling) -> Self {
        Self::new(self.re.tidy(&source.re, back), self.im.tidy(&source.im, back))
    }
}

impl<T: Arithmetic> Arithmetic for Complex<T>
where
    Self: Add<Output = Self> + Sub<Output = Self> + Mul<Output = Self> + Div<Output = Self>,
{
    const DIVIDES: bool = T::DIVIDES;

    fn one() -> Self {
        Self::new(T::one(), T::one() - T::one())
    }
}

/// The principal root.
impl<T: Float + Real> Roots for Complex<T>
where
    Self: Arithmetic,
{
    fn root(self, degree: u32) -> Self {
        let (norm, two) = (self.re.hypot(self.im), T::from_f64(2.0));
        if degree == 1 || norm == T::ZERO {
            return self;
        }
        if degree == 2 {
            // Exact on the axes, where the polar form leaves a residue.
            let larger = (norm / two + self.re.abs() / two).root(2);
            let smaller = self.im.abs() / (two * larger);
            let (re, im) = if self.re >= T::ZERO { (larger, smaller) } else { (smaller, larger) };
            return Self::new(re, im.copysign(self.im));
        }
        let (size, angle) =
            (norm.root(degree), self.im.atan2(self.re) / T::from_f64(degree.into()));
        Self::new(size * angle.cos(), size * angle.sin())
    }
}
