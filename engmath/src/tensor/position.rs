//! Points in space.

use core::fmt;
use core::ops::{Add, AddAssign, Sub, SubAssign};

use super::checks::SameFrame;
use super::{Component, Components, Frame, Vector};
use crate::dimension::checks::{CanAdd, CanCompare, CanSubtract, Measures};
use crate::{Dimension, Unit, UnitExpr};

/// A point in space, measured from the origin of the frame `F`. `D` is a system's length.
///
/// Two points differ by a [`Vector`], and a vector moves a point. Points cannot be added or scaled.
///
/// ```
/// use engmath::si::{units::*, *};
/// use engmath::tensor::{Frame, Position, frame};
///
/// frame!(Map: 2);
/// let mast: Position<dim::Length, Map> = Map::position([100.0, 50.0], METER);
/// let anchor = mast + Map::vector([30.0, -40.0], METER);
/// assert_eq!((anchor - mast).norm(), 50.0 * METER);
/// assert_eq!(anchor.coordinates(METER), [130.0, 10.0]);
/// ```
#[doc(alias = "Point")]
#[repr(transparent)]
pub struct Position<D, F: Frame, V: Component = f64>(pub(super) Vector<D, F, V>);

impl<D: Dimension, F: Frame, V: Component> Position<D, F, V> {
    /// The origin of the frame.
    pub const ORIGIN: Self = Self(Vector::ZERO);

    /// The point with these coordinates in `unit`.
    #[inline(always)]
    pub fn new<B: Measures<D>, U: UnitExpr>(
        coordinates: Components<F, 1, V>,
        unit: Unit<B, U>,
    ) -> Self {
        Self(Vector::<D, F, V>::new(coordinates, unit))
    }

    /// The coordinates in `unit`.
    #[inline(always)]
    pub fn coordinates<B: Measures<D>, U: UnitExpr>(self, unit: Unit<B, U>) -> Components<F, 1, V> {
        self.0.magnitude(unit)
    }

    /// The displacement from the frame's origin to the point.
    #[inline(always)]
    pub fn radius_vector(self) -> Vector<D, F, V> {
        self.0
    }

    /// The point that lies `fraction` of the way to `other`.
    #[inline]
    #[must_use]
    pub fn lerp(self, other: Self, fraction: V) -> Self {
        Self(self.0 * (V::one() - fraction) + other.0 * fraction)
    }
}

/// What moves a point.
#[diagnostic::on_unimplemented(
    message = "only a vector can be added to a position",
    label = "subtract two positions for the vector between them, or use `lerp`"
)]
pub trait Displacement<A, F: Frame, V: Component> {
    /// `start`, moved.
    fn added_to(self, start: Vector<A, F, V>) -> Vector<A, F, V>;
}

impl<A: CanAdd<B>, B, F, G: Frame, V: Component> Displacement<A, F, V> for Vector<B, G, V>
where
    F: Frame + SameFrame<G, F::Size, G::Size>,
{
    #[inline(always)]
    fn added_to(self, start: Vector<A, F, V>) -> Vector<A, F, V> {
        start + self
    }
}

impl<D, F: Frame, V: Component, R: Displacement<D, F, V>> Add<R> for Position<D, F, V> {
    type Output = Self;

    #[inline(always)]
    fn add(self, displacement: R) -> Self {
        Self(displacement.added_to(self.0))
    }
}

impl<D, F: Frame, V: Component, R: Displacement<D, F, V>> AddAssign<R> for Position<D, F, V> {
    #[inline(always)]
    fn add_assign(&mut self, displacement: R) {
        self.0 = displacement.added_to(self.0);
    }
}

impl<A: CanSubtract<B>, B, F, G: Frame, V: Component> Sub<Vector<B, G, V>> for Position<A, F, V>
where
    F: Frame + SameFrame<G, F::Size, G::Size>,
{
    type Output = Self;

    #[inline(always)]
    fn sub(self, displacement: Vector<B, G, V>) -> Self {
        Self(self.0 - displacement)
    }
}

impl<A: CanSubtract<B>, B, F, G: Frame, V: Component> SubAssign<Vector<B, G, V>>
    for Position<A, F, V>
where
    F: Frame + SameFrame<G, F::Size, G::Size>,
{
    #[inline(always)]
    fn sub_assign(&mut self, displacement: Vector<B, G, V>) {
        self.0 -= displacement;
    }
}

impl<A: CanSubtract<B>, B, F, G: Frame, V: Component> Sub<Position<B, G, V>> for Position<A, F, V>
where
    F: Frame + SameFrame<G, F::Size, G::Size>,
{
    type Output = Vector<A, F, V>;

    #[inline(always)]
    fn sub(self, other: Position<B, G, V>) -> Vector<A, F, V> {
        self.0 - other.0
    }
}

impl<A: CanCompare<B>, B, F, G: Frame, V: Component> PartialEq<Position<B, G, V>>
    for Position<A, F, V>
where
    F: Frame + SameFrame<G, F::Size, G::Size>,
{
    #[inline]
    fn eq(&self, other: &Position<B, G, V>) -> bool {
        self.0 == other.0
    }
}

impl<D, F: Frame, V: Component> Clone for Position<D, F, V> {
    fn clone(&self) -> Self {
        *self
    }
}

impl<D, F: Frame, V: Component> Copy for Position<D, F, V> {}

/// Writes the coordinates as a vector's components are written.
impl<D: Dimension, F: Frame, V: Component> fmt::Display for Position<D, F, V> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        fmt::Display::fmt(&self.0, f)
    }
}

impl<D: Dimension, F: Frame, V: Component> fmt::Debug for Position<D, F, V> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str("the point ")?;
        fmt::Debug::fmt(&self.0, f)
    }
}
