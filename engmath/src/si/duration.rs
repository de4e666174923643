//! Conversion between times and `core::time::Duration`.

use core::time::Duration;

use super::dim;
use crate::number::Float;
use crate::number::scaling::{Inverse, Sure};
use crate::system::{Between, ConvertedFrom};
use crate::{Dimension, Error, ErrorKind, Quantity};

/// For a time of SI, or of any system declared `from` it.
impl<D: Dimension, V: Float> From<Duration> for Quantity<D, V>
where
    Self: ConvertedFrom<dim::Time, V>,
{
    fn from(duration: Duration) -> Self {
        let nanoseconds = duration.as_nanos();
        // Below 2⁵³ the count is exact, so that the division is the only rounding.
        let seconds =
            if nanoseconds < 1 << 53 { nanoseconds as f64 / 1e9 } else { duration.as_secs_f64() };
        Self::from_standard(V::narrow(Sure::<f64, Inverse<Between<D, dim::Time>>>::scale(seconds)))
    }
}

/// Rounds to the nearest nanosecond, and refuses a time that is negative, NaN or too long.
impl<D: Dimension, V: Float> TryFrom<Quantity<D, V>> for Duration
where
    Quantity<D, V>: ConvertedFrom<dim::Time, V>,
{
    type Error = Error;

    fn try_from(time: Quantity<D, V>) -> Result<Self, Error> {
        let seconds = Sure::<f64, Between<D, dim::Time>>::scale(time.value.widen());
        Self::try_from_secs_f64(seconds).map_err(|_| {
            if seconds > 0.0 {
                Error::fixed(&(ErrorKind::Overflow, "the time is too long for a `Duration`"))
            } else {
                Error::fixed(&(ErrorKind::Domain, "a `Duration` cannot be negative or NaN"))
            }
        })
    }
}
