//! Orthonormal bases.

use core::fmt;

use super::checks::HasAxis;
use super::display::write_lists;
use super::storage::Block;
use super::{Axes, Component, Components, Dyad, Frame, Size, Vector, kernels, refusal};
use crate::dimension::checks::{DimensionlessOrAngle, IsNumber};
use crate::{Dimension, Error, Quantity};

/// Right-handed orthonormal axes, as seen from the frame `F`.
///
/// Every way to make one checks it. Lengths and angles may be off by 1.5 × 10⁻⁸ (3.5 × 10⁻⁴ in
/// `f32`); [`orthonormalize`](Self::orthonormalize) takes axes that are rougher than that.
///
/// ```
/// use engmath::tensor::{Basis, frame};
///
/// frame!(Sheet: 2);
/// assert!(Basis::<Sheet>::from_rows([[0.6, 0.8], [-0.8, 0.6]]).is_ok());
///
/// let mirror = Basis::<Sheet>::from_rows([[0.0, 1.0], [1.0, 0.0]]);
/// assert_eq!(mirror.unwrap_err().message(), "the basis is left-handed");
/// ```
pub struct Basis<F: Frame, V: Component = f64> {
    /// Each row is an axis, so this takes components in `F` to components along the basis.
    pub(super) cosines: Dyad<(), F, V>,
}

impl<F: Frame, V: Component> Basis<F, V> {
    const SIZE: usize = <F::Size as Size>::AXES;

    /// The axes of `F` itself.
    pub fn identity() -> Self {
        Self::trusted(|axis, at| if axis == at { V::one() } else { V::ZERO })
    }

    /// The basis with these unit vectors as its axes.
    ///
    /// # Errors
    /// If they are not finite, of unit length, perpendicular and right-handed.
    pub fn new<D: IsNumber>(axes: Components<F, 1, Vector<D, F, V>>) -> Result<Self, Error> {
        let axes: &[Vector<D, F, V>] = axes.flat();
        Self::trusted(|axis, at| axes[axis].flat()[at]).checked()
    }

    /// The basis whose axes are the rows of a matrix of direction cosines.
    ///
    /// # Errors
    /// As [`new`](Self::new).
    #[doc(alias = "dcm")]
    pub fn from_rows(rows: Components<F, 2, V>) -> Result<Self, Error> {
        Self::trusted(|axis, at| rows.flat()[Self::SIZE * axis + at]).checked()
    }

    /// The basis made by Gram–Schmidt: its first axis is along the first vector, its second in the
    /// plane of the first two, and so on.
    ///
    /// # Errors
    /// If the vectors are not finite, linearly independent and right-handed.
    pub fn orthonormalize<D>(
        mut vectors: Components<F, 1, Vector<D, F, V>>,
    ) -> Result<Self, Error> {
        let axes: &mut [Vector<D, F, V>] = vectors.flat_mut();
        for next in 0..Self::SIZE {
            let mut axis = axes[next];
            kernels::normalize(axis.flat_mut())?;
            // The second pass removes what rounding left of the earlier axes.
            for &earlier in axes[..next].iter().chain(&axes[..next]) {
                axis -= earlier * kernels::dot(axis.flat(), earlier.flat());
            }
            if kernels::largest(axis.flat())? < V::TOLERANCE {
                return Err(refusal::dependent());
            }
            kernels::normalize(axis.flat_mut())?;
            axes[next] = axis;
        }
        Self::trusted(|axis, at| axes[axis].flat()[at]).checked()
    }

    /// The axes of `F`, turned by `angle` from x towards y. The frame may have two axes or three.
    ///
    /// # Errors
    /// If the angle is not finite.
    #[inline]
    pub fn about_z<A: DimensionlessOrAngle>(angle: Quantity<A, V>) -> Result<Self, Error>
    where
        F::Size: HasAxis<'y'>,
    {
        Self::turned(0, 1, angle.value)
    }

    /// The axes, as dimensionless vectors.
    pub fn axes<D: IsNumber>(&self) -> Components<F, 1, Vector<D, F, V>> {
        self.vectors()
    }

    /// The matrix of direction cosines, with an axis in each row.
    pub fn to_rows(&self) -> Components<F, 2, V> {
        Block::build(|at| self.cosine(at / Self::SIZE, at % Self::SIZE))
    }

    pub(super) fn vectors<D>(&self) -> Components<F, 1, Vector<D, F, V>> {
        Block::build(|axis| Vector::<D, F, V>::build(|at| self.cosine(axis, at)))
    }

    #[inline(always)]
    pub(super) fn cosine(&self, axis: usize, at: usize) -> V {
        self.cosines.flat()[axis + Self::SIZE * at]
    }

    /// The basis with these components of each axis, unchecked.
    #[inline(always)]
    pub(super) fn trusted(cosine: impl Fn(usize, usize) -> V) -> Self {
        Self { cosines: Dyad::build(|at| cosine(at % Self::SIZE, at / Self::SIZE)) }
    }

