//! Functions of functions.

use alloc::format;
use alloc::vec::Vec;
use core::marker::PhantomData;

use super::argument::{Coordinates, MAX_ARITY, SameArguments, describe};
use super::domain::{Region, Span};
use super::numeric::sorted_edges;
use super::rule::{Node, Probe, or_sampled, sample, sampled_series, undefined};
use super::series::{Approx, Series};
use super::value::Components;
use super::{Argument, Function, Rule, Value};
use crate::{Dimension, Error, Quantity};

impl<U: Argument, Y: Value, R: Rule<U, Y> + Clone> Function<U, Y, R> {
    /// The function `x ↦ self(inner(x))`. For several arguments, `inner` is a tuple of functions.
    ///
    /// It is defined where `inner` is, and gives a value in the domain of `self`.
    ///
    /// ```
    /// use engmath::function::Function;
    /// use engmath::si::{units::*, *};
    ///
    /// let load = Function::polynomial(Length::ZERO, (5.0 * NEWTON, 40.0 * NEWTON / METER));
    /// let travel = Function::polynomial(Time::ZERO, (Length::ZERO, 0.5 * METER / SECOND));
    /// assert_eq!(load.compose(travel).value_at(2.0 * SECOND)?, 45.0 * NEWTON);
    ///
    /// let power = Function::new(|(f, v): (Force, Velocity)| f * v);
    /// let power = power.compose((load.compose(travel), travel.derivative()));
    /// assert_eq!(power.value_at(2.0 * SECOND)?, 22.5 * WATT);
    /// # Ok::<(), engmath::Error>(())
    /// ```
    #[inline(always)]
    pub fn compose<I: Inner<Values: CanFeed<U>>>(&self, inner: I) -> Composed<U, Y, R, I> {
        let (outer, inner) = (self.rule.clone(), inner.into_rules());
        Function::from_rule(Compose { outer, inner, middle: PhantomData })
    }
}

type Composed<U, Y, R, I> = Function<<I as Inner>::Argument, Y, Compose<U, R, <I as Inner>::Rules>>;

/// Holds just when `Self` is `U`.
#[diagnostic::on_unimplemented(
    message = "cannot feed `{Self}` to a function of `{U}`",
    label = "in `outer.compose(inner)`, the values of `inner` are the arguments of `outer`"
)]
pub trait CanFeed<U> {}

#[diagnostic::do_not_recommend]
impl<A> CanFeed<A> for A {}

/// The inner side of a composition.
#[diagnostic::on_unimplemented(
    message = "only functions can be composed",
    label = "expected a `Function` with scalar values, or a tuple of them",
    note = "make one with `Function::new` or `Function::constant`"
)]
pub trait Inner {
    type Argument;
    type Values;
    /// A tuple of rules.
    type Rules;

    fn into_rules(self) -> Self::Rules;
}

/// One function of the inner side.
pub trait Feeder {
    type Argument;
    type Value;
    type Rule;

    fn into_rule(self) -> Self::Rule;
}

impl<X, D: Dimension, R> Feeder for Function<X, Quantity<D>, R> {
    type Argument = X;
    type Value = Quantity<D>;
    type Rule = R;

    #[inline(always)]
    fn into_rule(self) -> R {
        self.rule
    }
}

impl<F: Feeder + Clone> Feeder for &F {
    type Argument = F::Argument;
    type Value = F::Value;
    type Rule = F::Rule;

    #[inline(always)]
    fn into_rule(self) -> F::Rule {
        F::clone(self).into_rule()
    }
}

#[diagnostic::do_not_recommend]
impl<F: Feeder> Inner for F {
    type Argument = F::Argument;
    type Values = F::Value;
    type Rules = (F::Rule,);

    #[inline(always)]
    fn into_rules(self) -> Self::Rules {
        (self.into_rule(),)
    }
}

/// A tuple of scalar rules.
pub trait Rules<X: Argument> {
    fn values(&self, at: X) -> Option<Coordinates>;
    fn nth(&self, axis: usize) -> &dyn Node<X, Out = f64>;
}

macro_rules! tuples {
    ($([$($axis:tt $name:ident)*])*) => {$(
        impl<X: Argument, A: Node<X, Out = f64>, $($name: Node<X, Out = f64>),*> Rules<X>
            for (A, $($name),*)
        {
            #[inline(always)]
            fn values(&self, at: X) -> Option<Coordinates> {
                let mut values = [0.0; MAX_ARITY];
                values[0] = self.0.value(at)?;
                $(values[$axis] = self.$axis.value(at)?;)*
                Some(values)
            }

            fn nth(&self, axis: usize) -> &dyn Node<X, Out = f64> {
                [&self.0 as &dyn Node<X, Out = f64>, $(&self.$axis),*][axis]
            }
        }

        tuples!(@inner $($axis $name)*);
    )*};
    (@inner) => {};
    (@inner $($axis:tt $name:ident)+) => {
        impl<A: Feeder, $($name: Feeder),+> Inner for (A, $($name),+)
        where
            $(A::Argument: SameArguments<$name::Argument>,)+
        {
            type Argument = A::Argument;
            type Values = (A::Value, $($name::Value),+);
            type Rules = (A::Rule, $($name::Rule),+);

            #[inline(always)]
            fn into_rules(self) -> Self::Rules {
                (self.0.into_rule(), $(self.$axis.into_rule()),+)
            }
        }
    };
}

