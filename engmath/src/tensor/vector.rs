//! What only vectors have: named components, a direction and the cross product.

use core::marker::PhantomData;

use typenum::ATerm;

use super::checks::{Checked, HasAxis, InFrame, Joins};
use super::order::{OfOrder, ResultOrder};
use super::{Axes, Component, Frame, Order, Vector, kernels};
use crate::dimension::layer::{Layer, MixableWith};
use crate::dimension::mark::Mark;
use crate::dimension::trie::{Hit, Outcome, Search};
use crate::dimension::vector::Vector as Exponents;
use crate::dimension::{AngleOf, ExponentsOf, LayerOf, Lookup, MarkOf, One, SystemOf};
use crate::quantity::quantity;
use crate::{Dimension, Error, Quantity};

type Summed<A, B> = <ExponentsOf<A> as Exponents>::Plus<ExponentsOf<B>>;
type Deeper<A, B> = <LayerOf<A> as Layer<SystemOf<A>>>::Join<LayerOf<B>>;
type Times<A, M, N> = <M as Mark<SystemOf<A>>>::Times<N>;
/// `N` if `M` is unmarked, and otherwise no mark.
type Unless<A, M, N> = <M as Mark<SystemOf<A>>>::TimesMarked<N>;
/// The mark of `B` if `A` has one too.
type Both<A, B> = Unless<A, Unless<A, MarkOf<A>, MarkOf<AngleOf<A>>>, MarkOf<B>>;
type Turned<A, B> = Times<A, Times<A, MarkOf<A>, MarkOf<B>>, MarkOf<AngleOf<A>>>;

/// The dimension of a cross product: that of the product, with one more angle.
///
/// So length × force is torque, and angular velocity × length is velocity. A dimensionless result
/// is an angle only if both factors are, so that the product of two directions is a direction.
///
/// ```
/// use engmath::si::{dim, units::*};
/// use engmath::{Quantity, tensor::Cross};
///
/// let _: Quantity<Cross<dim::Length, dim::Force>> = 1.0 * NEWTON_METER;
/// ```
pub type Cross<A, B> = <Search<
    SystemOf<A>,
    Hit<Lookup<SystemOf<A>, ATerm, Both<A, B>, Deeper<A, B>>>,
    Summed<A, B>,
> as Outcome<SystemOf<A>>>::Or<Lookup<SystemOf<A>, Summed<A, B>, Turned<A, B>, Deeper<A, B>>>;

/// A size in which vectors have a cross product.
#[diagnostic::on_unimplemented(
    message = "vectors in a frame of `{Self}` have no cross product",
    label = "the frame must have 3 axes, or 2 for a scalar result"
)]
pub trait HasCrossProduct {
    /// The order of the product.
    type Order: ResultOrder;
}

#[diagnostic::do_not_recommend]
impl HasCrossProduct for Axes<2> {
    type Order = Order<0>;
}

#[diagnostic::do_not_recommend]
impl HasCrossProduct for Axes<3> {
    type Order = Order<1>;
}

impl<D: Dimension, F: Frame, V: Component> Vector<D, F, V> {
    /// The component along the first axis.
    #[inline(always)]
    pub fn x(self) -> Quantity<D, V>
    where
        F::Size: HasAxis<'x'>,
    {
        quantity!(self.flat()[0])
    }

    /// The component along the second axis.
    #[inline(always)]
    pub fn y(self) -> Quantity<D, V>
    where
        F::Size: HasAxis<'y'>,
    {
        quantity!(self.flat()[1])
    }

    /// The component along the third axis.
    #[inline(always)]
    pub fn z(self) -> Quantity<D, V>
    where
        F::Size: HasAxis<'z'>,
    {
        quantity!(self.flat()[2])
    }

    /// The cross product, of the dimension [`Cross`]. In a frame of two axes it is a scalar.
    ///
    /// ```
    /// use engmath::si::{units::*, *};
    /// use engmath::tensor::{Frame, Vector, frame};
    ///
    /// frame!(Rotor; Sheet: 2);
    /// let spin = Rotor::vector([0.0, 0.0, 10.0], RADIAN / SECOND);
    /// let tip: Vector<dim::Velocity, Rotor> = spin.cross(Rotor::vector([2.0, 0.0, 0.0], METER));
    /// assert_eq!(tip.y(), 20.0 * METER / SECOND);
    ///
    /// let moment: Torque = Sheet::vector([2.0, 0.0], METER).cross(Sheet::vector([0.0, 3.0], NEWTON));
    /// assert_eq!(moment, 6.0 * NEWTON_METER);
    /// ```
    #[inline(always)]
    #[allow(clippy::type_complexity, reason = "an alias would hide the dimension from the docs")]
    pub fn cross<B: Dimension<System: Joins<D::System>> + InFrame<F, G>, G: Frame>(
        self,
        other: Vector<B, G, V>,
    ) -> OfOrder<<F::Size as HasCrossProduct>::Order, Cross<D, Checked<B, D>>, F, V>
    where
        F::Size: HasCrossProduct,
    {
        let ((), ()) =
            (<Cross<D, Checked<B, D>>>::REPRESENTABLE, <MixableWith<D, Checked<B, D>>>::CHECK);
        let (a, b) = (self.flat(), other.flat());
        let minor = |i: usize, j: usize| a[i] * b[j] - a[j] * b[i];
        <F::Size as HasCrossProduct>::Order::build::<Cross<D, Checked<B, D>>, F, V>(|out| match out
        {
            [x, y, z] => (*x, *y, *z) = (minor(1, 2), minor(2, 0), minor(0, 1)),
            _ => out[0] = minor(0, 1),
        })
    }

    /// The dimensionless vector of length 1 in this direction.
    ///
    /// ```
    /// use engmath::si::{units::*, *};
    /// use engmath::tensor::{Frame, frame};
    ///
    /// frame!(Sheet: 2);
    /// let along_cable = Sheet::vector([3.0, 4.0], METER).unit_vector()?;
    /// assert_eq!(along_cable * (10.0 * NEWTON), Sheet::vector([6.0, 8.0], NEWTON));
    /// # Ok::<(), engmath::Error>(())
    /// ```
    ///
    /// # Errors
    /// If the vector is zero, or a component is not finite.
    #[doc(alias = "normalize", alias = "direction")]
    #[inline(always)]
    pub fn unit_vector(self) -> Result<Vector<One<D>, F, V>, Error> {
        Ok(Vector { data: kernels::direction(self.flat())?, dimension: PhantomData })
    }
}

impl<D: Dimension, F: Frame<Size = Axes<3>>, V: Component> Vector<D, F, V> {
    /// The vector with these three components. It can be a constant.
    ///
    /// ```
    /// use engmath::si::{units::*, *};
    /// use engmath::tensor::{Vector, frame};
    ///
    /// frame!(Body);
    /// const NOZZLE: Vector<dim::Length, Body> =
    ///     Vector::from_xyz(FOOT.of(-3.0), Length::ZERO, INCH.of(2.0));
    /// assert_eq!(NOZZLE.x(), -1.0 * YARD);
    /// ```
    #[inline(always)]
    pub const fn from_xyz(x: Quantity<D, V>, y: Quantity<D, V>, z: Quantity<D, V>) -> Self {
        Self { data: [x.value, y.value, z.value], dimension: PhantomData }
    }
}
