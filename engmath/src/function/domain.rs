//! Where a function is defined: an interval for each argument.

use alloc::format;
use alloc::string::String;
use alloc::vec::Vec;
use core::ops::{Bound, RangeBounds};

use super::argument::{Coordinates, MAX_ARITY, describe};
use super::rule::{Node, Probe};
use super::series::Series;
use super::{Argument, Function, Rule, Value};
use crate::{Dimension, Error, ErrorKind, Quantity};

impl<X: Argument, Y: Value, R: Rule<X, Y>> Function<X, Y, R> {
    /// The function restricted to a range, or to a tuple of ranges with one for each argument.
    ///
    /// Any range of `std` serves, with its own meaning: `a..b` leaves out `b`, and a range that
    /// runs backwards is empty. A domain can only shrink. Derivatives and integrals never call a
    /// closure outside it.
    ///
    /// ```
    /// use engmath::function::Function;
    /// use engmath::si::{units::*, *};
    ///
    /// let speed = Function::new(|(x, t): (Length, Time)| x / t).on((.., 1.0 * SECOND..));
    /// assert_eq!(
    ///     speed.value_at((3.0 * METER, 0.5 * SECOND)).unwrap_err().message(),
    ///     "(3 m, 0.5 s) is outside the domain (-∞, ∞) × [1 s, ∞)",
    /// );
    /// ```
    #[doc(alias = "restrict", alias = "with_domain")]
    #[inline]
    pub fn on(self, domain: impl Ranges<X>) -> Function<X, Y, On<R>> {
        Function::from_rule(On { rule: self.rule, region: domain.region() })
    }

    /// The bounds of the domain.
    ///
    /// Inside them the function may still be undefined: where it divides by zero, for instance, or
    /// where the inner function of a composition leaves the domain of the outer.
    ///
    /// ```
    /// use std::ops::RangeBounds;
    ///
    /// use engmath::function::Function;
    /// use engmath::si::{units::*, *};
    ///
    /// let early = Function::identity().on(..=5.0 * SECOND);
    /// let late = Function::identity().on(2.0 * SECOND..);
    /// let domain = (early + late).domain();
    /// assert!(domain.contains(&(3.0 * SECOND)) && !domain.contains(&(6.0 * SECOND)));
    /// ```
    pub fn domain(&self) -> X::Domain {
        X::domain(&self.rule.region())
    }
}

/// A range for each of the arguments `X`.
#[diagnostic::on_unimplemented(
    message = "this is not a domain for a function of `{X}`",
    label = "expected a range of each argument, such as `a..=b` or `(a..=b, ..)`"
)]
pub trait Ranges<X> {
    fn region(&self) -> Region;
}

/// An interval, held as its first and last float so that open ends cost nothing to check.
#[derive(Clone, Copy, Debug)]
pub struct Span {
    pub first: f64,
    pub last: f64,
    /// The ends as they were written, which lie one float outside an open interval.
    pub start: f64,
    pub end: f64,
}

impl Span {
    pub const ALL: Self = Self::closed(f64::NEG_INFINITY, f64::INFINITY);

    pub const fn closed(first: f64, last: f64) -> Self {
        Self { first, last, start: first, end: last }
    }

    #[inline]
    pub fn new<D>(range: &impl RangeBounds<Quantity<D>>) -> Self {
        let (start, first) = match range.start_bound() {
            Bound::Included(start) => (start.value, start.value),
            Bound::Excluded(start) => (start.value, start.value.next_up()),
            Bound::Unbounded => (f64::NEG_INFINITY, f64::NEG_INFINITY),
        };
        let (end, last) = match range.end_bound() {
            Bound::Included(end) => (end.value, end.value),
            Bound::Excluded(end) => (end.value, end.value.next_down()),
            Bound::Unbounded => (f64::INFINITY, f64::INFINITY),
        };
        if start.is_nan() || end.is_nan() {
            // A NaN would be lost in the next intersection.
            return Self::closed(f64::INFINITY, f64::NEG_INFINITY);
        }
        Self { first, last, start, end }
    }

