//! Changes of frame.

use core::fmt;
use core::marker::PhantomData;

use super::checks::{SameSize, Starts};
use super::{Basis, Component, Frame, Order, Size, Tensor, TensorOrder, kernels};

/// Takes the components of a tensor from the frame `A` to the frame `B`.
///
/// The tensor stays what it is: only the axes that it is measured along change.
///
/// ```
/// use engmath::si::units::*;
/// use engmath::tensor::{Basis, Frame, FrameChange, frame};
///
/// frame!(Deck; Turret; Barrel);
/// let azimuth = FrameChange::<Deck, Turret>::new(Basis::about_z(90.0 * DEGREE)?);
/// let elevation = FrameChange::<Turret, Barrel>::new(Basis::about_y(-30.0 * DEGREE)?);
///
/// let to_deck = azimuth.then(elevation).inverse();
/// let jet = to_deck.apply(Barrel::vector([10.0, 0.0, 0.0], METER / SECOND));
/// assert_eq!(format!("{jet:.2?}"), "[0.00, 8.66, 5.00] m/s in Deck");
/// # Ok::<(), engmath::Error>(())
/// ```
#[doc(alias = "Rotation")]
pub struct FrameChange<A: Frame, B, V: Component = f64> {
    basis: Basis<A, V>,
    to: PhantomData<fn() -> B>,
}

impl<A: Frame<Size: SameSize<B::Size>>, B: Frame, V: Component> FrameChange<A, B, V> {
    /// The change to a frame `B` whose axes, seen from `A`, are `basis`.
    #[inline(always)]
    pub fn new(basis: Basis<A, V>) -> Self {
        Self { basis, to: PhantomData }
    }
}

impl<A: Frame, B: Frame, V: Component> FrameChange<A, B, V> {
    const SIZE: usize = <A::Size as Size>::AXES;

    /// The axes of `B`, seen from `A`.
    #[inline(always)]
    pub fn basis(&self) -> Basis<A, V> {
        self.basis
    }

    /// The same tensor, of any order, in the frame `B`.
    #[inline(always)]
    pub fn apply<D: Starts<A, F>, F: Frame, const K: usize>(
        &self,
        tensor: Tensor<D, F, K, V>,
    ) -> Tensor<D, B, K, V>
    where
        Order<K>: TensorOrder,
    {
        let turn = |before: Tensor<D, B, K, V>, stride: usize| {
            let (cosines, mut after) = (self.basis.cosines.flat(), before);
            kernels::transform(cosines, Self::SIZE, stride, before.flat(), after.flat_mut());
            after
        };
        let mut tensor = turn(Tensor::build(|at| tensor.flat()[at]), 1);
        for index in 1..K {
            tensor = turn(tensor, Self::SIZE.pow(index as u32));
        }
        tensor
    }

    /// The change from `B` back to `A`.
    #[inline(always)]
    pub fn inverse(&self) -> FrameChange<B, A, V> {
        FrameChange {
            basis: Basis::trusted(|axis, at| self.basis.cosine(at, axis)),
            to: PhantomData,
        }
    }

    /// This change, followed by `next`.
    #[doc(alias = "compose")]
    #[inline(always)]
    pub fn then<F: Frame, C: Frame<Size: Starts<F, B>>>(
        &self,
        next: FrameChange<F, C, V>,
    ) -> FrameChange<A, C, V> {
        let mut basis = self.basis;
        let (second, first) = (next.basis.cosines.flat(), self.basis.cosines.flat());
        kernels::join(second, first, Self::SIZE, basis.cosines.flat_mut());
        FrameChange { basis, to: PhantomData }
    }
}

impl<A: Frame, B, V: Component> Clone for FrameChange<A, B, V> {
    fn clone(&self) -> Self {
        *self
    }
}

impl<A: Frame, B, V: Component> Copy for FrameChange<A, B, V> {}

impl<A: Frame, B, V: Component> PartialEq for FrameChange<A, B, V> {
    fn eq(&self, other: &Self) -> bool {
        self.basis == other.basis
    }
}

impl<A: Frame, B: Frame, V: Component> fmt::Debug for FrameChange<A, B, V> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("FrameChange").field("to", &B::NAME).field("basis", &self.basis).finish()
    }
}
