//! Levels: logarithms of a quantity over a reference.

use core::cmp::Ordering;
use core::fmt::{self, Formatter};
use core::marker::PhantomData;
use core::ops::{Add, AddAssign, Sub, SubAssign};

use super::gain::{decades, decibels_per_step, per_decade};
use super::{Gain, Scale, write_reading};
use crate::notation::{Format, number_formats};
use crate::number::scaling::{Fixed, Inverse, Sure};
use crate::number::{Float, Real};
use crate::table::ScaleRule;
use crate::unit::within_range;
use crate::{Error, Factor, Quantity};

/// A logarithmic scale with a reference, such as dBm, whose values are [`Level`]s.
pub trait LevelScale: Scale {
    #[doc(hidden)]
    type Of;
}

/// What a level is of.
pub mod kinds {
    /// A quantity proportional to power.
    #[derive(Debug)]
    pub enum OfPower {}
    /// A quantity whose square is proportional to power.
    #[derive(Debug)]
    pub enum OfRootPower {}
    /// Any other quantity.
    #[derive(Debug)]
    pub enum OfValue {}
}

#[diagnostic::on_unimplemented(
    message = "a gain does not apply to this scale",
    label = "it measures neither a power nor a root-power quantity",
    note = "take the `reading` or the `quantity` of the level instead"
)]
pub trait TakesGain {}

#[diagnostic::do_not_recommend]
impl TakesGain for kinds::OfPower {}
#[diagnostic::do_not_recommend]
impl TakesGain for kinds::OfRootPower {}

#[diagnostic::on_unimplemented(
    message = "the scales `{Self}` and `{S}` do not measure the same thing",
    label = "levels must have one dimension, and both be of power or both of root-power"
)]
pub trait MeasuresAs<S>: LevelScale {}

#[diagnostic::do_not_recommend]
impl<S: LevelScale, T: LevelScale<Dimension = S::Dimension, Of = S::Of>> MeasuresAs<S> for T {}

/// A level on the logarithmic scale `S`: 20 dBm, 94 dB SPL, pH 7.
///
/// A level plus a [`Gain`] is a level, and the difference of two levels is a gain. Levels cannot
/// be added: add their [quantities](Self::quantity).
///
/// ```
/// use engmath::scale::Level;
/// use engmath::si::units::*;
///
/// let sent = Level::from_quantity(1.0 * WATT, DECIBEL_MILLIWATT)?;
/// let received = sent - DECIBEL.at(10.0);
/// assert_eq!(received.to_string(), "20 dBm");
/// assert_eq!(received.quantity(), 100.0 * MILLIWATT);
/// # Ok::<(), engmath::Error>(())
/// ```
#[derive(Clone, Copy)]
#[repr(transparent)]
pub struct Level<S, V = f64> {
    pub(crate) reading: V,
    pub(crate) scale: PhantomData<S>,
}

/// The reference of `S`, in standard units.
struct Reference<S>(PhantomData<S>);

impl<S: LevelScale> Fixed for Reference<S> {
    const FACTOR: Factor = match S::ENTRY.rule {
        ScaleRule::Logarithmic { reference: Some(reference), .. } => reference,
        _ => panic!("a scale of levels has a reference"),
    };
}

impl<S: LevelScale, V> Level<S, V> {
    const PER_DECADE: f64 = per_decade(&S::ENTRY.rule);
    const DECIBELS_PER_STEP: f64 = decibels_per_step(&S::ENTRY.rule);

    /// The level that reads `reading` on `scale`. For `f64`, `PH.at(7.0)` is shorter.
    pub const fn new(reading: V, _scale: S) -> Self {
        Self { reading, scale: PhantomData }
    }

    fn write(&self, f: &mut Formatter<'_>, ascii: bool, format: Format<V>) -> fmt::Result {
        write_reading::<S, V>(f, &self.reading, ascii, format)
    }
}

impl<S: LevelScale, V: Float + Real> Level<S, V> {
    /// The level of `quantity` on `scale`.
    ///
    /// # Errors
    /// If the quantity is not positive.
    pub fn from_quantity(quantity: Quantity<S::Dimension, V>, scale: S) -> Result<Self, Error> {
        let ratio = Sure::<V, Inverse<Reference<S>>>::scale(quantity.value);
        Ok(Self::new(V::narrow(Self::PER_DECADE) * decades(ratio)?, scale))
    }

    /// The quantity that has this level.
    pub fn quantity(self) -> Quantity<S::Dimension, V> {
        let ratio = V::narrow(10.0).powf(self.reading / V::narrow(Self::PER_DECADE));
        Quantity::from_standard(Sure::<V, Reference<S>>::scale(ratio))
    }

    /// What the level reads on `scale`.
    pub fn reading<T: MeasuresAs<S>>(self, _scale: T) -> V {
        self.reading_on::<T>()
    }

    /// The same level on another scale.
    pub fn on<T: MeasuresAs<S>>(self, scale: T) -> Level<T, V> {
        Level::new(self.reading(scale), scale)
    }

    fn reading_on<T: LevelScale>(self) -> V {
        let references = const {
            within_range(Reference::<S>::FACTOR.checked_div(Reference::<T>::FACTOR)).to_f64()
        };
        let per_decade = Level::<T, V>::PER_DECADE;
        self.reading * V::narrow(per_decade / Self::PER_DECADE)
            + V::narrow(per_decade) * V::narrow(references).log10()
    }
}

impl<S: LevelScale, V: Float> Level<S, V> {
    fn steps(gain: Gain<V>) -> V {
        gain.decibels / V::narrow(Self::DECIBELS_PER_STEP)
    }
}

macro_rules! with_gains {
    ($($trait:ident $method:ident $assign:ident $assign_method:ident;)*) => {$(
        impl<S: LevelScale<Of: TakesGain>, V: Float> $trait<Gain<V>> for Level<S, V> {
            type Output = Self;

            fn $method(self, gain: Gain<V>) -> Self {
                Self { reading: self.reading.$method(Self::steps(gain)), ..self }
            }
        }

        impl<S: LevelScale<Of: TakesGain>, V: Float> $assign<Gain<V>> for Level<S, V> {
            fn $assign_method(&mut self, gain: Gain<V>) {
                *self = self.$method(gain);
            }
        }
    )*};
}

with_gains! {
    Add add AddAssign add_assign;
    Sub sub SubAssign sub_assign;
}

impl<S: LevelScale<Of: TakesGain>, T: MeasuresAs<S>, V: Float + Real> Sub<Level<T, V>>
    for Level<S, V>
{
    type Output = Gain<V>;

    fn sub(self, other: Level<T, V>) -> Gain<V> {
        let steps = self.reading - other.reading_on::<S>();
        Gain { decibels: steps * V::narrow(Self::DECIBELS_PER_STEP) }
    }
}

impl<S, V: PartialEq> PartialEq for Level<S, V> {
    fn eq(&self, other: &Self) -> bool {
        self.reading == other.reading
    }
}

/// Orders by reading, so pH 4 is below pH 7.
impl<S, V: PartialOrd> PartialOrd for Level<S, V> {
    fn partial_cmp(&self, other: &Self) -> Option<Ordering> {
        self.reading.partial_cmp(&other.reading)
    }
}

number_formats!([S: LevelScale,] Level<S, V>);