    pub fn bounds<D: Dimension>(self) -> (Bound<Quantity<D>>, Bound<Quantity<D>>) {
        let bound = |written: f64, inmost: f64, unbounded: f64| match written {
            _ if inmost == unbounded => Bound::Unbounded,
            _ if inmost == written => Bound::Included(Quantity::from_standard(written)),
            _ => Bound::Excluded(Quantity::from_standard(written)),
        };
        (bound(self.start, self.first, Self::ALL.first), bound(self.end, self.last, Self::ALL.last))
    }

    #[inline(always)]
    pub fn contains(&self, at: f64) -> bool {
        self.first <= at && at <= self.last
    }

    /// The same interval with both its ends.
    pub fn closure(self) -> Self {
        Self::closed(self.start, self.end)
    }

    pub fn intersect(self, other: Self) -> Self {
        Self {
            first: self.first.max(other.first),
            last: self.last.min(other.last),
            start: self.start.max(other.start),
            end: self.end.min(other.end),
        }
    }

    fn describe<X: Argument>(&self, axis: usize) -> String {
        let start = match self.start {
            f64::NEG_INFINITY => "(-∞".into(),
            start if start == self.first => format!("[{}", X::show(axis, start)),
            start => format!("({}", X::show(axis, start)),
        };
        match self.end {
            f64::INFINITY => format!("{start}, ∞)"),
            end if end == self.last => format!("{start}, {}]", X::show(axis, end)),
            end => format!("{start}, {})", X::show(axis, end)),
        }
    }
}

/// A span for each argument.
#[derive(Clone, Copy, Debug)]
pub struct Region(pub [Span; MAX_ARITY]);

impl Region {
    pub const ALL: Self = Self([Span::ALL; MAX_ARITY]);

    pub fn intersect(self, other: Self) -> Self {
        Self(core::array::from_fn(|axis| self.0[axis].intersect(other.0[axis])))
    }

    #[inline(always)]
    pub fn contains<X: Argument>(&self, at: &Coordinates) -> bool {
        (0..X::ARITY).all(|axis| self.0[axis].contains(at[axis]))
    }

    fn is_empty(&self) -> bool {
        self.0.iter().any(|span| span.first > span.last)
    }

    pub fn describe<X: Argument>(&self) -> String {
        if self.is_empty() {
            return "∅".into();
        }
        (0..X::ARITY).map(|axis| self.0[axis].describe::<X>(axis)).collect::<Vec<_>>().join(" × ")
    }

    pub fn check<X: Argument>(&self, at: &Coordinates) -> Result<(), Error> {
        if self.contains::<X>(at) { Ok(()) } else { Err(self.outside::<X>(at)) }
    }

    #[cold]
    pub fn outside<X: Argument>(&self, at: &Coordinates) -> Error {
        let outside = format!("{} is outside the domain", describe::<X>(at));
        if self.is_empty() {
            Error::new(ErrorKind::Domain, format!("{outside}, which is empty")).with_hint(
                "a range must run upwards, and functions combine only where their domains overlap",
            )
        } else {
            Error::new(ErrorKind::Domain, format!("{outside} {}", self.describe::<X>()))
        }
    }
}

/// A rule restricted to a region.
#[derive(Clone, Copy, Debug)]
pub struct On<R> {
    rule: R,
    region: Region,
}

impl<X: Argument, R: Node<X>> Node<X> for On<R> {
    type Out = R::Out;

    #[inline(always)]
    fn value(&self, at: X) -> Option<R::Out> {
        if self.region.contains::<X>(&at.coordinates()) { self.rule.value(at) } else { None }
    }

    #[inline(always)]
    fn refuses_nan(&self) -> bool {
        true
    }

    fn series(&self, probe: &Probe) -> Result<Series, Error> {
        self.rule.series(probe)
    }

    fn region(&self) -> Region {
        self.rule.region().intersect(self.region)
    }

    fn pieces(&self, from: f64, to: f64, breaks: &mut Vec<f64>) -> Option<usize> {
        let Span { start, end, .. } = self.region.0[0];
        breaks.extend([start, end].into_iter().filter(|&edge| from < edge && edge < to));
        self.rule.pieces(from, to, breaks)
    }
}
