//! What a function can take: one quantity, or a tuple of them.

use alloc::format;
use alloc::string::String;
use alloc::vec::Vec;
use core::ops::{Bound, RangeBounds};

use super::domain::{Ranges, Region, Span};
use crate::dimension::checks::InSystem;
use crate::dimension::layer::MixableWith;
use crate::{Dimension, Prod, Quantity};

pub const MAX_ARITY: usize = 6;

/// The arguments' magnitudes in their standard units, padded with zeros.
pub type Coordinates = [f64; MAX_ARITY];

/// What a [`Function`](super::Function) can take: a quantity stored as `f64`, or a tuple of two to
/// six. Sealed.
#[diagnostic::on_unimplemented(
    message = "`{Self}` cannot be the argument of a function quantity",
    label = "expected a quantity stored as `f64`, or a tuple of two to six of one system"
)]
pub trait Argument: Copy + 'static + Sealed {
    /// The bounds of a domain: `(Bound<X>, Bound<X>)` for a quantity `X`, and a tuple of such pairs
    /// for a tuple.
    type Domain;
    /// The product of the arguments' dimensions, which an integral multiplies by.
    type Measure: Dimension;
    #[doc(hidden)]
    const ARITY: usize;
    /// Fails to evaluate if `Measure` has no meaning.
    #[doc(hidden)]
    const MEASURABLE: () = ();

    #[doc(hidden)]
    fn coordinates(self) -> Coordinates;
    #[doc(hidden)]
    fn from_coordinates(at: &Coordinates) -> Self;
    #[doc(hidden)]
    fn domain(region: &Region) -> Self::Domain;
    #[doc(hidden)]
    fn is_nan(self) -> bool;
    /// A coordinate with its unit.
    #[doc(hidden)]
    fn show(axis: usize, coordinate: f64) -> String;
}

pub trait Sealed {}

/// Arguments that have one at the position `I`.
#[diagnostic::on_unimplemented(
    message = "this function has no argument number {I}",
    label = "arguments are counted from 0, as in a tuple"
)]
pub trait Nth<const I: usize> {
    type Dimension: Dimension;
}

/// Holds just when `Self` is `B`.
#[diagnostic::on_unimplemented(
    message = "cannot combine a function of `{Self}` with a function of `{B}`",
    label = "both functions must take the same arguments"
)]
pub trait SameArguments<B> {}

#[diagnostic::do_not_recommend]
impl<A> SameArguments<A> for A {}

/// The point `at` as messages show it.
pub(super) fn describe<X: Argument>(at: &Coordinates) -> String {
    let parts: Vec<String> = (0..X::ARITY).map(|axis| X::show(axis, at[axis])).collect();
    if X::ARITY == 1 { parts.concat() } else { format!("({})", parts.join(", ")) }
}

impl<D> Sealed for Quantity<D> {}

#[diagnostic::do_not_recommend]
impl<D: Dimension> Argument for Quantity<D> {
    type Domain = (Bound<Self>, Bound<Self>);
    type Measure = D;
    const ARITY: usize = 1;

    #[inline(always)]
    fn coordinates(self) -> Coordinates {
        [self.value, 0.0, 0.0, 0.0, 0.0, 0.0]
    }

    #[inline(always)]
    fn from_coordinates(at: &Coordinates) -> Self {
        Self::from_standard(at[0])
    }

    fn domain(region: &Region) -> Self::Domain {
        region.0[0].bounds()
    }

    #[inline(always)]
    fn is_nan(self) -> bool {
        self.value.is_nan()
    }

    fn show(_: usize, coordinate: f64) -> String {
        let quantity = Self::from_standard(coordinate);
        if coordinate == 0.0 || (1e-5..1e12).contains(&coordinate.abs()) {
            format!("{quantity}")
        } else {
            format!("{quantity:e}")
        }
    }
}

#[diagnostic::do_not_recommend]
impl<D: Dimension> Nth<0> for Quantity<D> {
    type Dimension = D;
}

