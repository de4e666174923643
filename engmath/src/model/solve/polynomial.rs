//! Expressions that are ratios of polynomials in the unknown, and all their real roots.

use alloc::{vec, vec::Vec};

use super::scan::bisect;
use crate::model::evaluate::{Evaluator, ROUNDING};
use crate::model::tree::Op;

const MAX_DEGREE: usize = 24;

/// Coefficients from the constant up, each with the size of the terms that were added to make it.
#[derive(Clone, PartialEq)]
pub(super) struct Polynomial(Vec<(f64, f64)>);

/// A numerator and a denominator.
type Ratio = (Polynomial, Polynomial);

impl Polynomial {
    fn constant(value: f64) -> Self {
        Self(vec![(value, value.abs())])
    }

    /// The numerator of `root - target` in the variable `unknown / scale`, if `root` is rational in
    /// it. The evaluator must hold the values of the nodes without the unknown.
    pub(super) fn of(
        evaluator: &Evaluator<'_>,
        root: usize,
        target: f64,
        unknown: usize,
        scale: f64,
    ) -> Option<Self> {
        let (tree, one) = (evaluator.tree, || Self::constant(1.0));
        // One entry for each operand that awaits its parent; `None` if it lacks the unknown.
        let mut stack: Vec<Option<Ratio>> = Vec::new();
        for node in tree.subtree(root) {
            let parts = stack.split_off(stack.len() - tree.operands(node).len());
            if tree.op(node) != Op::Variable(unknown) && parts.iter().all(Option::is_none) {
                stack.push(None);
                continue;
            }
            let constant_last = parts.last().is_some_and(Option::is_none);
            let mut parts = parts.into_iter().zip(tree.operands(node)).map(|(part, operand)| {
                let constant = || (Self::constant(evaluator.nodes[operand.node]), one());
                (part.unwrap_or_else(constant), operand)
            });
            stack.push(Some(match tree.op(node) {
                Op::Variable(_) => (Self(vec![(0.0, 0.0), (scale, scale)]), one()),
                Op::Sum => parts.try_fold((Self(Vec::new()), one()), |sum, (term, operand)| {
                    add(sum, operand.sign(), term)
                })?,
                Op::Product => parts.try_fold((one(), one()), |product, (factor, operand)| {
                    multiply(&product, &factor, operand.inverse)
                })?,
                Op::Power if constant_last => {
                    let ((base, _), [_, exponent]) = (parts.next()?, evaluator.arguments(node));
                    let whole = exponent.fract() == 0.0 && exponent.abs() <= MAX_DEGREE as f64;
                    (0..whole.then_some(exponent.abs() as usize)?)
                        .try_fold((one(), one()), |power, _| {
                            multiply(&power, &base, exponent < 0.0)
                        })?
                }
                _ => return None,
            }));
        }
        let (mut numerator, _) = add(stack.pop()??, -1.0, (Self::constant(target), one()))?;
        for (value, size) in &mut numerator.0 {
            if !size.is_finite() {
                return None;
            } else if value.abs() <= 4.0 * ROUNDING * *size {
                *value = 0.0;
            }
        }
        while numerator.0.pop_if(|(value, _)| *value == 0.0).is_some() {}
        Some(numerator)
    }

    pub(super) fn is_zero(&self) -> bool {
        self.0.is_empty()
    }

    fn times(&self, other: &Self) -> Option<Self> {
        let length = (self.0.len() + other.0.len()).saturating_sub(1);
        let mut product = vec![(0.0, 0.0); (length <= MAX_DEGREE + 1).then_some(length)?];
        for (i, a) in self.0.iter().enumerate() {
            for (sum, b) in product[i..].iter_mut().zip(&other.0) {
                *sum = (sum.0 + a.0 * b.0, sum.1 + a.1 * b.1);
            }
        }
        Some(Self(product))
    }

    fn plus(mut self, sign: f64, other: &Self) -> Self {
        self.0.resize(self.0.len().max(other.0.len()), (0.0, 0.0));
        for (sum, term) in self.0.iter_mut().zip(&other.0) {
            *sum = (sum.0 + sign * term.0, sum.1 + term.1);
        }
        self
    }

    /// The value at `x`, and the size of its terms.
    fn at(&self, x: f64) -> (f64, f64) {
        let terms = self.0.iter().rev();
        terms.fold((0.0, 0.0), |sum, term| (sum.0 * x + term.0, sum.1 * x.abs() + term.1))
    }

    /// The real roots in ascending order. At most one lies between two roots of the derivative.
    pub(super) fn roots(&self) -> Vec<f64> {
        let (lead, rest) = match &self.0[..] {
            [] | [_] => return Vec::new(),
            [(constant, _), (slope, _)] => return vec![-constant / slope],
            [rest @ .., (lead, _)] => (lead, rest),
        };
        let slopes = self.0.iter().zip(0..).skip(1);
        let slope = Self(slopes.map(|(c, n)| (c.0 * f64::from(n), c.1 * f64::from(n))).collect());
        // Twice Cauchy's bound on the roots.
        let bound = rest.iter().fold(1.0, |bound: f64, term| bound.max((term.0 / lead).abs()));
        let bound = (4.0 * bound).min(f64::MAX);

        let mut roots = Vec::new();
        let mut last = (-bound, self.at(-bound).0);
        for x in slope.roots().into_iter().chain([bound]) {
            let (value, size) = self.at(x);
            let touches = x < bound && size.is_finite() && value.abs() <= 4.0 * ROUNDING * size;
            if touches {
                roots.push(x);
            } else if last.1 != 0.0 && (last.1 < 0.0) != (value < 0.0) {
                roots.extend(bisect(last, (x, value), |x| self.at(x).0));
            }
            last = (x, if touches { 0.0 } else { value });
        }
        roots
    }
}

fn add(sum: Ratio, sign: f64, term: Ratio) -> Option<Ratio> {
    if sum.1 == term.1 {
        return Some((sum.0.plus(sign, &term.0), sum.1));
    }
    Some((sum.0.times(&term.1)?.plus(sign, &term.0.times(&sum.1)?), sum.1.times(&term.1)?))
}

fn multiply(product: &Ratio, factor: &Ratio, inverse: bool) -> Option<Ratio> {
    let (above, below) = if inverse { (&factor.1, &factor.0) } else { (&factor.0, &factor.1) };
    Some((product.0.times(above)?, product.1.times(below)?))
}
