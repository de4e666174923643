//! Changes of frame that move the origin too.

use core::fmt;

use super::checks::Starts;
use super::{Component, Frame, FrameChange, Position, Vector};
use crate::Dimension;

/// Where the frame `B` stands in the frame `A`: its origin and its axes. It takes points from `A`
/// to `B`, and its [`frame_change`](Self::frame_change) takes tensors, which have no place.
///
/// ```
/// use engmath::si::units::*;
/// use engmath::tensor::{Basis, Frame, FrameChange, Placement, frame};
///
/// frame!(Hall: 2; Robot: 2);
/// let heading = FrameChange::<Hall, Robot>::new(Basis::about_z(90.0 * DEGREE)?);
/// let robot = Placement::new(Hall::position([4.0, 1.0], METER), heading);
///
/// let door = robot.apply(Hall::position([3.0, 6.0], METER));
/// assert_eq!(format!("{door:.1}"), "[5.0, 1.0] m");
/// # Ok::<(), engmath::Error>(())
/// ```
#[doc(alias = "Isometry", alias = "Pose")]
pub struct Placement<D, A: Frame, B, V: Component = f64> {
    origin: Position<D, A, V>,
    change: FrameChange<A, B, V>,
}

impl<D: Dimension, A: Frame, B: Frame, V: Component> Placement<D, A, B, V> {
    /// The placement of a frame `B` that has its origin at `origin`.
    #[inline(always)]
    pub fn new(origin: Position<D, A, V>, change: FrameChange<A, B, V>) -> Self {
        Self { origin, change }
    }

    /// The origin of `B`, seen from `A`.
    #[inline(always)]
    pub fn origin(&self) -> Position<D, A, V> {
        self.origin
    }

    /// The change of axes alone.
    #[inline(always)]
    pub fn frame_change(&self) -> FrameChange<A, B, V> {
        self.change
    }

    /// The same point in the frame `B`.
    #[inline(always)]
    pub fn apply(&self, point: Position<D, A, V>) -> Position<D, B, V> {
        Position(self.change.apply(point - self.origin))
    }

    /// The placement of `A` in `B`.
    #[inline]
    pub fn inverse(&self) -> Placement<D, B, A, V> {
        Placement::new(self.apply(Position::<D, A, V>::ORIGIN), self.change.inverse())
    }

    /// This placement, followed by `next`.
    #[inline]
    pub fn then<F: Frame, C: Frame<Size: Starts<F, B>>>(
        &self,
        next: Placement<D, F, C, V>,
    ) -> Placement<D, A, C, V> {
        let step = Vector::<D, B, V>::build(|at| next.origin.0.flat()[at]);
        let origin = Position(self.origin.0 + self.change.inverse().apply(step));
        Placement { origin, change: self.change.then::<F, C>(next.change) }
    }
}

impl<D, A: Frame, B, V: Component> Clone for Placement<D, A, B, V> {
    fn clone(&self) -> Self {
        *self
    }
}

impl<D, A: Frame, B, V: Component> Copy for Placement<D, A, B, V> {}

impl<D, A: Frame, B, V: Component> PartialEq for Placement<D, A, B, V> {
    fn eq(&self, other: &Self) -> bool {
        self.origin == other.origin && self.change == other.change
    }
}

impl<D: Dimension, A: Frame, B: Frame, V: Component> fmt::Debug for Placement<D, A, B, V> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let mut fields = f.debug_struct("Placement");
        fields.field("origin", &self.origin).field("frame_change", &self.change).finish()
    }
}
