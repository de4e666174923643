//! Sums, and scaling by numbers, quantities and units.

use core::iter::Sum;
use core::ops::{Add, AddAssign, Div, DivAssign, Mul, MulAssign, Neg, Sub, SubAssign};

use super::checks::{SameFrame, SameOrder};
use super::{Component, Frame, Order, Tensor, TensorOrder};
use crate::dimension::checks::{Beside, CanAdd, CanSubtract, InSystem, IsNumber, Mixes};
use crate::dimension::layer::MixableWith;
use crate::{Dimension, Prod, Quantity, Quot, Unit, UnitExpr};

/// Implements an operator between two tensors whose dimensions pass `$check`.
macro_rules! between_like_tensors {
    ($(#[$meta:meta])* $check:ident: $trait:ident<$right:ty> for $left:ty { $($items:tt)* }) => {
        $(#[$meta])*
        impl<A, B, F, G, const K: usize, const M: usize, V> $trait<$right> for $left
        where
            A: $check<B>,
            F: Frame + SameFrame<G, F::Size, G::Size>,
            G: Frame,
            Order<K>: TensorOrder + SameOrder<Order<M>>,
            Order<M>: TensorOrder,
            V: Component,
        {
            $($items)*
        }
    };
}

// Having a second right-hand type also keeps rustc from inferring it before it sees the operand,
// which would turn the checks' messages into a bare mismatch of types.
macro_rules! sums {
    ($($trait:ident $method:ident $assign:ident $assign_method:ident $check:ident;)*) => {$(
        sums!(@with Tensor<B, G, M, V>, $trait $method $assign $assign_method $check);
        sums!(@with #[doc(hidden)] &Tensor<B, G, M, V>, $trait $method $assign $assign_method $check);

        /// No tensor has order 0, so this exists only to say that the orders differ.
        #[doc(hidden)]
        impl<A, B, F: Frame, const K: usize, V: Component> $trait<Quantity<B, V>> for Tensor<A, F, K, V>
        where
            Order<K>: TensorOrder + SameOrder<Order<0>>,
        {
            type Output = Self;

            fn $method(self, _: Quantity<B, V>) -> Self {
                unreachable!("a tensor has order 1 or more")
            }
        }
    )*};
    (@with $(#[$meta:meta])* $right:ty, $trait:ident $method:ident $assign:ident $assign_method:ident $check:ident) => {
        between_like_tensors! {
            $(#[$meta])* $check: $trait<$right> for Tensor<A, F, K, V> {
                type Output = Self;

                #[inline(always)]
                fn $method(self, other: $right) -> Self {
                    Self::build(|at| self.flat()[at].$method(other.flat()[at]))
                }
            }
        }

        between_like_tensors! {
            $(#[$meta])* $check: $assign<$right> for Tensor<A, F, K, V> {
                #[inline(always)]
                fn $assign_method(&mut self, other: $right) {
                    *self = (*self).$method(other);
                }
            }
        }
    };
}

sums! {
    Add add AddAssign add_assign CanAdd;
    Sub sub SubAssign sub_assign CanSubtract;
}

macro_rules! scalings {
    ($($trait:ident $method:ident $assign:ident $assign_method:ident $result:ident;)*) => {$(
        impl<D, F: Frame, const K: usize, V: Component> $trait<V> for Tensor<D, F, K, V>
        where
            Order<K>: TensorOrder,
        {
            type Output = Self;

            #[inline(always)]
            fn $method(self, number: V) -> Self {
                Self::build(|at| self.flat()[at].$method(number))
            }
        }

        impl<A: Dimension<System: Mixes<B::System>>, B: Dimension, F: Frame, const K: usize, V: Component>
            $trait<Quantity<B, V>> for Tensor<A, F, K, V>
        where
            Order<K>: TensorOrder,
        {
            type Output = Tensor<$result<A, Beside<A, B>>, F, K, V>;

            #[inline(always)]
            fn $method(self, scalar: Quantity<B, V>) -> Self::Output {
                let ((), ()) = (<$result<A, Beside<A, B>>>::REPRESENTABLE, <MixableWith<A, Beside<A, B>>>::CHECK);
                Tensor::build(|at| self.flat()[at].$method(scalar.value))
            }
        }

        impl<A, B, U: UnitExpr, F: Frame, const K: usize, V: Component> $trait<Unit<B, U>>
            for Tensor<A, F, K, V>
        where
            A: Dimension<System: Mixes<B::System>>,
            B: Dimension,
            Order<K>: TensorOrder,
        {
            type Output = Tensor<$result<A, Beside<A, B>>, F, K, V>;

            #[inline(always)]
            fn $method(self, unit: Unit<B, U>) -> Self::Output {
                Tensor::build(|at| Quantity::<A, V>::from_standard(self.flat()[at]).$method(unit).value)
            }
        }

        impl<D, F: Frame, const K: usize, V: Component> $assign<V> for Tensor<D, F, K, V>
        where
            Order<K>: TensorOrder,
        {
            #[inline(always)]
            fn $assign_method(&mut self, number: V) {
                *self = self.$method(number);
            }
        }

        impl<A, B, F: Frame, const K: usize, V: Component> $assign<Quantity<B, V>>
            for Tensor<A, F, K, V>
        where
            A: Dimension,
            B: IsNumber + InSystem<A::System>,
            Order<K>: TensorOrder,
        {
            #[inline(always)]
            fn $assign_method(&mut self, ratio: Quantity<B, V>) {
                *self = self.$method(ratio.value);
            }
        }
    )*};
}

scalings! {
    Mul mul MulAssign mul_assign Prod;
    Div div DivAssign div_assign Quot;
}

impl<A: Dimension<System: Mixes<B::System>>, B: Dimension, F: Frame, const K: usize, V: Component>
    Mul<Tensor<B, F, K, V>> for Quantity<A, V>
where
    Order<K>: TensorOrder,
{
    type Output = Tensor<Prod<A, Beside<A, B>>, F, K, V>;

    #[inline(always)]
    fn mul(self, tensor: Tensor<B, F, K, V>) -> Self::Output {
        let ((), ()) =
            (<Prod<A, Beside<A, B>>>::REPRESENTABLE, <MixableWith<A, Beside<A, B>>>::CHECK);
        Tensor::build(|at| self.value * tensor.flat()[at])
    }
}

macro_rules! number_on_the_left {
    ($($type:ty)*) => {$(
        impl<D, F: Frame, const K: usize> Mul<Tensor<D, F, K, $type>> for $type
        where
            Order<K>: TensorOrder,
        {
            type Output = Tensor<D, F, K, $type>;

            #[inline(always)]
            fn mul(self, tensor: Tensor<D, F, K, $type>) -> Self::Output {
                tensor * self
            }
        }
    )*};
}

number_on_the_left!(f32 f64);

impl<D, F: Frame, const K: usize, V: Component> Neg for Tensor<D, F, K, V>
where
    Order<K>: TensorOrder,
{
    type Output = Self;

    #[inline(always)]
    fn neg(self) -> Self {
        Self::build(|at| -self.flat()[at])
    }
}

impl<D: Dimension, F: Frame, const K: usize, V: Component> Sum for Tensor<D, F, K, V>
where
    Order<K>: TensorOrder,
{
    #[inline]
    fn sum<I: Iterator<Item = Self>>(terms: I) -> Self {
        terms.fold(Self::ZERO, Add::add)
    }
}

impl<'a, D: Dimension, F: Frame, const K: usize, V: Component> Sum<&'a Self> for Tensor<D, F, K, V>
where
    Order<K>: TensorOrder,
{
    #[inline]
    fn sum<I: Iterator<Item = &'a Self>>(terms: I) -> Self {
        terms.copied().sum()
    }
}
