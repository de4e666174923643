//! Sums, differences, products and quotients, of functions with each other and with constants.

use alloc::vec::Vec;
use core::ops::{Add, Div, Mul, Neg, Sub};

use super::argument::SameArguments;
use super::closure::Constant;
use super::domain::Region;
use super::rule::{Node, Probe, or_sampled};
use super::series::Series;
use super::value::{Components, DimensionOf, Per, Times, check_product};
use super::{Argument, Function, Value};
use crate::dimension::checks::{Beside, CanAdd, CanSubtract, Mixes};
use crate::{Dimension, Error, Quantity, Recip};

macro_rules! nodes {
    ($($name:ident $operator:tt $retry:literal $degree:expr;)*) => {$(
        #[derive(Clone, Copy, Debug)]
        pub struct $name<A, B>(pub(super) A, pub(super) B);

        impl<X: Argument, A: Node<X>, B: Node<X>> Node<X> for $name<A, B> {
            type Out = <A::Out as Components>::Wider<B::Out>;

            #[inline(always)]
            fn value(&self, at: X) -> Option<Self::Out> {
                let (a, b) = (self.0.value(at)?, self.1.value(at)?);
                Some(Components::from_fn(|index| a.get(index) $operator b.get(index)))
            }

            fn series(&self, probe: &Probe) -> Result<Series, Error> {
                let series = self.0.series(probe).and_then(|a| Ok(a $operator self.1.series(probe)?));
                if $retry { or_sampled(series, self, probe) } else { series }
            }

            fn region(&self) -> Region {
                self.0.region().intersect(self.1.region())
            }

            fn pieces(&self, from: f64, to: f64, breaks: &mut Vec<f64>) -> Option<usize> {
                let (a, b) = (self.0.pieces(from, to, breaks), self.1.pieces(from, to, breaks));
                let degree: fn(usize, usize) -> Option<usize> = $degree;
                degree(a?, b?)
            }
        }
    )*};
}

// Each with whether it can smooth away a corner of an operand, and its degree from theirs.
nodes! {
    Sum + false |a, b| Some(a.max(b));
    Difference - false |a, b| Some(a.max(b));
    Product * true |a, b| a.checked_add(b);
    Quotient / true |a, b| (b == 0).then_some(a);
}

/// One side of an operator.
pub trait Operand {
    type Rule;

    fn into_rule(self) -> Self::Rule;
}

impl<X, Y: Value, R> Operand for Function<X, Y, R> {
    type Rule = R;

    #[inline(always)]
    fn into_rule(self) -> R {
        self.rule
    }
}

impl<Y: Value> Operand for Y {
    type Rule = Constant<Y::Raw>;

    #[inline(always)]
    fn into_rule(self) -> Self::Rule {
        Constant(self.raw())
    }
}

impl Operand for f64 {
    type Rule = Constant<f64>;

    #[inline(always)]
    fn into_rule(self) -> Self::Rule {
        Constant(self)
    }
}

/// Implements operators that give a function of `X`. Sides marked `&` can also be borrowed.
macro_rules! operators {
    (where $bounds:tt $(
        $generics:tt $trait:ident $method:ident $node:ident:
        $left_ref:tt $left:ty, $right_ref:tt $right:ty => $value:ty $(, mixing $a:ty, $b:ty)?;
    )*) => {$(
        operators!(@owned $bounds $generics $trait $method $node $left, $right, $value $(, $a, $b)?);
        operators!(@borrowed $left_ref $right_ref $bounds $generics $trait $method $node $left, $right, $value);
    )*};
    (@owned [$($bounds:tt)*] [$($generics:tt)*] $trait:ident $method:ident $node:ident
        $left:ty, $right:ty, $value:ty $(, $a:ty, $b:ty)?) => {
        impl<$($generics)*> $trait<$right> for $left where $($bounds)* {
            type Output =
                Function<X, $value, $node<<$left as Operand>::Rule, <$right as Operand>::Rule>>;

            #[inline(always)]
            fn $method(self, other: $right) -> Self::Output {
                $(check_product::<$a, $b, $value>();)?
                Function::from_rule($node(self.into_rule(), other.into_rule()))
            }
        }
    };
    (@borrowed & & $($rest:tt)*) => {
        operators!(@borrowed & _ $($rest)*);
        operators!(@borrowed _ & $($rest)*);
        operators!(@cloning [&] [&] [R: Clone, S: Clone] $($rest)*);
    };
    (@borrowed & _ $($rest:tt)*) => { operators!(@cloning [&] [] [R: Clone] $($rest)*); };
    (@borrowed _ & $($rest:tt)*) => { operators!(@cloning [] [&] [S: Clone] $($rest)*); };
    (@cloning [$($left_ref:tt)?] [$($right_ref:tt)?] [$($clones:tt)*]
        [$($bounds:tt)*] [$($generics:tt)*]
        $trait:ident $method:ident $node:ident $left:ty, $right:ty, $value:ty) => {
        #[doc(hidden)]
        impl<$($generics)*> $trait<$($right_ref)? $right> for $($left_ref)? $left
        where
            $($bounds)* $($clones)*
        {
            type Output =
                Function<X, $value, $node<<$left as Operand>::Rule, <$right as Operand>::Rule>>;

            #[inline(always)]
            fn $method(self, other: $($right_ref)? $right) -> Self::Output {
                let left: $left = operators!(@own $($left_ref)? self);
                let right: $right = operators!(@own $($right_ref)? other);
                left.$method(right)
            }
        }
    };
    (@own & $side:ident) => { Clone::clone($side) };
    (@own $side:ident) => { $side };
}
#[cfg(feature = "tensor")]
pub(super) use operators;

