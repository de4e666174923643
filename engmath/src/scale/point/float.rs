//! The methods of points that are stored as floats, and the casts to them.

use core::fmt;

use super::{IntervalScale, Map, Point, SharesOrigin};
use crate::number::float::shorten;
use crate::number::scaling::Fixed;
use crate::number::{Cast, Float};
#[cfg(feature = "approx")]
use crate::{number::Arithmetic, quantity::approx::approximately};

impl<S: IntervalScale, V: Cast> Point<S, V> {
    /// The nearest point in `f64`.
    #[inline]
    pub fn to_f64(self) -> Point<S, f64> {
        Point::from_reading(self.reading.to_value().to_f64())
    }

    /// [`to_f64`](Self::to_f64), rounded to `f32`: infinite beyond its range.
    #[inline]
    pub fn to_f32(self) -> Point<S, f32> {
        Point::from_reading(self.to_f64().reading as f32)
    }
}

impl<S: IntervalScale, V: Float> Point<S, V> {
    /// Prints the point on `scale`, without the digits that are only the conversion's rounding.
    ///
    /// ```
    /// use engmath::si::units::*;
    ///
    /// let body = FAHRENHEIT.at(98.6).on(CELSIUS);
    /// assert_eq!(body.display(FAHRENHEIT).to_string(), "98.6 °F");
    /// ```
    pub fn display<T: SharesOrigin<S>>(&self, _scale: T) -> impl fmt::Display + Copy + use<S, T, V>
    where
        V: fmt::Display,
    {
        let reading = Map::<S, T>::apply(self.reading).widen();
        let offset = Map::<S, T>::apply(0.0_f64);
        let is_same = offset == 0.0 && Map::<S, T>::FACTOR.is_one();
        // The offset's rounding stays in the reading, however small that is.
        let noise = if is_same { 0.0 } else { 2.0 * V::GAP * (reading.abs() + offset.abs()) };
        let shorter = (1..=f64::DIGITS).filter_map(|digits| shorten(reading, digits));
        let tidy = [0.0].into_iter().chain(shorter).find(|short| (short - reading).abs() < noise);
        Point::<T, V>::from_reading(V::narrow(tidy.unwrap_or(reading)))
    }

    /// The lower of two points, ignoring NaN.
    #[must_use]
    #[inline]
    pub fn min<T: SharesOrigin<S>>(self, other: Point<T, V>) -> Self {
        Self::from_reading(self.reading.min(Map::<T, S>::apply(other.reading)))
    }

    /// The higher of two points, ignoring NaN.
    #[must_use]
    #[inline]
    pub fn max<T: SharesOrigin<S>>(self, other: Point<T, V>) -> Self {
        Self::from_reading(self.reading.max(Map::<T, S>::apply(other.reading)))
    }

    /// The nearest point from `low` to `high`.
    ///
    /// # Panics
    /// As `f64::clamp` does: if `low > high`, or either is NaN.
    #[must_use]
    #[inline]
    pub fn clamp<T: SharesOrigin<S>>(self, low: Point<T, V>, high: Point<T, V>) -> Self {
        let [low, high] = [low.reading, high.reading].map(Map::<T, S>::apply);
        Self::from_reading(self.reading.clamp(low, high))
    }

    /// Whether the reading is neither infinite nor NaN.
    #[inline]
    pub fn is_finite(self) -> bool {
        self.reading.is_finite()
    }

    /// The mean of the points, or `None` if there are none.
    ///
    /// ```
    /// use engmath::si::{Point, units::CELSIUS};
    ///
    /// assert_eq!(Point::mean([CELSIUS.at(10.0), CELSIUS.at(30.0)]), Some(CELSIUS.at(20.0)));
    /// ```
    pub fn mean(points: impl IntoIterator<Item = Self>) -> Option<Self> {
        let mut readings = points.into_iter().map(|point| point.reading.widen());
        // Summing distances from the first keeps the digits of points far from their origin.
        let first = readings.next()?;
        let (sum, count) = readings.fold((0.0, 1.0), |(sum, n), x| (sum + (x - first), n + 1.0));
        Some(Self::from_reading(V::narrow(first + sum / count)))
    }
}

#[cfg(feature = "approx")]
approximately! {
    /// The readings are compared. `epsilon` counts steps of the scale, and is zero unless given.
    [S: IntervalScale, V: Arithmetic] Point<S, V>, reading
}
