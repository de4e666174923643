//! The tensor type, and its changes of kind, system and number type.

use core::marker::PhantomData;

use super::checks::{SameFrame, SameOrder};
use super::storage::{Block, Element};
use super::{Component, Components, Frame, Order, Size, TensorOrder};
use crate::dimension::checks::CanCompare;
use crate::number::scaling::Sure;
use crate::quantity::KindOf;
use crate::system::{Between, ConvertedFrom};
use crate::{Dimension, Quantity};

/// A tensor quantity of the dimension `D` and the order `K`, with components of type `V` along the
/// axes of the frame `F`.
///
/// It holds its components' magnitudes in the standard unit, and nothing else. [`Vector`] and
/// [`Dyad`] are the orders 1 and 2.
///
/// ```
/// use engmath::si::{units::*, *};
/// use engmath::tensor::{Dyad, Frame, Tensor, frame};
///
/// frame!(Part);
///
/// // Hooke's law for an isotropic solid, from Lamé's constants.
/// let (lambda, mu) = (120e9 * PASCAL, 80e9 * PASCAL);
/// let delta = |i: usize, j: usize| f64::from(i == j);
/// let stiffness = Tensor::<dim::Stress, Part, 4>::from_fn(|[i, j, k, l]| {
///     lambda * delta(i, j) * delta(k, l)
///         + mu * (delta(i, k) * delta(j, l) + delta(i, l) * delta(j, k))
/// });
///
/// let strain = Part::dyad([[1.0, 0.0, 0.0], [0.0; 3], [0.0; 3]], MILLIMETER / METER);
/// let stress: Dyad<dim::Stress, Part> = stiffness.double_dot(strain);
/// assert_eq!(stress.diagonal(), [280e6 * PASCAL, 120e6 * PASCAL, 120e6 * PASCAL]);
/// ```
///
/// `+`, `-` and `==` need one dimension, order and frame on both sides. `*` and `/` take numbers,
/// quantities and units. As with `f64`, arithmetic passes NaN and infinity on; whatever returns a
/// `Result` refuses them.
///
/// # Formatting
/// `{}` writes nested lists and the standard unit, and `{:?}` adds the frame. Sign, width and
/// precision apply to each number. `{:#}` keeps to ASCII.
#[repr(transparent)]
pub struct Tensor<D, F: Frame, const K: usize, V: Component = f64>
where
    Order<K>: TensorOrder,
{
    /// The first index varies fastest.
    pub(super) data: Components<F, K, V>,
    pub(super) dimension: PhantomData<fn() -> D>,
}

/// A [`Tensor`] of order 1, such as a force or a displacement.
///
/// ```
/// use engmath::si::{units::*, *};
/// use engmath::tensor::{Frame, Vector, frame};
///
/// frame!(Lab);
/// let velocity: Vector<dim::Velocity, Lab> = Lab::vector([6.0, 0.0, 8.0], METER) / (2.0 * SECOND);
/// assert_eq!(velocity.norm(), 5.0 * METER / SECOND);
/// ```
pub type Vector<D, F, V = f64> = Tensor<D, F, 1, V>;

/// A [`Tensor`] of order 2, such as a stress or an inertia.
///
/// ```
/// use engmath::si::{units::*, *};
/// use engmath::tensor::{Dyad, Frame, Vector, frame};
///
/// frame!(Body);
/// let moments = [13.0, 10.0, 5.0].map(|moment| moment * KILOGRAM * METER * METER);
/// let inertia = Dyad::<dim::MomentOfInertia, Body>::from_diagonal(moments);
/// let spin = Body::vector([0.0, 0.0, 2.0], RADIAN / SECOND);
/// let momentum: Vector<dim::AngularMomentum, Body> = inertia * spin;
/// assert_eq!(spin.dot(momentum) / 2.0, 10.0 * JOULE);
/// ```
pub type Dyad<D, F, V = f64> = Tensor<D, F, 2, V>;

impl<D, F: Frame, const K: usize, V: Component> Tensor<D, F, K, V>
where
    Order<K>: TensorOrder,
{
    pub(super) const SIZE: usize = <F::Size as Size>::AXES;

    #[inline(always)]
    pub(super) fn flat(&self) -> &[V] {
        self.data.flat()
    }

    #[inline(always)]
    pub(super) fn flat_mut(&mut self) -> &mut [V] {
        self.data.flat_mut()
    }

    /// The tensor with `component(at)` at each flat place. Callers vouch for the dimension.
    #[inline(always)]
    pub(super) fn build(component: impl FnMut(usize) -> V) -> Self {
        Self { data: Block::build(component), dimension: PhantomData }
    }

    /// Whether every component is neither NaN nor infinite.
    pub fn is_finite(self) -> bool {
        self.flat().iter().all(|component| component.is_finite())
    }

    /// The same tensor in `f64`.
    #[inline]
    pub fn to_f64(self) -> Tensor<D, F, K, f64> {
        Tensor::build(|at| self.flat()[at].widen())
    }

    /// The nearest tensor in `f32`: infinite beyond its range.
    #[inline]
    pub fn to_f32(self) -> Tensor<D, F, K, f32> {
        Tensor::build(|at| self.flat()[at].widen() as f32)
    }
}

impl<D: Dimension, F: Frame, const K: usize, V: Component> Tensor<D, F, K, V>
where
    Order<K>: TensorOrder,
{
    /// The zero of this dimension, order and frame.
    pub const ZERO: Self = {
        let () = D::REPRESENTABLE;
        Self::BLANK
    };

    /// The same tensor as another kind of the same dimension, such as `dim::Energy` for a torque.
    #[inline(always)]
    pub fn cast_kind<B: Dimension>(self) -> Tensor<B, F, K, V>
    where
        Quantity<B, V>: KindOf<D, V>,
    {
        Tensor { data: self.data, dimension: PhantomData }
    }

    /// The same tensor in another system of units, as [`Quantity::convert`].
    #[inline(always)]
    pub fn convert<B: Dimension>(self) -> Tensor<B, F, K, V>
    where
        Quantity<B, V>: ConvertedFrom<D, V>,
    {
        Tensor::build(|at| Sure::<V, Between<D, B>>::scale(self.flat()[at]))
    }
}

impl<D, F: Frame, const K: usize, V: Component> Element for Tensor<D, F, K, V>
where
    Order<K>: TensorOrder,
{
    const BLANK: Self = Self { data: Block::EMPTY, dimension: PhantomData };
}

impl<D, F: Frame, const K: usize, V: Component> Clone for Tensor<D, F, K, V>
where
    Order<K>: TensorOrder,
{
    #[inline(always)]
    fn clone(&self) -> Self {
        *self
    }
}

impl<D, F: Frame, const K: usize, V: Component> Copy for Tensor<D, F, K, V> where
    Order<K>: TensorOrder
{
}

impl<D: Dimension, F: Frame, const K: usize, V: Component> Default for Tensor<D, F, K, V>
where
    Order<K>: TensorOrder,
{
    #[inline(always)]
    fn default() -> Self {
        Self::ZERO
    }
}

impl<A, B, F, G, const K: usize, const M: usize, V> PartialEq<Tensor<B, G, M, V>>
    for Tensor<A, F, K, V>
where
    A: CanCompare<B>,
    F: Frame + SameFrame<G, F::Size, G::Size>,
    G: Frame,
    Order<K>: TensorOrder + SameOrder<Order<M>>,
    Order<M>: TensorOrder,
    V: Component,
{
    #[inline]
    fn eq(&self, other: &Tensor<B, G, M, V>) -> bool {
        self.flat() == other.flat()
    }
}
