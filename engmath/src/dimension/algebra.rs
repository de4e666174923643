//! Products, quotients and powers of dimensions.

use super::layer::Layer;
use super::mark::Mark;
use super::power::{Degree, Multiple};
use super::vector::Vector;
use super::{Dimension, ExponentsOf, LayerOf, Lookup, MarkOf, SystemOf};

/// The operations behind `Prod`, `Quot` and `Raised`.
///
/// This is a supertrait of [`Dimension`] so that, for a generic dimension, the compiler leaves each
/// operation as it is. Expanded, one mentions its operands many times, and a long formula would
/// take exponential time to check.
pub trait Algebra<S> {
    type Times<B: Dimension<System = S>>: Dimension<System = S>;
    type Over<B: Dimension<System = S>>: Dimension<System = S>;
    type ToThe<P: Multiple, Q: Degree>: Dimension<System = S>;
}

type Combined<A, B, V> = Lookup<
    SystemOf<A>,
    <ExponentsOf<A> as Vector>::Plus<V>,
    <MarkOf<A> as Mark<SystemOf<A>>>::Times<MarkOf<B>>,
    <LayerOf<A> as Layer<SystemOf<A>>>::Join<LayerOf<B>>,
>;

#[diagnostic::do_not_recommend]
impl<A: Dimension> Algebra<A::System> for A {
    type Times<B: Dimension<System = A::System>> = Combined<A, B, B::Exponents>;
    type Over<B: Dimension<System = A::System>> = Combined<A, B, <B::Exponents as Vector>::Neg>;
    type ToThe<P: Multiple, Q: Degree> = Lookup<
        A::System,
        P::Of<Q::Root<A::Exponents>>,
        P::Mark<A::System, Q::Mark<A::System, A::Mark>>,
        A::Layer,
    >;
}