tuples! {
    []
    [1 B]
    [1 B 2 C]
    [1 B 2 C 3 D]
    [1 B 2 C 3 D 4 E]
    [1 B 2 C 3 D 4 E 5 F]
}

/// A rule of the arguments `U`, fed by a tuple of rules.
#[derive(Clone, Copy, Debug)]
pub struct Compose<U, R, I> {
    outer: R,
    inner: I,
    middle: PhantomData<fn(U)>,
}

impl<U: Argument, R: Node<U>, I> Compose<U, R, I> {
    /// The series of the outer rule at the inner values, widened by their errors.
    fn outer_series<X: Argument>(&self, inputs: &[Approx], probe: &Probe) -> Result<Series, Error> {
        let at = core::array::from_fn(|axis| inputs.get(axis).map_or(0.0, |input| input.value));
        let outer = Probe { at, within: self.outer.region(), axis: 0, ..*probe };
        if inputs.iter().any(|input| !input.is_finite()) {
            return Err(undefined::<X>(&probe.at));
        }
        outer.within.check::<U>(&at).map_err(|error| {
            let place = describe::<X>(&probe.at);
            let message = format!("at {place}, the inner function's value {}", error.message());
            Error::new(error.kind(), message)
        })?;
        let mut series = self.outer.series(&outer)?;
        if inputs.iter().any(|input| input.error > 0.0) {
            series[0] = Approx::rounded(series[0].value, series[0].error + f64::MIN_POSITIVE);
        }
        for (axis, input) in inputs.iter().enumerate().filter(|(_, input)| input.is_uncertain()) {
            let Span { first, last, .. } = outer.within.0[axis];
            for end in [input.value - input.error, input.value + input.error] {
                let mut moved = outer;
                moved.at[axis] = end.clamp(first, last);
                let Ok(other) = self.outer.series(&moved) else { continue };
                for (term, other) in series.iter_mut().zip(other.iter()) {
                    term.error += (other.value - term.value).abs().max(0.0);
                }
            }
        }
        Ok(series)
    }

    /// Where a straight piece of the inner rule meets the breaks of the outer.
    fn crossings<X: Argument>(
        &self,
        inner: &dyn Node<X, Out = f64>,
        (from, to): (f64, f64),
        breaks: &mut Vec<f64>,
    ) -> Option<()> {
        let middle = from.midpoint(to);
        let probe =
            Probe { order: 1, ..Probe::new([0.0; MAX_ARITY], inner.region()).moved(middle) };
        let line = inner.series(&probe).ok().filter(|_| middle.is_finite())?;
        let (value, slope) = (line[0].value, line[1].value);
        let reach = (slope * (to - middle)).abs();
        let mut found = Vec::new();
        self.outer.pieces(value - reach, value + reach, &mut found);
        // A break within rounding of an end would cut off a sliver outside the outer domain.
        let margin = 8.0 * f64::EPSILON * ((value / slope).abs() + from.abs().max(to.abs()));
        let places = found.into_iter().map(|edge| middle + (edge - value) / slope);
        breaks.extend(places.filter(|&at| from + margin < at && at < to - margin));
        Some(())
    }
}

impl<X: Argument, U: Argument, R: Node<U>, I: Rules<X>> Node<X> for Compose<U, R, I> {
    type Out = R::Out;

    #[inline(always)]
    fn value(&self, at: X) -> Option<R::Out> {
        let inputs = self.inner.values(at)?;
        // A closure could turn an undefined input into a plausible number.
        let defined = self.outer.passes_nan()
            || inputs[..U::ARITY].iter().all(|input| !input.zero_if_finite().is_nan());
        if defined { self.outer.value(U::from_coordinates(&inputs)) } else { None }
    }

    fn series(&self, probe: &Probe) -> Result<Series, Error> {
        if U::ARITY == 1 {
            let chained =
                self.inner.nth(0).series(probe).and_then(|inner| {
                    Ok(self.outer_series::<X>(&inner[..1], probe)?.compose(&inner))
                });
            return or_sampled(chained, self, probe);
        }
        if probe.order > 0 {
            return sampled_series(self, probe);
        }
        let mut inputs = [Approx::ZERO; MAX_ARITY];
        for (axis, input) in inputs[..U::ARITY].iter_mut().enumerate() {
            *input = sample(self.inner.nth(axis), probe)?;
        }
        self.outer_series::<X>(&inputs[..U::ARITY], probe)
    }

    fn region(&self) -> Region {
        (0..U::ARITY).map(|axis| self.inner.nth(axis).region()).fold(Region::ALL, Region::intersect)
    }

    fn pieces(&self, from: f64, to: f64, breaks: &mut Vec<f64>) -> Option<usize> {
        let mut own = Vec::new();
        let degrees = (0..U::ARITY).map(|axis| self.inner.nth(axis).pieces(from, to, &mut own));
        let inner = degrees.fold(None, |_, degree| degree).filter(|_| U::ARITY == 1);
        breaks.extend(&own);
        let (inner, mut outer_breaks) = (inner?, Vec::new());
        let outer = self.outer.pieces(Span::ALL.first, Span::ALL.last, &mut outer_breaks);
        if !outer_breaks.is_empty() {
            if inner > 1 {
                return None;
            }
            for piece in sorted_edges(from, to, own).windows(2) {
                self.crossings(self.inner.nth(0), (piece[0], piece[1]), breaks)?;
            }
        }
        outer?.checked_mul(inner)
    }
}