/// The dimension `B`, once it is known to be in the system of the value `Y`.
type With<Y, B> = Beside<DimensionOf<Y>, B>;

operators! {
    where []

    [X: SameArguments<W>, W, Y: Value + Add<Z>, Z: Value, R, S] Add add Sum:
        & Function<X, Y, R>, & Function<W, Z, S> => Y;
    [X, Y: Value + Add<Quantity<B>>, B: Dimension, R] Add add Sum:
        & Function<X, Y, R>, _ Quantity<B> => Y;
    [X, A: Dimension + CanAdd<B>, B: Dimension, S] Add add Sum:
        _ Quantity<A>, & Function<X, Quantity<B>, S> => Quantity<A>;

    [X: SameArguments<W>, W, Y: Value + Sub<Z>, Z: Value, R, S] Sub sub Difference:
        & Function<X, Y, R>, & Function<W, Z, S> => Y;
    [X, Y: Value + Sub<Quantity<B>>, B: Dimension, R] Sub sub Difference:
        & Function<X, Y, R>, _ Quantity<B> => Y;
    [X, A: Dimension + CanSubtract<B>, B: Dimension, S] Sub sub Difference:
        _ Quantity<A>, & Function<X, Quantity<B>, S> => Quantity<A>;

    [X: SameArguments<W>, W, Y: Value<Dimension: Dimension<System: Mixes<B::System>>>, B: Dimension, R, S] Mul mul Product:
        & Function<X, Y, R>, & Function<W, Quantity<B>, S> => Times<Y, With<Y, B>>, mixing Y::Dimension, With<Y, B>;
    [X, Y: Value<Dimension: Dimension<System: Mixes<B::System>>>, B: Dimension, R] Mul mul Product:
        & Function<X, Y, R>, _ Quantity<B> => Times<Y, With<Y, B>>, mixing Y::Dimension, With<Y, B>;
    [X, Y: Value<Dimension: Dimension<System: Mixes<A::System>>>, A: Dimension, S] Mul mul Product:
        _ Quantity<A>, & Function<X, Y, S> => Times<Y, With<Y, A>>, mixing Y::Dimension, With<Y, A>;
    [X, Y: Value, R] Mul mul Product: & Function<X, Y, R>, _ f64 => Y;
    [X, Y: Value, S] Mul mul Product: _ f64, & Function<X, Y, S> => Y;

    [X: SameArguments<W>, W, Y: Value<Dimension: Dimension<System: Mixes<B::System>>>, B: Dimension, R, S] Div div Quotient:
        & Function<X, Y, R>, & Function<W, Quantity<B>, S> => Per<Y, With<Y, B>>, mixing Y::Dimension, With<Y, B>;
    [X, Y: Value<Dimension: Dimension<System: Mixes<B::System>>>, B: Dimension, R] Div div Quotient:
        & Function<X, Y, R>, _ Quantity<B> => Per<Y, With<Y, B>>, mixing Y::Dimension, With<Y, B>;
    [X, A: Dimension<System: Mixes<B::System>>, B: Dimension, S] Div div Quotient:
        _ Quantity<A>, & Function<X, Quantity<B>, S> => Per<Quantity<A>, Beside<A, B>>, mixing A, Beside<A, B>;
    [X, Y: Value, R] Div div Quotient: & Function<X, Y, R>, _ f64 => Y;
    [X, B: Dimension, S] Div div Quotient:
        _ f64, & Function<X, Quantity<B>, S> => Quantity<Recip<B>>;
}

impl<X, Y: Value, R> Neg for Function<X, Y, R> {
    type Output = Function<X, Y, Product<Constant<f64>, R>>;

    #[inline(always)]
    fn neg(self) -> Self::Output {
        -1.0 * self
    }
}

#[doc(hidden)]
impl<X, Y: Value, R: Clone> Neg for &Function<X, Y, R> {
    type Output = Function<X, Y, Product<Constant<f64>, R>>;

    #[inline(always)]
    fn neg(self) -> Self::Output {
        -self.clone()
    }
}
