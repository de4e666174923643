//! Polynomials with dimensioned coefficients.

use alloc::format;
use alloc::vec::Vec;

use super::rule::{Node, Probe};
use super::series::Series;
use super::value::{Components, DimensionOf, SystemOfValue, check_product};
use super::{Argument, Function, Value};
use crate::dimension::checks::InSystem;
use crate::dimension::power::{Int, Multiple};
use crate::{Dimension, Error, ErrorKind, Quantity, Quot, Raised};

impl<D: Dimension, Y: Value> Function<Quantity<D>, Y> {
    /// The polynomial c₀ + c₁(x − origin) + c₂(x − origin)² + …, from a tuple of two to twelve
    /// coefficients.
    ///
    /// Each coefficient has the dimension of the one before, divided by the argument's.
    ///
    /// ```
    /// use engmath::function::Function;
    /// use engmath::si::{units::*, *};
    ///
    /// let sensor = Function::polynomial(273.0 * KELVIN, (100.0 * OHM, 0.25 * OHM / KELVIN));
    /// assert_eq!(sensor.value_at(373.0 * KELVIN)?, 125.0 * OHM);
    /// # Ok::<(), engmath::Error>(())
    /// ```
    #[inline(always)]
    pub fn polynomial<E, C: Coefficients<D, First = Y, Expected = E, Found: Fit<E>>>(
        origin: Quantity<D>,
        coefficients: C,
    ) -> Function<Quantity<D>, Y, Polynomial<C::Array>> {
        Function::from_rule(Polynomial { origin: origin.value, terms: coefficients.array() })
    }

    /// The polynomial c₀ + c₁u + c₂u² + … in the number u = (x − origin) / step.
    ///
    /// This is the form of most data sheets: every coefficient has the dimension of the value, so
    /// they can come from a list of any length.
    ///
    /// ```
    /// use engmath::function::Function;
    /// use engmath::si::{units::*, *};
    ///
    /// // 2 + 3u² newtons, where u is the travel in inches.
    /// let terms = [2.0, 0.0, 3.0].map(|term| term * NEWTON);
    /// let load: Function<Length, Force> = Function::scaled_polynomial(Length::ZERO, 1.0 * INCH, terms)?;
    /// assert_eq!(load.value_at(2.0 * INCH)?, 14.0 * NEWTON);
    /// # Ok::<(), engmath::Error>(())
    /// ```
    ///
    /// # Errors
    /// If there is no coefficient, `step` is zero, or any number is not finite.
    pub fn scaled_polynomial(
        origin: Quantity<D>,
        step: Quantity<D>,
        coefficients: impl IntoIterator<Item = Y>,
    ) -> Result<Self, Error> {
        let terms: Vec<Y::Raw> = coefficients.into_iter().map(Y::raw).collect();
        let cause = if terms.is_empty() {
            "a polynomial needs at least one coefficient".into()
        } else if let Some(n) = terms.iter().position(|term| term.zero_if_finite().is_nan()) {
            format!("the coefficient at index {n} is not finite")
        } else if !origin.value.is_finite() {
            format!("the origin of a polynomial must be finite, not {origin}")
        } else if !step.value.is_finite() || step.value == 0.0 {
            format!("the step of a polynomial must be finite and not zero, not {step}")
        } else {
            let rule = Scaled { origin: origin.value, step: step.value, terms };
            return Ok(Function::from_rule(rule).shared());
        };
        Err(Error::new(ErrorKind::Definition, cause))
    }
}

impl<D: Dimension> Function<Quantity<D>, Quantity<D>> {
    /// The function that gives its argument, from which exact formulas can be built.
    ///
    /// ```
    /// use engmath::function::Function;
    /// use engmath::si::{units::*, *};
    ///
    /// let side = Function::<Length, _>::identity();
    /// let growth = side.powi::<3>().derivative().estimate_at(2.0 * METER)?;
    /// assert_eq!((growth.value(), growth.error()), (12.0 * METER * METER, Area::ZERO));
    /// # Ok::<(), engmath::Error>(())
    /// ```
    #[inline(always)]
    pub const fn identity() -> Function<Quantity<D>, Quantity<D>, Identity> {
        Function::from_rule(Identity)
    }
}

/// The coefficients of a polynomial in a quantity of the dimension `D`.
#[diagnostic::on_unimplemented(
    message = "these are not the coefficients of a polynomial",
    label = "expected a tuple of two to twelve quantities, or tensors of one shape, the constant term first",
    note = "`Function::scaled_polynomial` takes a list of any length"
)]
pub trait Coefficients<D> {
    type First: Value;
    type Array;
    /// The dimensions that the coefficients have, and those that they must have.
    type Found;
    type Expected;

    fn array(self) -> Self::Array;
}

