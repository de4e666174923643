//! The order of a tensor as a type, and the orders of products.

#![allow(missing_docs, reason = "the plumbing cannot be named from outside")]

use core::marker::PhantomData;

use super::storage::{Block, Element};
use super::{Component, Frame, Size, Tensor};
use crate::{Dimension, Quantity};

/// The order `K`: how many indices a tensor has. Only code that is generic over order names it.
///
/// ```
/// use engmath::si::{units::*, *};
/// use engmath::tensor::{Frame, Order, Tensor, TensorOrder, frame};
///
/// fn halve<D, F: Frame, const K: usize>(tensor: Tensor<D, F, K>) -> Tensor<D, F, K>
/// where
///     Order<K>: TensorOrder,
/// {
///     tensor / 2.0
/// }
///
/// frame!(Sheet: 2);
/// assert_eq!(halve(Sheet::vector([2.0, 4.0], METER)).magnitude(METER), [1.0, 2.0]);
/// ```
#[derive(Debug)]
pub struct Order<const K: usize>(PhantomData<()>);

/// An [`Order`] from 1 to 8. Sealed.
#[diagnostic::on_unimplemented(
    message = "a tensor cannot be of `{Self}`",
    label = "the order must be from 1 to 8",
    note = "order 0 is a `Quantity`, and `DynTensor` goes higher"
)]
pub trait TensorOrder {
    #[doc(hidden)]
    type Array<S: Size, E: Element>: Block<E>;
}

#[diagnostic::do_not_recommend]
impl TensorOrder for Order<1> {
    type Array<S: Size, E: Element> = S::Array<E, E>;
}

/// The order of a result, which is a scalar at order 0.
#[diagnostic::on_unimplemented(
    message = "the result would be a tensor of `{Self}`",
    label = "the order must be at most 8; `DynTensor` goes higher"
)]
pub trait ResultOrder {
    type Of<D: Dimension, F: Frame, V: Component>;

    fn build<D: Dimension, F: Frame, V: Component>(
        fill: impl FnOnce(&mut [V]),
    ) -> Self::Of<D, F, V>;
}

#[diagnostic::do_not_recommend]
impl ResultOrder for Order<0> {
    type Of<D: Dimension, F: Frame, V: Component> = Quantity<D, V>;

    #[inline(always)]
    fn build<D: Dimension, F: Frame, V: Component>(fill: impl FnOnce(&mut [V])) -> Quantity<D, V> {
        let mut value = V::ZERO;
        fill(core::slice::from_mut(&mut value));
        Quantity::from_standard(value)
    }
}

/// The product of this order and `M`, with `PAIRS` pairs of indices summed.
#[diagnostic::on_unimplemented(
    message = "a tensor of `{Self}` has too few indices, or its partner has",
    label = "this takes tensors of order 2 or more"
)]
pub trait HasIndicesToSum<const M: usize, const PAIRS: usize> {
    type Order;
}

/// The order of such a product.
pub type JoinedOrder<const K: usize, const M: usize, const PAIRS: usize> =
    <Order<K> as HasIndicesToSum<M, PAIRS>>::Order;

/// A tensor of the order `O`, or a quantity if that is 0.
pub type OfOrder<O, D, F, V> = <O as ResultOrder>::Of<D, F, V>;

macro_rules! nested {
    ($($order:literal)*) => {$(
        #[diagnostic::do_not_recommend]
        impl TensorOrder for Order<$order> {
            type Array<S: Size, E: Element> =
                S::Array<E, <Order<{ $order - 1 }> as TensorOrder>::Array<S, E>>;
        }

        // Contracting a tensor with itself.
        joined!(1: [$order] [0]);
    )*};
}

macro_rules! results {
    ($($order:literal)*) => {$(
        #[diagnostic::do_not_recommend]
        impl ResultOrder for Order<$order> {
            type Of<D: Dimension, F: Frame, V: Component> = Tensor<D, F, $order, V>;

            #[inline(always)]
            fn build<D: Dimension, F: Frame, V: Component>(
                fill: impl FnOnce(&mut [V]),
            ) -> Tensor<D, F, $order, V> {
                let mut tensor = Tensor::<D, F, $order, V>::ZERO;
                fill(tensor.flat_mut());
                tensor
            }
        }
    )*};
}

macro_rules! joined {
    ($pairs:literal: [$($left:literal)*] $rights:tt) => { $(joined!(@row $pairs $left $rights);)* };
    (@row $pairs:literal $left:literal [$($right:literal)*]) => {$(
        #[diagnostic::do_not_recommend]
        impl HasIndicesToSum<$right, $pairs> for Order<$left> {
            type Order = Order<{ usize::abs_diff($left + $right, 2 * $pairs) }>;
        }
    )*};
}

nested!(2 3 4 5 6 7 8);
results!(1 2 3 4 5 6 7 8);
joined!(0: [1 2 3 4 5 6 7 8] [1 2 3 4 5 6 7 8]);
joined!(1: [1 2 3 4 5 6 7 8] [1 2 3 4 5 6 7 8]);
joined!(2: [2 3 4 5 6 7 8] [2 3 4 5 6 7 8]);
