//! Functions with all arguments but one held constant.

use super::argument::{Coordinates, Nth};
use super::domain::Region;
use super::rule::{Node, Probe};
use super::series::Series;
use super::{Argument, Function, Rule, Value};
use crate::{Error, Quantity};

impl<U: Argument, Y: Value, R: Rule<U, Y> + Clone> Function<U, Y, R> {
    /// The function of argument number `I` alone, with the others held at their values in `through`.
    ///
    /// ```
    /// use engmath::function::Function;
    /// use engmath::si::{units::*, *};
    ///
    /// let speed = Function::new(|(x, t): (Length, Time)| x / t);
    /// let over_100_m = speed.along::<1>((100.0 * METER, Time::ZERO));
    /// assert_eq!(over_100_m.value_at(8.0 * SECOND)?, 12.5 * METER / SECOND);
    /// # Ok::<(), engmath::Error>(())
    /// ```
    #[doc(alias = "curry", alias = "fix", alias = "slice")]
    #[inline(always)]
    pub fn along<const I: usize>(
        &self,
        through: U,
    ) -> Function<Quantity<<U as Nth<I>>::Dimension>, Y, Along<U, R, I>>
    where
        U: Nth<I>,
    {
        Function::from_rule(Along { rule: self.rule.clone(), through })
    }
}

/// A rule of the arguments `U`, with all but number `I` held constant.
#[derive(Clone, Copy, Debug)]
pub struct Along<U, R, const I: usize> {
    rule: R,
    through: U,
}

impl<U: Argument, R, const I: usize> Along<U, R, I> {
    #[inline(always)]
    fn place(&self, at: f64) -> Coordinates {
        let mut place = self.through.coordinates();
        place[I] = at;
        place
    }
}

impl<X: Argument, U: Argument, R: Node<U>, const I: usize> Node<X> for Along<U, R, I> {
    type Out = R::Out;

    #[inline(always)]
    fn value(&self, at: X) -> Option<R::Out> {
        let place = U::from_coordinates(&self.place(at.coordinates()[0]));
        if place.is_nan() { None } else { self.rule.value(place) }
    }

    fn series(&self, probe: &Probe) -> Result<Series, Error> {
        let (at, mut within) = (self.place(probe.at[0]), self.rule.region());
        within.check::<U>(&at)?;
        within.0[I] = probe.within.0[0];
        self.rule.series(&Probe { at, within, axis: I, ..*probe })
    }

    fn region(&self) -> Region {
        let mut region = Region::ALL;
        region.0[0] = self.rule.region().0[I];
        region
    }
}
