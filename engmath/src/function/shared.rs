//! One type for every function of the same quantities.

use alloc::sync::Arc;
use alloc::vec::Vec;
use core::fmt;

use super::domain::Region;
use super::rule::{Node, Probe};
use super::series::Series;
use super::{Argument, Function, Rule, Value};
use crate::Error;

impl<X: Argument, Y: Value, R: Rule<X, Y>> Function<X, Y, R> {
    /// The same function as a plain `Function<X, Y>`, to store or return.
    ///
    /// This allocates once, and each later value costs an indirect call. Clones share the rule, and
    /// what was exact stays exact.
    ///
    /// ```
    /// use engmath::function::Function;
    /// use engmath::si::{units::*, *};
    ///
    /// struct Spring {
    ///     load: Function<Length, Force>,
    /// }
    ///
    /// let rate: Stiffness = 40.0 * NEWTON / METER;
    /// let spring = Spring { load: Function::new(move |x: Length| rate * x).shared() };
    /// assert_eq!(spring.load.value_at(0.5 * METER)?, 20.0 * NEWTON);
    /// # Ok::<(), engmath::Error>(())
    /// ```
    #[doc(alias = "boxed", alias = "erase")]
    pub fn shared(self) -> Function<X, Y>
    where
        R: Send + Sync + 'static,
    {
        Function::from_rule(Shared(Arc::new(self.rule)))
    }
}

/// [`Node`] without bounds on `X` and `Y`, so that naming a `Function` needs none.
trait Erased<X, Y> {
    fn node(&self) -> &dyn Node<X, Out = Y::Raw>
    where
        X: Argument,
        Y: Value;

    /// [`Node::value`] in one indirect call.
    fn call(&self, at: X) -> Option<Y>;
}

impl<X: Argument, Y: Value, R: Rule<X, Y>> Erased<X, Y> for R {
    fn node(&self) -> &dyn Node<X, Out = Y::Raw> {
        self
    }

    fn call(&self, at: X) -> Option<Y> {
        self.value(at).map(Y::from_raw)
    }
}

/// Any rule, behind a counted pointer.
pub struct Shared<X, Y>(Arc<dyn Erased<X, Y> + Send + Sync>);

impl<X, Y> Clone for Shared<X, Y> {
    fn clone(&self) -> Self {
        Self(Arc::clone(&self.0))
    }
}

impl<X, Y> fmt::Debug for Shared<X, Y> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Shared").finish_non_exhaustive()
    }
}

impl<X: Argument, Y: Value> Node<X> for Shared<X, Y> {
    type Out = Y::Raw;

    #[inline(always)]
    fn value(&self, at: X) -> Option<Y::Raw> {
        (*self.0).call(at).map(Y::raw)
    }

    fn series(&self, probe: &Probe) -> Result<Series, Error> {
        (*self.0).node().series(probe)
    }

    fn region(&self) -> Region {
        (*self.0).node().region()
    }

    fn pieces(&self, from: f64, to: f64, breaks: &mut Vec<f64>) -> Option<usize> {
        (*self.0).node().pieces(from, to, breaks)
    }
}
