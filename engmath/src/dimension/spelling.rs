//! Dimensions without a name: flat tuples of powers of the bases.

use core::marker::PhantomData;

use typenum::{ATerm, TArr};

use super::Dimension;
use super::exponent::{Exp, OutOfRange};
use super::layer::{Family, Layer};
use super::mark::Unmarked;
use super::vector::Vector;

/// What a dimension becomes when an exponent is not a multiple of 1/12 from −24 to 24.
///
/// It equals no other dimension, and code that makes a value of it does not build.
///
/// ```compile_fail,E0080
/// use engmath::si::units::METER;
///
/// let _ = (2.0 * METER).powi::<13>().powi::<2>();
/// ```
#[derive(Debug)]
pub struct ExponentOutOfRange<S>(PhantomData<S>);

/// A base dimension.
pub trait Base: Dimension {
    /// The vector with `E` in this base's slot.
    type Scaled<E: Exp>: Vector;
    /// This base to the power `N / D`. It is named after the base unit, as in `m<3>`, because
    /// rustc replaces parts of a type by `...` once its label passes 40 characters.
    type Power<const N: i16, const D: i16>: Dimension<System = Self::System>
    where
        Ratio<N, D>: Fraction;
}

/// A list of bases: `(Length, (Mass, ()))`.
pub trait Bases<S: Family> {
    type Head: Base<System = S>;
    type Tail: Bases<S>;
}

impl<S: Family> Bases<S> for () {
    type Head = ExponentOutOfRange<S>;
    type Tail = ();
}

impl<S: Family, B: Base<System = S>, T: Bases<S>> Bases<S> for (B, T) {
    type Head = B;
    type Tail = T;
}

/// The fraction `N / D`.
#[derive(Debug)]
pub enum Ratio<const N: i16, const D: i16> {}

/// A fraction in lowest terms that is an exponent.
pub trait Fraction {
    type Exp: Exp;
}

#[doc(hidden)]
#[diagnostic::do_not_recommend]
impl<S: Family> Dimension for ExponentOutOfRange<S> {
    type System = S;
    type Exponents = TArr<OutOfRange, ATerm>;
    type Mark = Unmarked;
    type Layer = S::Layer;
    const REPRESENTABLE: () = panic!(
        "an exponent of this dimension is out of range: it must be a multiple of 1/12 from -24 to 24; regroup the formula, or use `DynQuantity`"
    );
}

impl<S: Family> Base for ExponentOutOfRange<S> {
    type Scaled<E: Exp> = TArr<OutOfRange, ATerm>;
    type Power<const N: i16, const D: i16>
        = Self
    where
        Ratio<N, D>: Fraction;
}

/// A spelling under construction.
pub trait Factors<S: Family> {
    type And<D: Dimension<System = S>>: Factors<S>;
    type Done: Dimension<System = S>;
}

/// A spelling that met an exponent out of range.
#[derive(Debug)]
pub enum Unspellable {}

/// How an exponent is spelled: as a [`Ratio`], as nothing (`()`), or [`Unspellable`].
pub trait Spelling {
    /// The list `A` with this power of `B` added.
    type Push<S: Family, B: Base<System = S>, A: Factors<S>>: Factors<S>;
}

impl<const N: i16, const D: i16> Spelling for Ratio<N, D>
where
    Self: Fraction,
{
    type Push<S: Family, B: Base<System = S>, A: Factors<S>> = A::And<B::Power<N, D>>;
}

impl Spelling for () {
    type Push<S: Family, B: Base<System = S>, A: Factors<S>> = A;
}

impl Spelling for Unspellable {
    type Push<S: Family, B: Base<System = S>, A: Factors<S>> = Self;
}

impl<S: Family> Factors<S> for Unspellable {
    type And<D: Dimension<System = S>> = Self;
    type Done = ExponentOutOfRange<S>;
}

impl<S: Family> Factors<S> for () {
    type And<D: Dimension<System = S>> = (D,);
    type Done = S::Dimensionless;
}

impl<S: Family, A: Dimension<System = S>> Factors<S> for (A,) {
    type And<D: Dimension<System = S>> = (A, D);
    type Done = A;
}

macro_rules! sum {
    ($last:ident) => { $last::Exponents };
    ($first:ident $($rest:ident)+) => { <$first::Exponents as Vector>::Plus<sum!($($rest)+)> };
}

macro_rules! join {
    ($last:ident) => { $last::Layer };
    ($first:ident $($rest:ident)+) => { <$first::Layer as Layer<A::System>>::Join<join!($($rest)+)> };
}

macro_rules! tuples {
    ($($factor:ident)+; $next:ident $($later:ident)*) => {
        tuples!(@one $($factor)+ => (A, $($factor,)+ Next));
        tuples!($($factor)+ $next; $($later)*);
    };
    ($($factor:ident)+;) => { tuples!(@one $($factor)+ => Unspellable); };
    (@one $($factor:ident)+ => $longer:ty) => {
        #[doc(hidden)]
        #[diagnostic::do_not_recommend]
        impl<A: Dimension, $($factor: Dimension<System = A::System>),+> Dimension
            for (A, $($factor),+)
        {
            type System = A::System;
            type Exponents = sum!(A $($factor)+);
            type Mark = Unmarked;
            type Layer = join!(A $($factor)+);
            const REPRESENTABLE: () = {
                let () = A::REPRESENTABLE;
                $(let () = $factor::REPRESENTABLE;)+
            };
        }

        impl<S: Family, A: Dimension<System = S>, $($factor: Dimension<System = S>),+> Factors<S>
            for (A, $($factor),+)
        {
            type And<Next: Dimension<System = S>> = $longer;
            type Done = Self;
        }
    };
}

tuples!(B; C D E F G H I J K L);
