//! Multiplying vectors by constants: powers, roots and changes of basis.

use typenum::{ATerm, TArr};

use super::exponent::Exp;
use super::layer::Family;
use super::mark::{Mark, Unmarked};
use super::vector::Vector;

/// The integer `N` as a type.
#[derive(Debug)]
pub enum Int<const N: i32> {}

/// An integer that a dimension can be raised to.
#[diagnostic::on_unimplemented(
    message = "this power is out of range",
    label = "a power must be from -24 to 24",
    note = "a dimensionless quantity takes any power with `powf`, and so does `DynQuantity`"
)]
pub trait Multiple {
    type Of<V: Vector>: Vector;
    /// Odd powers keep a mark.
    type Mark<S: Family, M: Mark<S>>: Mark<S>;
}

/// The degree of a root that a dimension can take.
#[diagnostic::on_unimplemented(
    message = "a root of this degree cannot be taken of a dimension",
    label = "the degree must be from 1 to 12, but not 7 or 11",
    note = "a dimensionless quantity takes any power with `powf`, and so does `DynQuantity`"
)]
pub trait Degree {
    type Root<V: Vector>: Vector;
    type Mark<S: Family, M: Mark<S>>: Mark<S>;
}

#[diagnostic::do_not_recommend]
impl Degree for Int<1> {
    type Root<V: Vector> = V;
    type Mark<S: Family, M: Mark<S>> = M;
}

macro_rules! degrees {
    ($($degree:literal = $smaller:literal then $part:ident;)*) => {$(
        #[diagnostic::do_not_recommend]
        impl Degree for Int<$degree> {
            type Root<V: Vector> = <<Int<$smaller> as Degree>::Root<V> as Vector>::$part;
            type Mark<S: Family, M: Mark<S>> = Unmarked;
        }
    )*};
}

degrees! {
    2 = 1 then Half;
    3 = 1 then Third;
    4 = 2 then Half;
    5 = 1 then Fifth;
    6 = 3 then Half;
    8 = 4 then Half;
    9 = 3 then Third;
    10 = 5 then Half;
    12 = 6 then Half;
}

/// A list of rational coefficients: `(Int<P>, Int<Q>, Rest)`, ending in `()`.
pub trait Column {
    type Times<E: Exp>: Vector;
}

impl Column for () {
    type Times<E: Exp> = ATerm;
}

impl<P: Multiple, Q: Degree, Rest: Column> Column for (P, Q, Rest) {
    type Times<E: Exp> = TArr<<P::Of<Q::Root<TArr<E, ATerm>>> as Vector>::Head, Rest::Times<E>>;
}

/// A linear map of vectors: [`Identity`], or a list of columns `(Column, Rest)` ending in `()`.
pub trait Matrix {
    type Apply<V: Vector>: Vector;
}

/// The map that changes nothing.
#[derive(Debug)]
pub enum Identity {}

impl Matrix for Identity {
    type Apply<V: Vector> = V;
}

impl Matrix for () {
    type Apply<V: Vector> = ATerm;
}

impl<C: Column, Rest: Matrix> Matrix for (C, Rest) {
    type Apply<V: Vector> = <C::Times<V::Head> as Vector>::Plus<Rest::Apply<V::Tail>>;
}