/// Holds just when `Self` is `Expected`.
#[diagnostic::on_unimplemented(
    message = "this polynomial needs coefficients of `{Expected}`, not `{Self}`",
    label = "each coefficient is the one before it divided by the argument"
)]
pub trait Fit<Expected> {}

#[diagnostic::do_not_recommend]
impl<A> Fit<A> for A {}

/// The dimension of the coefficient of the power `N`, in a polynomial with these values.
///
/// As a bound it keeps the compiler from expanding a dozen generic dimensions at once.
pub trait Term<D, const N: i32> {
    type Dimension;
}

impl<Y: Value, D: InSystem<SystemOfValue<Y>>, const N: i32> Term<D, N> for Y
where
    Int<N>: Multiple,
{
    type Dimension = Quot<<Y as Value>::Dimension, Raised<D, N>>;
}

macro_rules! coefficients {
    ([$($done:tt)*] $index:tt $name:ident $($later:tt)*) => {
        coefficients!(@one $($done)* $index $name);
        coefficients!([$($done)* $index $name] $($later)*);
    };
    ([$($done:tt)*]) => {};
    (@one $($index:tt $name:ident)*) => {
        #[diagnostic::do_not_recommend]
        impl<D: InSystem<SystemOfValue<Y>>, Y: Value, $($name),*> Coefficients<D> for (Y, $($name),*)
        where
            $(Y: Term<D, $index>,)*
            $($name: Value<Raw = Y::Raw>,)*
        {
            type First = Y;
            type Found = (DimensionOf<Y>, $($name::Dimension),*);
            type Expected = (DimensionOf<Y>, $(<Y as Term<D, $index>>::Dimension),*);
            type Array = [Y::Raw; 1 + [$($index),*].len()];

            #[inline(always)]
            fn array(self) -> Self::Array {
                check_product::<DimensionOf<Y>, D, Y>();
                [self.0.raw(), $(self.$index.raw()),*]
            }
        }
    };
}

coefficients!([] 1 C1 2 C2 3 C3 4 C4 5 C5 6 C6 7 C7 8 C8 9 C9 10 C10 11 C11);

#[inline(always)]
fn horner<T: Components>(terms: &[T], at: f64) -> T {
    T::from_fn(|index| {
        let terms = terms.iter().rev().map(|term| term.get(index));
        terms.reduce(|sum, term| sum * at + term).unwrap_or(0.0)
    })
}

fn series<T: Components>(terms: &[T], origin: f64, step: f64, probe: &Probe) -> Series {
    let terms = terms.iter().rev().map(|term| term.get(probe.component));
    Series::of_polynomial(terms, (probe.at[0] - origin) / step, step, probe.order)
}

/// A polynomial of a degree known at compile time.
#[derive(Clone, Copy, Debug)]
pub struct Polynomial<A> {
    origin: f64,
    terms: A,
}

impl<X: Argument, T: Components, const N: usize> Node<X> for Polynomial<[T; N]> {
    type Out = T;

    #[inline(always)]
    fn value(&self, at: X) -> Option<T> {
        Some(horner(&self.terms, at.coordinates()[0] - self.origin))
    }

    #[inline(always)]
    fn passes_nan(&self) -> bool {
        N > 1
    }

    fn series(&self, probe: &Probe) -> Result<Series, Error> {
        Ok(series(&self.terms, self.origin, 1.0, probe))
    }

    fn pieces(&self, _: f64, _: f64, _: &mut Vec<f64>) -> Option<usize> {
        Some(N - 1)
    }
}

/// A polynomial in a multiple of a step.
struct Scaled<T> {
    origin: f64,
    step: f64,
    terms: Vec<T>,
}

impl<X: Argument, T: Components> Node<X> for Scaled<T> {
    type Out = T;

    fn value(&self, at: X) -> Option<T> {
        Some(horner(&self.terms, (at.coordinates()[0] - self.origin) / self.step))
    }

    fn series(&self, probe: &Probe) -> Result<Series, Error> {
        Ok(series(&self.terms, self.origin, self.step, probe))
    }

    fn pieces(&self, _: f64, _: f64, _: &mut Vec<f64>) -> Option<usize> {
        Some(self.terms.len() - 1)
    }
}

/// The argument itself.
#[derive(Clone, Copy, Debug)]
pub struct Identity;

impl<X: Argument> Node<X> for Identity {
    type Out = f64;

    #[inline(always)]
    fn value(&self, at: X) -> Option<f64> {
        Some(at.coordinates()[0])
    }

    fn series(&self, probe: &Probe) -> Result<Series, Error> {
        Ok(series(&[0.0, 1.0], 0.0, 1.0, probe))
    }

    fn pieces(&self, _: f64, _: f64, _: &mut Vec<f64>) -> Option<usize> {
        Some(1)
    }
}
