//! What only dyads have: the algebra of square matrices.

use core::marker::PhantomData;

use super::checks::{Checked, InFrame, Joins};
use super::storage::{Block, mirrored};
use super::{Component, Components, Dyad, Frame, Size, Vector, kernels};
use crate::dimension::checks::IsNumber;
use crate::dimension::layer::MixableWith;
use crate::quantity::quantity;
use crate::{Dimension, Error, Quantity, Quot, Recip};

impl<D: Dimension, F: Frame, V: Component> Dyad<D, F, V> {
    /// The dyad with these components on its diagonal, and zero elsewhere.
    #[inline]
    pub fn from_diagonal(diagonal: Components<F, 1, Quantity<D, V>>) -> Self {
        let diagonal: &[Quantity<D, V>] = diagonal.flat();
        Self::from_fn(|[i, j]| if i == j { diagonal[i] } else { Quantity::ZERO })
    }

    /// `scalar` times the identity, which is the same in every frame.
    #[inline]
    pub fn isotropic(scalar: Quantity<D, V>) -> Self {
        Self::from_fn(|[i, j]| if i == j { scalar } else { Quantity::ZERO })
    }

    /// The dimensionless identity.
    #[inline]
    pub fn identity() -> Self
    where
        D: IsNumber,
    {
        Self::isotropic(quantity!(V::one()))
    }

    /// The components on the diagonal.
    #[inline]
    pub fn diagonal(self) -> Components<F, 1, Quantity<D, V>> {
        Block::build(|at| self.listed(at * (Self::SIZE + 1)))
    }

    /// The dyad with rows and columns exchanged.
    #[inline(always)]
    #[must_use]
    pub fn transpose(self) -> Self {
        Self::build(|at| self.flat()[mirrored(at, Self::SIZE, 2)])
    }

    /// The sum of the diagonal.
    #[inline(always)]
    pub fn trace(self) -> Quantity<D, V> {
        quantity!(kernels::sum(Self::SIZE, |at| self.flat()[at * (Self::SIZE + 1)]))
    }

    /// The mean of the dyad and its transpose.
    #[inline]
    #[must_use]
    pub fn symmetric_part(self) -> Self {
        let mirror = self.transpose();
        Self::build(|at| self.flat()[at].midpoint(mirror.flat()[at]))
    }

    /// The dyad less its isotropic part, which leaves a trace of zero.
    #[doc(alias = "deviator")]
    #[inline]
    #[must_use]
    pub fn deviatoric_part(self) -> Self {
        self - Self::isotropic(self.trace() / V::from_f64(Self::SIZE as f64))
    }

    /// The determinant, whose dimension is `D` to the power of the number of axes.
    ///
    /// ```
    /// use engmath::si::{units::*, *};
    /// use engmath::tensor::{Frame, frame};
    ///
    /// frame!(Sheet: 2);
    /// let area: Area = Sheet::dyad([[3.0, 1.0], [0.0, 2.0]], METER).determinant();
    /// assert_eq!(area, 6.0 * METER * METER);
    /// ```
    #[inline(always)]
    pub fn determinant(self) -> Quantity<<F::Size as Size>::Power<D>, V> {
        let () = <<F::Size as Size>::Power<D>>::REPRESENTABLE;
        quantity!(F::Size::determinant::<V>(&self.data))
    }

    /// The inverse, of the reciprocal dimension.
    ///
    /// # Errors
    /// If a component is not finite, the result overflows, or the dyad is singular: with n axes,
    /// if ‖A‖ ‖A⁻¹‖ reaches 1 / (4 n ε), whatever the unit and the frame.
    #[inline(always)]
    pub fn inverse(self) -> Result<Dyad<Recip<D>, F, V>, Error> {
        Ok(Dyad { data: F::Size::inverse::<V>(&self.data)?, dimension: PhantomData })
    }

    /// The vector `x` for which `self * x` is `b`.
    ///
    /// ```
    /// use engmath::si::{units::*, *};
    /// use engmath::tensor::{Frame, frame};
    ///
    /// frame!(Sheet: 2);
    /// let stiffness = Sheet::dyad([[3.0, 1.0], [1.0, 3.0]], NEWTON / METER);
    /// let deflection = stiffness.solve(Sheet::vector([5.0, 7.0], NEWTON))?;
    /// assert_eq!(deflection, Sheet::vector([1.0, 2.0], METER));
    /// # Ok::<(), engmath::Error>(())
    /// ```
    ///
    /// # Errors
    /// As [`inverse`](Self::inverse).
    #[inline(always)]
    #[allow(clippy::type_complexity, reason = "an alias would hide the dimension from the docs")]
    pub fn solve<B: Dimension<System: Joins<D::System>> + InFrame<F, G>, G: Frame>(
        self,
        b: Vector<B, G, V>,
    ) -> Result<Vector<Quot<Checked<B, D>, D>, F, V>, Error> {
        let ((), ()) =
            (<Quot<Checked<B, D>, D>>::REPRESENTABLE, <MixableWith<D, Checked<B, D>>>::CHECK);
        Ok(Vector { data: F::Size::solve::<V>(&self.data, b.flat())?, dimension: PhantomData })
    }
}