    pub(super) fn checked(self) -> Result<Self, Error> {
        kernels::largest(self.cosines.flat())?;
        let dot = |a, b| kernels::sum(Self::SIZE, |at| self.cosine(a, at) * self.cosine(b, at));
        if (0..Self::SIZE).any(|a| (dot(a, a).root(2) - V::one()).abs() > V::TOLERANCE) {
            Err(refusal::not_unit())
        } else if (0..Self::SIZE).any(|a| (0..a).any(|b| dot(a, b).abs() > V::TOLERANCE)) {
            Err(refusal::not_perpendicular())
        } else if F::Size::determinant::<V>(&self.cosines.data) < V::ZERO {
            Err(refusal::left_handed())
        } else {
            Ok(self)
        }
    }

    #[inline]
    fn turned(from: usize, towards: usize, angle: V) -> Result<Self, Error> {
        let (sin, cos) = sin_cos(angle)?;
        let mut basis = Self::identity();
        let entries = [
            (from, from, cos),
            (from, towards, sin),
            (towards, from, -sin),
            (towards, towards, cos),
        ];
        for (axis, at, cosine) in entries {
            basis.cosines.flat_mut()[axis + Self::SIZE * at] = cosine;
        }
        Ok(basis)
    }
}

/// Turns in space, by the right-hand rule.
///
/// ```
/// use engmath::si::units::*;
/// use engmath::tensor::{Basis, Frame, frame};
///
/// frame!(Lab);
/// // A third of a turn about a cube's diagonal takes x to y.
/// let basis = Basis::about(Lab::vector([1.0, 1.0, 1.0], METER), 120.0 * DEGREE)?;
/// assert!((basis.to_rows()[0][1] - 1.0).abs() < 1e-15);
/// # Ok::<(), engmath::Error>(())
/// ```
impl<F: Frame<Size = Axes<3>>, V: Component> Basis<F, V> {
    /// The axes of `F`, turned by `angle` from y towards z.
    ///
    /// # Errors
    /// If the angle is not finite.
    #[inline]
    pub fn about_x<A: DimensionlessOrAngle>(angle: Quantity<A, V>) -> Result<Self, Error> {
        Self::turned(1, 2, angle.value)
    }

    /// The axes of `F`, turned by `angle` from z towards x.
    ///
    /// # Errors
    /// If the angle is not finite.
    #[inline]
    pub fn about_y<A: DimensionlessOrAngle>(angle: Quantity<A, V>) -> Result<Self, Error> {
        Self::turned(2, 0, angle.value)
    }

    /// The axes of `F`, turned by `angle` about the direction of `axis`.
    ///
    /// # Errors
    /// If `axis` is zero, or it or the angle is not finite.
    pub fn about<D: Dimension, A: DimensionlessOrAngle>(
        axis: Vector<D, F, V>,
        angle: Quantity<A, V>,
    ) -> Result<Self, Error> {
        let (sin, cos) = sin_cos(angle.value * V::from_f64(0.5))?;
        Self::from_quaternion(cos, (axis.unit_vector()? * sin).data)
    }

    /// The axes of `F`, turned by Hamilton's unit quaternion with the scalar part `w`.
    ///
    /// # Errors
    /// If the quaternion is not finite and of unit length.
    pub fn from_quaternion(w: V, [x, y, z]: [V; 3]) -> Result<Self, Error> {
        kernels::largest(&[w, x, y, z])?;
        let (one, squares) = (V::one(), w * w + x * x + y * y + z * z);
        if (squares.root(2) - one).abs() > V::TOLERANCE {
            return Err(refusal::not_unit_quaternion());
        }
        let s = (one + one) / squares;
        let axes = [
            [one - s * (y * y + z * z), s * (x * y + w * z), s * (x * z - w * y)],
            [s * (x * y - w * z), one - s * (x * x + z * z), s * (y * z + w * x)],
            [s * (x * z + w * y), s * (y * z - w * x), one - s * (x * x + y * y)],
        ];
        Ok(Self::trusted(|axis, at| axes[axis][at]))
    }
}

#[inline]
fn sin_cos<V: Component>(angle: V) -> Result<(V, V), Error> {
    if angle.is_finite() { Ok((angle.sin(), angle.cos())) } else { Err(refusal::bad_angle()) }
}

impl<F: Frame, V: Component> Clone for Basis<F, V> {
    fn clone(&self) -> Self {
        *self
    }
}

impl<F: Frame, V: Component> Copy for Basis<F, V> {}

impl<F: Frame, V: Component> PartialEq for Basis<F, V> {
    fn eq(&self, other: &Self) -> bool {
        self.cosines == other.cosines
    }
}

/// Writes each axis, and the frame.
impl<F: Frame, V: Component> fmt::Debug for Basis<F, V> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write_lists(f, self.to_rows().flat(), Self::SIZE, 2, <V as fmt::Debug>::fmt)?;
        write!(f, " in {}", F::NAME)
    }
}
