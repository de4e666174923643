//! Functions with tensor values, and the gradient.

use core::marker::PhantomData;
use core::ops::{Add, Div, Mul, Sub};

use super::argument::{Nth, SameArguments};
use super::calculus::derivative_series;
use super::domain::Region;
use super::ops::{Difference, Operand, Product, Quotient, Sum, operators};
use super::rule::{Node, Probe, value_from_series};
use super::series::Series;
use super::value::{Components, Sealed, check_product};
use super::{Argument, Function, Rule, Value};
use crate::dimension::One;
use crate::dimension::checks::InSystem;
use crate::tensor::{Axes, Frame, Order, Size, Tensor, TensorOrder, Vector};
use crate::{Dimension, Error, Prod, Quantity, Quot};

impl<X: Argument, D: Dimension, R: Rule<X, Quantity<D>> + Clone> Function<X, Quantity<D>, R> {
    /// The vector of the partial derivatives by the first arguments, taken as coordinates along the
    /// axes of the frame `F`. Any further argument, such as time, is held constant.
    ///
    /// ```
    /// use engmath::function::Function;
    /// use engmath::si::{units::*, *};
    /// use engmath::tensor::{Frame, frame};
    ///
    /// frame!(Plate: 2);
    /// let potential = Function::new(|(x, y): (Length, Length)| 5.0 * PASCAL * METER * x * y);
    /// let force = -potential.gradient::<Plate>().value_at((1.0 * METER, 2.0 * METER))?;
    /// assert!((force - Plate::vector([-10.0, -5.0], NEWTON)).norm() < 1e-11 * NEWTON);
    /// # Ok::<(), engmath::Error>(())
    /// ```
    pub fn gradient<F: Frame>(&self) -> GradientOf<X, D, R, F>
    where
        X: Spans<F::Size, Coordinate: InSystem<D::System>>,
    {
        check_product::<D, X::Coordinate, Quantity<Quot<D, X::Coordinate>>>();
        Function::from_rule(Gradient { rule: self.rule.clone(), vector: PhantomData })
    }
}

type GradientOf<X, D, R, F> = Function<
    X,
    Vector<Quot<D, <X as Spans<<F as Frame>::Size>>::Coordinate>, F>,
    Gradient<R, Vector<One<D>, F>>,
>;

/// Arguments that start with a coordinate for each of the axes `S`.
#[diagnostic::on_unimplemented(
    message = "this function has no gradient in a frame of `{S}`",
    label = "its first arguments must be one coordinate for each axis, all of one dimension"
)]
pub trait Spans<S> {
    type Coordinate: Dimension;
}

macro_rules! spans {
    ($($size:literal: $($axis:literal)*;)*) => {$(
        #[diagnostic::do_not_recommend]
        impl<D: Dimension, X> Spans<Axes<$size>> for X
        where
            X: Nth<0, Dimension = D> $(+ Nth<$axis, Dimension = D>)*,
        {
            type Coordinate = D;
        }
    )*};
}

spans!(1:; 2: 1; 3: 1 2; 4: 1 2 3; 5: 1 2 3 4; 6: 1 2 3 4 5;);

/// The partial derivatives of a scalar rule, as the components of `T`.
#[derive(Clone, Copy, Debug)]
pub struct Gradient<R, T> {
    rule: R,
    vector: PhantomData<T>,
}

impl<X: Argument, R: Node<X, Out = f64>, T: Components> Node<X> for Gradient<R, T> {
    type Out = T;

    fn value(&self, at: X) -> Option<T> {
        value_from_series(self, at)
    }

    fn series(&self, probe: &Probe) -> Result<Series, Error> {
        derivative_series(&self.rule, probe.component, probe, self)
    }

    fn region(&self) -> Region {
        self.rule.region()
    }
}

impl<D, F: Frame, const K: usize> Sealed for Tensor<D, F, K> where Order<K>: TensorOrder {}

#[diagnostic::do_not_recommend]
impl<D: Dimension, F: Frame, const K: usize> Value for Tensor<D, F, K>
where
    Order<K>: TensorOrder,
{
    type Dimension = D;
    type With<E: Dimension<System = D::System>> = Tensor<E, F, K>;
    type Raw = Tensor<One<D>, F, K>;

    #[inline(always)]
    fn raw(self) -> Self::Raw {
        Tensor::from_standard(self.standard_magnitude())
    }

    #[inline(always)]
    fn from_raw(raw: Self::Raw) -> Self {
        Self::from_standard(raw.standard_magnitude())
    }
}

impl<D: Dimension, F: Frame, const K: usize> Components for Tensor<D, F, K>
where
    Order<K>: TensorOrder,
{
    const COUNT: usize = F::Size::AXES.pow(K as u32);
    type Wider<B: Components> = Self;

    #[inline(always)]
    fn get(&self, index: usize) -> f64 {
        let size = F::Size::AXES;
        let indices = core::array::from_fn(|place| index / size.pow(place as u32) % size);
        self.component(indices).map_or(f64::NAN, Quantity::standard_magnitude)
    }

    #[inline(always)]
    fn from_fn(mut component: impl FnMut(usize) -> f64) -> Self {
        Self::from_fn(|indices| {
            let index = indices.iter().rev().fold(0, |index, place| index * F::Size::AXES + place);
            Quantity::from_standard(component(index))
        })
    }
}

// What the operators on scalars leave out: a tensor as the constant, or to the right of a scalar.
operators! {
    where [Order<K>: TensorOrder,]

    [X, Y: Value + Add<Tensor<B, F, K>>, B: Dimension, F: Frame, const K: usize, R] Add add Sum:
        & Function<X, Y, R>, _ Tensor<B, F, K> => Y;
    [X, A: Dimension, F: Frame, const K: usize, Z: Value + Add<Tensor<A, F, K>>, S] Add add Sum:
        _ Tensor<A, F, K>, & Function<X, Z, S> => Z;
    [X, Y: Value + Sub<Tensor<B, F, K>>, B: Dimension, F: Frame, const K: usize, R]
        Sub sub Difference: & Function<X, Y, R>, _ Tensor<B, F, K> => Y;
    [X, A: Dimension, F: Frame, const K: usize, Z: Value + Sub<Tensor<A, F, K>>, S]
        Sub sub Difference: _ Tensor<A, F, K>, & Function<X, Z, S> => Z;

    [X: SameArguments<W>, W, A: Dimension, B: InSystem<A::System>, F: Frame, const K: usize, R, S]
        Mul mul Product: & Function<X, Quantity<A>, R>, & Function<W, Tensor<B, F, K>, S>
        => Tensor<Prod<A, B>, F, K>, mixing A, B;
    [X, A: Dimension, B: InSystem<A::System>, F: Frame, const K: usize, R] Mul mul Product:
        & Function<X, Quantity<A>, R>, _ Tensor<B, F, K> => Tensor<Prod<A, B>, F, K>, mixing A, B;
    [X, A: Dimension, B: InSystem<A::System>, F: Frame, const K: usize, S] Mul mul Product:
        _ Tensor<A, F, K>, & Function<X, Quantity<B>, S> => Tensor<Prod<A, B>, F, K>, mixing A, B;
    [X, A: Dimension, B: InSystem<A::System>, F: Frame, const K: usize, S] Div div Quotient:
        _ Tensor<A, F, K>, & Function<X, Quantity<B>, S> => Tensor<Quot<A, B>, F, K>, mixing A, B;
}