#[diagnostic::do_not_recommend]
impl<D: Dimension, R: RangeBounds<Quantity<D>>> Ranges<Quantity<D>> for R {
    #[inline]
    fn region(&self) -> Region {
        let mut region = Region::ALL;
        region.0[0] = Span::new(self);
        region
    }
}

/// A list of dimensions of the system `S`: `(A, (B, (C,)))`.
///
/// Written out on generic dimensions, nested products take the compiler exponential time. As a
/// bound, this keeps them folded until the dimensions are known.
pub trait Factors<S> {
    type Product: Dimension<System = S>;
    const MIXABLE: () = ();
}

impl<A: Dimension> Factors<A::System> for (A,) {
    type Product = A;
}

impl<A: Dimension, Rest: Factors<A::System>> Factors<A::System> for (A, Rest) {
    type Product = Prod<A, Rest::Product>;
    const MIXABLE: () = {
        let ((), ()) = (Rest::MIXABLE, <MixableWith<A, Rest::Product>>::CHECK);
    };
}

macro_rules! list {
    ($last:ident) => { ($last,) };
    ($first:ident $($rest:ident)+) => { ($first, list!($($rest)+)) };
}

macro_rules! tuples {
    ($($arity:literal: $($axis:tt $dimension:ident $range:ident),+;)*) => {$(
        tuples! {
            @one $arity [A: Dimension, $($dimension: InSystem<A::System>),+]
            (Quantity<A>, $(Quantity<$dimension>),+), 0 A RA $(, $axis $dimension $range)+
        }
    )*};
    (@one $arity:literal $generics:tt $tuple:ty, $($axis:tt $dimension:ident $range:ident),+) => {
        tuples!(@traits $arity $generics $tuple, $($axis $dimension $range),+);
        $(tuples!(@nth $generics $tuple, $axis $dimension);)+
    };
    (@nth [$($generics:tt)*] $tuple:ty, $axis:tt $dimension:ident) => {
        #[diagnostic::do_not_recommend]
        impl<$($generics)*> Nth<$axis> for $tuple {
            type Dimension = $dimension;
        }
    };
    (@traits $arity:literal [$($generics:tt)*] $tuple:ty, $($axis:tt $dimension:ident $range:ident),+) => {
        impl<$($dimension),+> Sealed for $tuple {}

        #[diagnostic::do_not_recommend]
        impl<$($generics)*> Argument for $tuple
        where
            list!($($dimension)+): Factors<A::System>,
        {
            type Domain = ($((Bound<Quantity<$dimension>>, Bound<Quantity<$dimension>>)),+);
            type Measure = <list!($($dimension)+) as Factors<A::System>>::Product;
            const ARITY: usize = $arity;
            const MEASURABLE: () = <list!($($dimension)+) as Factors<A::System>>::MIXABLE;

            #[inline(always)]
            fn coordinates(self) -> Coordinates {
                let mut at = [0.0; MAX_ARITY];
                $(at[$axis] = self.$axis.value;)+
                at
            }

            #[inline(always)]
            fn from_coordinates(at: &Coordinates) -> Self {
                ($(Quantity::from_standard(at[$axis])),+)
            }

            fn domain(region: &Region) -> Self::Domain {
                ($(region.0[$axis].bounds()),+)
            }

            #[inline(always)]
            fn is_nan(self) -> bool {
                $(self.$axis.value.is_nan())|+
            }

            fn show(axis: usize, coordinate: f64) -> String {
                [$(<Quantity<$dimension> as Argument>::show),+][axis](0, coordinate)
            }
        }

        #[diagnostic::do_not_recommend]
        impl<$($dimension, $range: RangeBounds<Quantity<$dimension>>),+> Ranges<$tuple>
            for ($($range),+)
        {
            #[inline]
            fn region(&self) -> Region {
                let mut region = Region::ALL;
                $(region.0[$axis] = Span::new(&self.$axis);)+
                region
            }
        }
    };
}

tuples! {
    2: 1 B RB;
    3: 1 B RB, 2 C RC;
    4: 1 B RB, 2 C RC, 3 D RD;
    5: 1 B RB, 2 C RC, 3 D RD, 4 E RE;
    6: 1 B RB, 2 C RC, 3 D RD, 4 E RE, 5 F RF;
}
