//! To and from nalgebra. The layouts are the same, so in the standard unit nothing is computed.

use nalgebra::{ArrayStorage, Point, Rotation, SMatrix, SVector};

use super::storage::Block;
use super::{Axes, Basis, Component, Dyad, Frame, Position, Size, Vector};
use crate::dimension::checks::Measures;
use crate::{Dimension, Error, Quantity, Unit, UnitExpr};

macro_rules! matrices {
    ($($(#[$meta:meta])* $tensor:ident as $matrix:ty;)*) => {$(
        $(#[$meta])*
        impl<D: Dimension, F: Frame<Size = Axes<N>>, const N: usize, V: Component> $tensor<D, F, V>
        where
            Axes<N>: Size,
        {
            /// The tensor with nalgebra's magnitudes in `unit`.
            #[inline(always)]
            pub fn from_nalgebra<B: Measures<D>, U: UnitExpr>(magnitudes: $matrix, unit: Unit<B, U>) -> Self {
                let mut tensor = Self::ZERO;
                tensor.flat_mut().copy_from_slice(magnitudes.data.0.as_flattened());
                for component in tensor.flat_mut() {
                    *component = Quantity::<D, V>::new(*component, unit).value;
                }
                tensor
            }

            /// The magnitude in `unit`, for nalgebra.
            #[inline(always)]
            pub fn to_nalgebra<B: Measures<D>, U: UnitExpr>(self, unit: Unit<B, U>) -> $matrix {
                let mut columns = ArrayStorage(Block::<V>::EMPTY);
                columns.as_mut_slice().copy_from_slice(self.flat());
                for component in columns.as_mut_slice() {
                    *component = Quantity::<D, V>::from_standard(*component).magnitude(unit);
                }
                SMatrix::from_data(columns)
            }
        }
    )*};
}

matrices! {
    /// Conversions with nalgebra, which cost nothing in the standard unit.
    ///
    /// ```
    /// use engmath::si::{units::*, *};
    /// use engmath::tensor::{Vector, frame};
    ///
    /// frame!(Lab);
    /// let raw = nalgebra::Vector3::new(1.0, 2.0, 3.0);
    /// let offset = Vector::<_, Lab>::from_nalgebra(raw, KILOMETER);
    /// assert_eq!(offset.to_nalgebra(METER), raw * 1000.0);
    /// ```
    Vector as SVector<V, N>;
    Dyad as SMatrix<V, N, N>;
}

impl<D: Dimension, F: Frame<Size = Axes<N>>, const N: usize, V: Component> Position<D, F, V>
where
    Axes<N>: Size,
{
    /// The point with nalgebra's coordinates in `unit`.
    #[inline(always)]
    pub fn from_nalgebra<B: Measures<D>, U: UnitExpr>(
        point: Point<V, N>,
        unit: Unit<B, U>,
    ) -> Self {
        Self(Vector::from_nalgebra(point.coords, unit))
    }

    /// The coordinates in `unit`, for nalgebra.
    #[inline(always)]
    pub fn to_nalgebra<B: Measures<D>, U: UnitExpr>(self, unit: Unit<B, U>) -> Point<V, N> {
        Point { coords: self.0.to_nalgebra(unit) }
    }
}

impl<F: Frame<Size = Axes<N>>, const N: usize, V: Component> Basis<F, V>
where
    Axes<N>: Size,
{
    /// The axes of `F`, turned by `rotation`.
    ///
    /// # Errors
    /// As [`new`](Self::new), since nalgebra lets a rotation go unchecked.
    pub fn from_nalgebra(rotation: Rotation<V, N>) -> Result<Self, Error> {
        Self::trusted(|axis, at| rotation.matrix()[(at, axis)]).checked()
    }

    /// The rotation that turns the axes of `F` into these, which are its columns.
    pub fn to_nalgebra(&self) -> Rotation<V, N> {
        Rotation::from_matrix_unchecked(SMatrix::from_fn(|at, axis| self.cosine(axis, at)))
    }
}
