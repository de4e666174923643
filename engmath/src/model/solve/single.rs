//! One equation in one unknown: rearranged where that is possible, otherwise searched.

use alloc::{vec, vec::Vec};
use core::mem::take;

use super::rearrange::{Rearranged, rearrange};
use super::scan::{Residual, grid, scan};
use super::start::{Hint, landmarks};
use super::{Outcome, Root};
use crate::model::check::Exponents;
use crate::model::evaluate::{Evaluator, ROUNDING, SOLVED};
use crate::model::unit::round;

pub(super) struct Single<'a, 't> {
    pub(super) evaluator: &'a mut Evaluator<'t>,
    pub(super) root: usize,
    pub(super) unknown: usize,
}

impl Residual for Single<'_, '_> {
    fn at(&mut self, x: f64) -> f64 {
        self.evaluator.variables[self.unknown] = x;
        self.evaluator.value(self.root)
    }

    fn is_root(&mut self, x: f64) -> bool {
        // Far along an asymptote the two sides agree to rounding, though they never meet.
        let flat = |this: &mut Self| {
            [[1.01, 1.37], [0.99, 0.73]]
                .iter()
                .any(|side| side.iter().all(|by| this.holds(x * by, SOLVED)))
        };
        self.holds(x, SOLVED) && (x == 0.0 || !flat(self))
    }
}

impl Single<'_, '_> {
    pub(super) fn solve(&mut self, exponents: &Exponents, hint: &mut Hint) -> Outcome {
        let (root, unknown) = (self.root, self.unknown);
        let scale =
            |evaluator: &mut Evaluator<'_>| landmarks(evaluator, exponents, root, unknown).0;
        let (mut roots, mut proved) = (Vec::new(), false);
        match rearrange(self.evaluator, root, unknown, scale) {
            Rearranged::Anything => return Outcome::Free(vec![unknown], None),
            Rearranged::Implicit => {}
            Rearranged::Candidates { values, periodic, isolated } => {
                (hint.periodic, hint.searched) = (periodic, periodic);
                proved = values.is_empty() || !isolated;
                roots.extend(values.into_iter().filter_map(|x| self.settle(x, isolated)));
                let far_roots_matter = periodic && hint.says_anything();
                if (isolated || !roots.is_empty()) && !far_roots_matter {
                    return outcome(roots, proved);
                }
            }
        }

        hint.searched = true;
        let (scale, landmarks) = landmarks(self.evaluator, exponents, root, unknown);
        let mut points = Vec::new();
        for density in [1, 16] {
            points = grid(scale, &landmarks, hint, density);
            let found = scan(self, &points, hint);
            roots.extend(found.into_iter().filter_map(|x| self.settle(x, false)));
            if roots.iter().any(|root| (hint.lowest..=hint.highest).contains(&root.values[0])) {
                break;
            }
        }
        // An identity holds all along a stretch of ordinary values, and not just far out.
        points.retain(|x| (0.3..3.0).contains(&(x.abs() / scale)));
        let held: Vec<bool> = points.iter().step_by(12).map(|&x| self.holds(x, SOLVED)).collect();
        if held.windows(3).any(|run| run == [true; 3]) {
            return Outcome::Free(vec![unknown], None);
        }
        outcome(roots, proved)
    }

    fn holds(&mut self, x: f64, change: f64) -> bool {
        self.evaluator.variables[self.unknown] = x;
        self.evaluator.vanishes(self.root, change)
    }

    /// The slope of the residual where it was last evaluated.
    fn slope(&mut self) -> f64 {
        let (mut total, unknown) = (0.0, self.unknown);
        self.evaluator.gradient(self.root, |variable, slope| {
            total += if variable == unknown { slope } else { 0.0 };
        });
        total
    }

    /// Polishes a candidate, verifies it and estimates its error.
    fn settle(&mut self, mut x: f64, isolated: bool) -> Option<Root> {
        for _ in 0..4 {
            let residual = self.at(x);
            if residual == 0.0 {
                break;
            }
            let next = x - residual / self.slope();
            if !((next - x).abs() < 1e-4 * x.abs() && self.at(next).abs() < residual.abs()) {
                break;
            }
            x = next;
        }
        // A root on the edge of a domain may have been rounded to just outside it.
        let near = [0.0, 1.0, -1.0, 3.0, -3.0].map(|ulps| x * (1.0 + ulps * ROUNDING));
        let mut near = near.into_iter().take(if isolated { near.len() } else { 1 });
        let mut x = near.find(|&x| x.is_finite() && self.holds(x, SOLVED))?;

        let slope = self.slope().abs();
        let mut noise = self.evaluator.slack(self.root, ROUNDING) / slope;
        if noise > 1e-13 * x.abs() && x != 0.0 {
            let limit = self.noise_limit(x, slope);
            let zero = noise >= x.abs() && [0.5 * x, 0.0].iter().all(|&x| self.holds(x, ROUNDING));
            (x, noise) = if zero { (0.0, noise) } else { (x, noise.min(limit)) };
        }
        // At a multiple root the slope says nothing of the error.
        let doubtful = !noise.is_finite() || noise > 1e-8 * x.abs();
        if doubtful && !self.holds(x + 0.5 * noise, 2.0 * ROUNDING) {
            noise = if isolated { 0.0 } else { 1e-8 * x.abs() };
        }
        // `(x^2 - 1) / (x - 1) = 2` holds to rounding all around 1, but not at it.
        let in_a_gap = doubtful && !isolated && self.at(round(x, 10.0 * noise)).is_nan();
        (!in_a_gap).then(|| Root { values: vec![x + 0.0], noise: vec![noise] })
    }

    /// The most error to credit the root `x` with. The errors of several inputs add up as a worst
    /// case, which a long chain of equations would blow up, so only a single one passes in full.
    fn noise_limit(&mut self, x: f64, slope: f64) -> f64 {
        const FAINT: f64 = 1e-11;
        let (tree, evaluator) = (self.evaluator.tree, &mut *self.evaluator);
        let is_noisy =
            |&one: &usize| evaluator.noise[one] > 2.0 * FAINT * evaluator.variables[one].abs();
        if tree.occurrences(self.root).filter(is_noisy).count() == 1 {
            return f64::INFINITY;
        }
        let variables = tree.variables_in(self.root);
        let passed: Vec<f64> =
            variables.iter().map(|&one| take(&mut evaluator.noise[one])).collect();
        let own = evaluator.slack(self.root, ROUNDING) / slope;
        variables.iter().zip(passed).for_each(|(&one, noise)| evaluator.noise[one] = noise);
        own.max(FAINT * x.abs())
    }
}

/// `proved` says that the equation has no roots besides those that were found.
fn outcome(found: Vec<Root>, proved: bool) -> Outcome {
    let mut roots: Vec<Root> = Vec::new();
    for root in found {
        if !roots.iter().any(|known| known.is_same(&root)) {
            roots.push(root);
        }
    }
    match (roots.is_empty(), proved) {
        (false, _) => Outcome::Roots(roots),
        (true, true) => Outcome::NoRoot(0),
        (true, false) => Outcome::NotFound,
    }
}
