//! The products, contractions and norm of tensors of any order.

use core::ops::Mul;

use super::checks::{Checked, InFrame, Joins, SameFrame};
use super::order::{HasIndicesToSum, JoinedOrder, OfOrder, ResultOrder};
use super::{Component, Dyad, Frame, Order, Tensor, TensorOrder, kernels};
use crate::dimension::checks::{Beside, Mixes};
use crate::dimension::layer::MixableWith;
use crate::quantity::quantity;
use crate::{Dimension, Prod, Quantity};

/// Products. A result of order 0 is a [`Quantity`].
///
/// ```
/// use engmath::si::{units::*, *};
/// use engmath::tensor::{Dyad, Frame, frame};
///
/// frame!(Sheet: 2);
/// let (a, b) = (Sheet::vector([1.0, 2.0], METER), Sheet::vector([3.0, 4.0], METER));
/// let ab: Dyad<dim::Area, Sheet> = a.outer(b);
/// assert_eq!(ab.magnitude(METER * METER), [[3.0, 4.0], [6.0, 8.0]]);
/// assert_eq!(ab.contract::<0, 1>(), a.dot(b));
/// assert_eq!(ab.dot(a), a * b.dot(a));
/// assert_eq!(ab.double_dot(ab), ab.norm_squared());
/// ```
impl<D: Dimension, F: Frame, const K: usize, V: Component> Tensor<D, F, K, V>
where
    Order<K>: TensorOrder,
{
    /// The outer product, aᵢ bⱼ, whose order is the sum of the two and at most 8.
    ///
    /// ```compile_fail,E0277
    /// # use engmath::{si::dim, tensor::{Tensor, frame}};
    /// # frame!(Body);
    /// let fifth = Tensor::<dim::Length, Body, 5>::ZERO;
    /// fifth.outer(fifth);
    /// ```
    #[doc(alias = "tensor_product", alias = "dyadic")]
    #[inline(always)]
    pub fn outer<B: Dimension<System: Joins<D::System>> + InFrame<F, G>, G, const M: usize>(
        self,
        other: Tensor<B, G, M, V>,
    ) -> OfOrder<JoinedOrder<K, M, 0>, Prod<D, Checked<B, D>>, F, V>
    where
        G: Frame,
        Order<M>: TensorOrder,
        Order<K>: HasIndicesToSum<M, 0, Order: ResultOrder>,
    {
        self.join::<Checked<B, D>, JoinedOrder<K, M, 0>, 0>(other.flat())
    }

    /// The sum over this tensor's last index and the other's first: aᵢ bᵢ, Aᵢⱼ bⱼ or Aᵢⱼ Bⱼₖ.
    #[inline(always)]
    pub fn dot<B: Dimension<System: Joins<D::System>> + InFrame<F, G>, G, const M: usize>(
        self,
        other: Tensor<B, G, M, V>,
    ) -> OfOrder<JoinedOrder<K, M, 1>, Prod<D, Checked<B, D>>, F, V>
    where
        G: Frame,
        Order<M>: TensorOrder,
        Order<K>: HasIndicesToSum<M, 1, Order: ResultOrder>,
    {
        self.join::<Checked<B, D>, JoinedOrder<K, M, 1>, 1>(other.flat())
    }

    /// The sum over this tensor's last two indices and the other's first two, in the same order:
    /// Aᵢⱼ Bᵢⱼ or Cᵢⱼₖₗ εₖₗ.
    #[inline(always)]
    pub fn double_dot<B: Dimension<System: Joins<D::System>> + InFrame<F, G>, G, const M: usize>(
        self,
        other: Tensor<B, G, M, V>,
    ) -> OfOrder<JoinedOrder<K, M, 2>, Prod<D, Checked<B, D>>, F, V>
    where
        G: Frame,
        Order<M>: TensorOrder,
        Order<K>: HasIndicesToSum<M, 2, Order: ResultOrder>,
    {
        self.join::<Checked<B, D>, JoinedOrder<K, M, 2>, 2>(other.flat())
    }

    #[inline(always)]
    fn join<B: Dimension<System = D::System>, O: ResultOrder, const PAIRS: u32>(
        &self,
        other: &[V],
    ) -> OfOrder<O, Prod<D, B>, F, V> {
        let () = <MixableWith<D, B>>::CHECK;
        O::build::<Prod<D, B>, F, V>(
            #[inline(always)]
            |out| kernels::join(self.flat(), other, const { Self::SIZE.pow(PAIRS) }, out),
        )
    }

    /// The sum over the indices `I` and `J`, counted from 0, which lowers the order by two.
    #[inline(always)]
    pub fn contract<const I: usize, const J: usize>(self) -> OfOrder<JoinedOrder<K, 0, 1>, D, F, V>
    where
        Order<K>: HasIndicesToSum<0, 1, Order: ResultOrder>,
    {
        const {
            assert!(
                I != J && I < K && J < K,
                "a contraction takes two different indices, each less than the tensor's order"
            );
        }
        <JoinedOrder<K, 0, 1>>::build::<D, F, V>(|out| {
            kernels::contract(self.flat(), Self::SIZE, (I, J), out);
        })
    }

    /// The sum of the squares of the components.
    #[inline(always)]
    pub fn norm_squared(self) -> Quantity<Prod<D, D>, V> {
        Quantity::from_standard(kernels::dot(self.flat(), self.flat()))
    }

    /// The length of a vector, or the Frobenius norm of a higher order.
    ///
    /// This is the root of [`norm_squared`](Self::norm_squared), so that must be within the range
    /// of `V`: in `f32`, the norm must be from about 10⁻¹⁹ to 10¹⁹ standard units.
    #[doc(alias = "length")]
    #[inline(always)]
    pub fn norm(self) -> Quantity<D, V> {
        quantity!(kernels::dot(self.flat(), self.flat()).root(2))
    }
}

/// [`dot`](Tensor::dot), written as the product of a matrix.
impl<A, B, F, G, const M: usize, V> Mul<Tensor<B, G, M, V>> for Dyad<A, F, V>
where
    A: Dimension<System: Mixes<B::System>>,
    B: Dimension,
    F: Frame + SameFrame<G, F::Size, G::Size>,
    G: Frame,
    Order<M>: TensorOrder,
    V: Component,
{
    type Output = Tensor<Prod<A, Beside<A, B>>, F, M, V>;

    #[inline(always)]
    fn mul(self, other: Tensor<B, G, M, V>) -> Self::Output {
        let ((), ()) =
            (<Prod<A, Beside<A, B>>>::REPRESENTABLE, <MixableWith<A, Beside<A, B>>>::CHECK);
        let mut product = Self::Output::ZERO;
        kernels::join(self.flat(), other.flat(), Self::SIZE, product.flat_mut());
        product
    }
}
