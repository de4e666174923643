//! What every node in a function's tree can do.

use alloc::format;
use alloc::vec::Vec;

use super::argument::{Coordinates, describe};
use super::domain::Region;
use super::numeric;
use super::series::{Approx, Series};
use super::value::Components;
use super::{Argument, Value};
use crate::{Error, ErrorKind};

/// How a [`Function`](super::Function) from `X` to `Y` finds its values. Sealed.
///
/// Use it to take or return a function with no allocation and no indirect call. Add `Copy` or
/// `Clone` to the bound for derivatives and powers, which keep their own copy of the rule.
///
/// ```
/// use engmath::function::{Function, Rule};
/// use engmath::si::{units::*, *};
///
/// fn spring(rate: Stiffness) -> Function<Length, Force, impl Rule<Length, Force> + Copy> {
///     Function::new(move |x: Length| rate * x)
/// }
///
/// fn preload(load: &Function<Length, Force, impl Rule<Length, Force>>) -> Option<Force> {
///     load.value_at(0.5 * METER).ok()
/// }
///
/// assert_eq!(preload(&spring(40.0 * NEWTON / METER)), Some(20.0 * NEWTON));
/// ```
pub trait Rule<X: Argument, Y: Value>: Node<X, Out = Y::Raw> {}

impl<X: Argument, Y: Value, R: Node<X, Out = Y::Raw>> Rule<X, Y> for R {}

pub trait Node<X: Argument> {
    type Out: Components;

    /// The value, or `None` outside the domain. It may be infinite or NaN.
    fn value(&self, at: X) -> Option<Self::Out>;

    /// Whether [`value`](Self::value) is sure to give `None` for an argument with a NaN.
    #[inline(always)]
    fn refuses_nan(&self) -> bool {
        false
    }

    /// Whether an argument that is not finite is sure to give a value that is not.
    #[inline(always)]
    fn passes_nan(&self) -> bool {
        false
    }

    /// The Taylor series that `probe` asks for. The caller has checked [`region`](Self::region).
    fn series(&self, probe: &Probe) -> Result<Series, Error>;

    /// The bounds of the domain.
    fn region(&self) -> Region {
        Region::ALL
    }

    /// For a function of one argument, adds the places between `from` and `to` where its formula
    /// changes, and gives a bound on its degree if it is a polynomial between them.
    fn pieces(&self, _from: f64, _to: f64, _breaks: &mut Vec<f64>) -> Option<usize> {
        None
    }
}

/// A request for the Taylor series of one component along one axis.
#[derive(Clone, Copy, Debug)]
pub struct Probe {
    pub at: Coordinates,
    /// The domain of the whole function, which sampling must not leave.
    pub within: Region,
    pub axis: usize,
    pub component: usize,
    pub order: usize,
}

impl Probe {
    /// Asks for the value alone.
    pub fn new(at: Coordinates, within: Region) -> Self {
        Self { at, within, axis: 0, component: 0, order: 0 }
    }

    /// Asks the same of another component.
    pub fn of(&self, component: usize) -> Self {
        Self { component, ..*self }
    }

    /// Asks for the value alone, at another place on the axis.
    pub fn moved(&self, to: f64) -> Self {
        let mut moved = Self { order: 0, ..*self };
        moved.at[self.axis] = to;
        moved
    }
}

/// The finite value that `probe` asks for.
pub fn sample<X: Argument>(rule: &(impl Node<X> + ?Sized), probe: &Probe) -> Result<Approx, Error> {
    let found = rule.series(probe)?[0];
    if found.is_finite() { Ok(found) } else { Err(undefined::<X>(&probe.at)) }
}

/// The series of a rule that knows only its values, found by sampling it.
pub fn sampled_series<X: Argument>(rule: &impl Node<X>, probe: &Probe) -> Result<Series, Error> {
    let (at, span) = (probe.at[probe.axis], probe.within.0[probe.axis]);
    let centre = sample(rule, &probe.moved(at))?;
    let function = |to: f64| sample(rule, &probe.moved(to));
    numeric::differentiate(&function, (at, centre), span, probe.order)
        .map_err(|why| why.at(&describe::<X>(&probe.at)))
}

/// `series`, unless a part of `rule` had no derivative. The whole may have one: |t| has none at
/// zero, but t·|t| has.
pub fn or_sampled<X: Argument>(
    series: Result<Series, Error>,
    rule: &impl Node<X>,
    probe: &Probe,
) -> Result<Series, Error> {
    match series {
        Err(error) if error.kind() == ErrorKind::NotConverged && probe.order > 0 => {
            sampled_series(rule, probe)
        }
        found => found,
    }
}

/// [`Node::value`] for a rule that finds its value as it finds its series.
pub fn value_from_series<X: Argument, R: Node<X>>(rule: &R, at: X) -> Option<R::Out> {
    let probe = Probe::new(at.coordinates(), rule.region());
    let mut defined = probe.within.contains::<X>(&probe.at);
    let value = Components::from_fn(|component| {
        let found = defined.then(|| sample(rule, &probe.of(component)).ok()).flatten();
        defined = found.is_some();
        found.map_or(f64::NAN, |found| found.value)
    });
    defined.then_some(value)
}

#[cold]
pub fn undefined<X: Argument>(at: &Coordinates) -> Error {
    let message = format!("the function has no finite value at {}", describe::<X>(at));
    Error::new(ErrorKind::Domain, message)
}
