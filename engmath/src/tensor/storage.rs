//! Where components are kept: nested arrays that can be seen as one flat slice.
//!
//! Inside a tensor the first index varies fastest, which for a dyad is nalgebra's layout. The
//! arrays that users write and read have the last index fastest, so that a dyad is a list of rows.

#![allow(missing_docs, reason = "the plumbing cannot be named from outside")]

use core::fmt::{Debug, Display, LowerExp, UpperExp};

use super::order::{Order, TensorOrder};
use super::{Frame, Size};
use crate::Quantity;
use crate::number::{Float, Real};
use crate::quantity::quantity;

/// The number type of a tensor's components: `f32` or `f64`. Sealed.
#[diagnostic::on_unimplemented(
    message = "a tensor cannot be stored in `{Self}`",
    label = "components are `f64` or `f32`"
)]
pub trait Component:
    Float + Real + Debug + Display + LowerExp + UpperExp + Sealed + 'static
{
}

pub trait Sealed: Element {
    /// The type itself. As a supertrait, nalgebra's would make `sin` and its like ambiguous.
    type Field: nalgebra::RealField + Copy;
    const ROUNDING: Self;
    /// How far from exact a basis or a symmetric dyad may be: half the digits.
    const TOLERANCE: Self;
    /// A power of two that brings any square that overflows or underflows back into range.
    const RESCUE: Self;

    fn to_field(self) -> Self::Field;
    fn from_field(field: Self::Field) -> Self;
    /// Whether this is a sum of squares that has neither overflowed nor lost digits to underflow.
    fn is_safe_square(self) -> bool;
}

macro_rules! components {
    ($($type:ident $tolerance:literal $rescue:expr;)*) => {$(
        impl Component for $type {}

        impl Element for $type {
            const BLANK: Self = 0.0;
        }

        impl Sealed for $type {
            type Field = Self;
            const ROUNDING: Self = Self::EPSILON;
            const TOLERANCE: Self = $tolerance;
            const RESCUE: Self = $rescue;

            #[inline(always)]
            fn to_field(self) -> Self {
                self
            }

            #[inline(always)]
            fn from_field(field: Self) -> Self {
                field
            }

            #[inline(always)]
            fn is_safe_square(self) -> bool {
                // Positive floats are ordered as their bits are, so one comparison tests both ends.
                (Self::MIN_POSITIVE.to_bits()..Self::INFINITY.to_bits()).contains(&self.to_bits())
            }
        }
    )*};
}

components! {
    f32 3.5e-4 f32::from_bits((127 + 90) << 23);
    f64 1.5e-8 f64::from_bits((1023 + 600) << 52);
}

/// Arrays of `E` nested `K` deep, each as long as the frame `F` has axes.
///
/// With three axes this is `[E; 3]` for a vector and `[[E; 3]; 3]`, a list of rows, for a dyad.
pub type Components<F, const K: usize, E = f64> =
    <Order<K> as TensorOrder>::Array<<F as Frame>::Size, E>;

/// The components of a dyad, as columns.
pub type Square<S, V> = <S as Size>::Array<V, <S as Size>::Array<V, V>>;

/// What the innermost array holds.
pub trait Element: Copy + Send + Sync + Unpin {
    const BLANK: Self;
}

impl<D, V: Component> Element for Quantity<D, V> {
    const BLANK: Self = quantity!(V::ZERO);
}

/// An element, or an array of blocks.
pub trait Block<E>: Copy + Send + Sync + Unpin {
    const EMPTY: Self;

    fn flatten(blocks: &[Self]) -> &[E];
    fn flatten_mut(blocks: &mut [Self]) -> &mut [E];

    #[inline(always)]
    fn flat(&self) -> &[E] {
        Self::flatten(core::slice::from_ref(self))
    }

    #[inline(always)]
    fn flat_mut(&mut self) -> &mut [E] {
        Self::flatten_mut(core::slice::from_mut(self))
    }

    /// The block whose flat view holds `element(at)` at each place.
    #[inline(always)]
    fn build(mut element: impl FnMut(usize) -> E) -> Self {
        let mut block = Self::EMPTY;
        for (at, slot) in block.flat_mut().iter_mut().enumerate() {
            *slot = element(at);
        }
        block
    }
}

impl<E: Element> Block<E> for E {
    const EMPTY: Self = E::BLANK;

    #[inline(always)]
    fn flatten(blocks: &[E]) -> &[E] {
        blocks
    }

    #[inline(always)]
    fn flatten_mut(blocks: &mut [E]) -> &mut [E] {
        blocks
    }
}

impl<E: Element, B: Block<E>, const N: usize> Block<E> for [B; N] {
    const EMPTY: Self = [B::EMPTY; N];

    #[inline(always)]
    fn flatten(blocks: &[Self]) -> &[E] {
        B::flatten(blocks.as_flattened())
    }

    #[inline(always)]
    fn flatten_mut(blocks: &mut [Self]) -> &mut [E] {
        B::flatten_mut(blocks.as_flattened_mut())
    }
}

/// The flat place of the same indices in reverse order, which leads from either layout to the other.
#[inline(always)]
pub(super) fn mirrored(mut at: usize, size: usize, order: usize) -> usize {
    let mut mirror = 0;
    for _ in 0..order {
        (mirror, at) = (mirror * size + at % size, at / size);
    }
    mirror
}
