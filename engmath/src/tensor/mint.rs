//! To and from mint, through which glam, cgmath and others exchange vectors and matrices.

use mint::{
    ColumnMatrix2, ColumnMatrix3, ColumnMatrix4, Point2, Point3, Vector2, Vector3, Vector4,
};

use super::storage::Block;
use super::{Axes, Component, Frame, Order, Position, Tensor, TensorOrder, Vector};
use crate::dimension::checks::Measures;
use crate::{Dimension, Quantity, Unit, UnitExpr};

/// A size in which mint has a type for tensors of the order `K`.
#[diagnostic::on_unimplemented(
    message = "mint has no type for this tensor in a frame of `{Self}`",
    label = "mint has vectors and dyads of 2, 3 and 4 axes"
)]
pub trait HasMint<const K: usize, V: Component> {
    /// The arrays that it converts with, which like a tensor have the first index fastest.
    type Array: Block<V>;
    /// The type.
    type Mint: From<Self::Array> + Into<Self::Array>;
}

/// A size in which mint has points.
#[diagnostic::on_unimplemented(
    message = "mint has no point for a frame of `{Self}`",
    label = "mint has points of 2 and 3 axes"
)]
pub trait HasMintPoint<V: Component>: HasMint<1, V> {
    /// The type.
    type Point: From<Self::Mint> + Into<Self::Mint>;
}

macro_rules! mint_types {
    ($($size:literal: $vector:ident $matrix:ident $($point:ident)?;)*) => {$(
        impl<V: Component> HasMint<1, V> for Axes<$size> {
            type Array = [V; $size];
            type Mint = $vector<V>;
        }

        impl<V: Component> HasMint<2, V> for Axes<$size> {
            type Array = [[V; $size]; $size];
            type Mint = $matrix<V>;
        }

        $(impl<V: Component> HasMintPoint<V> for Axes<$size> {
            type Point = $point<V>;
        })?
    )*};
}

mint_types! {
    2: Vector2 ColumnMatrix2 Point2;
    3: Vector3 ColumnMatrix3 Point3;
    4: Vector4 ColumnMatrix4;
}

/// Conversions with mint's `Vector2` to `Vector4` and `ColumnMatrix2` to `ColumnMatrix4`.
///
/// ```
/// use engmath::si::{units::*, *};
/// use engmath::tensor::{Vector, frame};
///
/// frame!(Scene);
/// // With glam's `mint` feature, this could be a `glam::Vec3`.
/// let raw = mint::Vector3 { x: 1.0, y: 2.0, z: 3.0 };
/// let step = Vector::<_, Scene, f32>::from_mint(raw, METER);
/// assert_eq!(step.to_mint(CENTIMETER).y, 200.0);
/// ```
impl<D: Dimension, F: Frame, const K: usize, V: Component> Tensor<D, F, K, V>
where
    Order<K>: TensorOrder,
{
    /// The tensor with these magnitudes in `unit`.
    #[inline]
    pub fn from_mint<B: Measures<D>, U: UnitExpr>(
        magnitudes: impl Into<<F::Size as HasMint<K, V>>::Mint>,
        unit: Unit<B, U>,
    ) -> Self
    where
        F::Size: HasMint<K, V>,
    {
        let array: <F::Size as HasMint<K, V>>::Array = magnitudes.into().into();
        Self::build(|at| Quantity::<D, V>::new(array.flat()[at], unit).value)
    }

    /// The magnitude in `unit`, as mint's type.
    #[inline]
    pub fn to_mint<B: Measures<D>, U: UnitExpr>(
        self,
        unit: Unit<B, U>,
    ) -> <F::Size as HasMint<K, V>>::Mint
    where
        F::Size: HasMint<K, V>,
    {
        let magnitude =
            |at: usize| Quantity::<D, V>::from_standard(self.flat()[at]).magnitude(unit);
        <F::Size as HasMint<K, V>>::Array::build(magnitude).into()
    }
}

impl<D: Dimension, F: Frame<Size: HasMintPoint<V>>, V: Component> Position<D, F, V> {
    /// The point with the coordinates of mint's `Point2` or `Point3`, in `unit`.
    #[inline]
    pub fn from_mint<B: Measures<D>, U: UnitExpr>(
        point: impl Into<<F::Size as HasMintPoint<V>>::Point>,
        unit: Unit<B, U>,
    ) -> Self {
        Self(Vector::from_mint(point.into(), unit))
    }

    /// The coordinates in `unit`, as mint's type.
    #[inline]
    pub fn to_mint<B: Measures<D>, U: UnitExpr>(
        self,
        unit: Unit<B, U>,
    ) -> <F::Size as HasMintPoint<V>>::Point {
        From::from(self.0.to_mint(unit))
    }
}
