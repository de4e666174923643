//! Ranks on ordinal scales.

use core::cmp::Ordering;
use core::fmt;
use core::hash::{Hash, Hasher};
use core::marker::PhantomData;

use super::{Scale, write_reading};
use crate::table::ScaleRule;
use crate::{Error, ErrorKind};

/// A scale that only orders, such as Mohs hardness, whose values are [`Rank`]s.
pub trait OrdinalScale: Scale {}

/// A place on the ordinal scale `S`. Ranks compare, and have no arithmetic.
///
/// ```
/// use engmath::si::units::MOHS;
///
/// let (quartz, glass) = (MOHS.at(7.0)?, MOHS.at(5.5)?);
/// assert!(quartz > glass);
/// assert!(MOHS.at(11.0).is_err());
/// # Ok::<(), engmath::Error>(())
/// ```
#[derive(Clone, Copy)]
pub struct Rank<S> {
    pub(crate) reading: f64,
    scale: PhantomData<S>,
}

impl<S: OrdinalScale> Rank<S> {
    /// The rank that reads `reading` on `scale`.
    ///
    /// # Errors
    /// If the reading is outside the scale's range.
    pub const fn new(reading: f64, _scale: S) -> Result<Self, Error> {
        Self::from_reading(reading)
    }

    pub(crate) const fn from_reading(reading: f64) -> Result<Self, Error> {
        match S::ENTRY.rule {
            ScaleRule::Ordinal { lowest, highest } if lowest <= reading && reading <= highest => {
                // Adding zero turns −0 into 0, so that equal ranks have equal bits.
                Ok(Self { reading: reading + 0.0, scale: PhantomData })
            }
            _ => Err(Error::fixed(&(
                ErrorKind::Domain,
                "the reading is outside the range of the scale",
            ))),
        }
    }

    /// What the rank reads on its scale.
    pub const fn reading(self, _scale: S) -> f64 {
        self.reading
    }
}

impl<S> PartialEq for Rank<S> {
    fn eq(&self, other: &Self) -> bool {
        self.reading == other.reading
    }
}

impl<S> Eq for Rank<S> {}

impl<S> PartialOrd for Rank<S> {
    fn partial_cmp(&self, other: &Self) -> Option<Ordering> {
        Some(self.cmp(other))
    }
}

impl<S> Ord for Rank<S> {
    fn cmp(&self, other: &Self) -> Ordering {
        self.reading.total_cmp(&other.reading)
    }
}

impl<S> Hash for Rank<S> {
    fn hash<H: Hasher>(&self, state: &mut H) {
        self.reading.to_bits().hash(state);
    }
}

impl<S: OrdinalScale> fmt::Display for Rank<S> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let ascii = f.alternate();
        write_reading::<S, f64>(f, &self.reading, ascii, fmt::Display::fmt)
    }
}

impl<S: OrdinalScale> fmt::Debug for Rank<S> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write_reading::<S, f64>(f, &self.reading, false, fmt::Debug::fmt)
    }
}
