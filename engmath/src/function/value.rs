//! What a function can give: a scalar or a tensor, seen as a list of numbers.

use crate::dimension::SystemOf;
use crate::dimension::checks::InSystem;
use crate::dimension::layer::MixableWith;
use crate::{Dimension, Prod, Quantity, Quot};

/// What a [`Function`](super::Function) can give: a quantity or a tensor, stored as `f64`. Sealed.
#[diagnostic::on_unimplemented(
    message = "`{Self}` cannot be the value of a function quantity",
    label = "expected a quantity or a tensor of `f64`; give a plain number a unit"
)]
pub trait Value: Copy + 'static + Sealed {
    /// The dimension of every value in the range.
    type Dimension: Dimension;
    /// A value of the same shape with the dimension `E`.
    type With<E: Dimension<System = SystemOf<Self::Dimension>>>: Value<Dimension = E, Raw = Self::Raw>;
    #[doc(hidden)]
    type Raw: Components;

    #[doc(hidden)]
    fn raw(self) -> Self::Raw;
    #[doc(hidden)]
    fn from_raw(raw: Self::Raw) -> Self;
}

pub trait Sealed {}

pub(super) type DimensionOf<Y> = <Y as Value>::Dimension;
pub(super) type SystemOfValue<Y> = SystemOf<DimensionOf<Y>>;

/// The value `Y` times a scalar of the dimension `D`.
pub(super) type Times<Y, D> = <Y as Value>::With<Prod<DimensionOf<Y>, D>>;

/// The value `Y` divided by a scalar of the dimension `D`.
pub(super) type Per<Y, D> = <Y as Value>::With<Quot<DimensionOf<Y>, D>>;

/// Stops the build unless `A` and `B` can be combined, and their `Result` represented.
#[inline(always)]
pub(super) const fn check_product<A: Dimension, B: InSystem<A::System>, Result: Value>() {
    let ((), ()) = (<MixableWith<A, B>>::CHECK, Result::Dimension::REPRESENTABLE);
}

impl<D> Sealed for Quantity<D> {}

#[diagnostic::do_not_recommend]
impl<D: Dimension> Value for Quantity<D> {
    type Dimension = D;
    type With<E: Dimension<System = D::System>> = Quantity<E>;
    type Raw = f64;

    #[inline(always)]
    fn raw(self) -> f64 {
        self.value
    }

    #[inline(always)]
    fn from_raw(raw: f64) -> Self {
        Self::from_standard(raw)
    }
}

/// The magnitudes of a value in the standard unit.
pub trait Components: Copy + Send + Sync + 'static {
    const COUNT: usize;
    /// The shape of an operation on `Self` and `B`: the one that is not a scalar.
    type Wider<B: Components>: Components;

    /// A scalar is the same at every index, which is how it scales a tensor.
    fn get(&self, index: usize) -> f64;
    fn from_fn(component: impl FnMut(usize) -> f64) -> Self;

    /// Zero if every component is finite, and otherwise NaN.
    #[inline(always)]
    #[allow(clippy::eq_op, reason = "the difference is NaN for an infinity")]
    fn zero_if_finite(&self) -> f64 {
        (0..Self::COUNT).map(|index| self.get(index) - self.get(index)).sum()
    }
}

impl Components for f64 {
    const COUNT: usize = 1;
    type Wider<B: Components> = B;

    #[inline(always)]
    fn get(&self, _: usize) -> f64 {
        *self
    }

    #[inline(always)]
    fn from_fn(mut component: impl FnMut(usize) -> f64) -> Self {
        component(0)
    }
}
