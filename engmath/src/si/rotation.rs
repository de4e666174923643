//! The named conversions between frequency and angular velocity.

use super::units::REVOLUTION;
use super::{AngularVelocity, Frequency};
use crate::number::Number;

impl<V: Number> Frequency<V> {
    /// The angular velocity of one revolution a cycle: ω = 2π f.
    ///
    /// ```
    /// use engmath::si::units::*;
    ///
    /// assert_eq!((1.0 * HERTZ).to_angular_velocity(), 60.0 * RPM);
    /// assert_eq!((120.0 * RPM).to_frequency(), 2.0 * HERTZ);
    /// ```
    #[inline]
    pub fn to_angular_velocity(self) -> AngularVelocity<V> {
        self * REVOLUTION
    }
}

impl<V: Number> AngularVelocity<V> {
    /// The frequency of one cycle a revolution: f = ω / 2π.
    #[inline]
    pub fn to_frequency(self) -> Frequency<V> {
        self / REVOLUTION
    }
}
