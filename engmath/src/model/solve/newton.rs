//! Simultaneous equations: a damped Newton iteration from several starts.
//!
//! A step is accepted when the next one, on the same Jacobian, is shorter (Deuflhard's natural
//! monotonicity test). That measure does not depend on the units of the equations.

use alloc::{vec, vec::Vec};
use core::f64::consts::{PI, TAU};

use super::linear::Linearization;
use super::start::{Hint, scales};
use super::{Outcome, Root};
use crate::Error;
use crate::model::check::Exponents;
use crate::model::evaluate::{CHECKED, Evaluator, ROUNDING, SOLVED};
use crate::model::tree::{Op, Tree};

const MAX_ITERATIONS: usize = 120;
/// A block with at most this many unknowns is cheap enough to search for other roots.
const SMALL: usize = 16;

/// How one iteration ends.
enum End {
    /// The equations hold. The direction, if any, is one in which the root may not be isolated.
    Solved(Root, Option<Vec<f64>>),
    /// The independent equations hold, but this one, which follows from them in form, does not.
    Conflict(usize),
    Lost,
}

pub(super) struct Newton<'a, 't> {
    evaluator: &'a mut Evaluator<'t>,
    roots: &'a [usize],
    /// In ascending order.
    unknowns: &'a [usize],
    linear: bool,
}

impl<'a, 't> Newton<'a, 't> {
    pub(super) fn new(
        evaluator: &'a mut Evaluator<'t>,
        roots: &'a [usize],
        unknowns: &'a [usize],
    ) -> Self {
        let linear = roots.iter().all(|&root| is_linear(evaluator.tree, root, unknowns));
        Self { evaluator, roots, unknowns, linear }
    }

    /// The one answer of linear equations; `None` if they are not linear.
    pub(super) fn solve_linear(&mut self) -> Result<Option<Outcome>, Error> {
        if !self.linear {
            return Ok(None);
        }
        let count = self.unknowns.len();
        Ok(Some(match self.iterate(vec![0.0; count], &vec![1.0; count])? {
            End::Solved(root, None) => Outcome::Roots(vec![root]),
            End::Solved(root, Some(direction)) => Outcome::Free(self.moved(&direction), Some(root)),
            End::Conflict(row) => Outcome::NoRoot(row),
            End::Lost => Outcome::NotFound,
        }))
    }

    /// Searches until it has a root that is `wanted`, and in a small block a while longer.
    pub(super) fn solve(
        &mut self,
        exponents: &Exponents,
        hints: &mut [Hint],
        wanted: impl Fn(&mut Evaluator<'t>) -> bool,
    ) -> Result<Outcome, Error> {
        if let Some(outcome) = self.solve_linear()? {
            return Ok(outcome);
        }
        hints[0].searched = true;
        let mut scales = scales(self.evaluator, exponents, self.roots, self.unknowns)?;
        for (scale, hint) in scales.iter_mut().zip(&*hints) {
            *scale = hint.guess.filter(|&guess| guess != 0.0).map_or(*scale, f64::abs);
        }
        let (least, most) = match self.unknowns.len() {
            count if count <= SMALL => (16, 96),
            count => (1, (20_000 / count as u64).clamp(5, 48)),
        };
        let (mut roots, mut free, mut content) = (Vec::<Root>::new(), None, false);
        for attempt in 0..most {
            if attempt >= least && (content || (roots.is_empty() && free.is_some())) {
                break;
            }
            let start = |at: usize| hints[at].start(scales[at], attempt, at);
            let start = (0..scales.len()).map(start).collect();
            let End::Solved(root, direction) = self.iterate(start, &scales)? else { continue };
            let root = self.unwound(root, hints, &scales, &wanted)?;
            if roots.iter().any(|known| known.is_same(&root)) {
                continue;
            }
            match direction {
                Some(direction) if self.slides(&root, &direction, &scales)? => {
                    free.get_or_insert(self.moved(&direction));
                }
                _ => {
                    root.assign(self.evaluator, self.unknowns);
                    content |= wanted(self.evaluator);
                    roots.push(root);
                }
            }
        }
        Ok(match free {
            Some(variables) if !content => Outcome::Free(variables, None),
            _ if roots.is_empty() => Outcome::NotFound,
            _ => Outcome::Roots(roots),
        })
    }

    /// `root` with whole turns taken off its angles, if it is then still a root and is `wanted`.
    fn unwound(
        &mut self,
        root: Root,
        hints: &[Hint],
        scales: &[f64],
        wanted: impl Fn(&mut Evaluator<'t>) -> bool,
    ) -> Result<Root, Error> {
        let tree = self.evaluator.tree;
        let is_periodic = |node: usize| matches!(tree.op(node), Op::Call(f) if f.takes_angle());
        if self.unknowns.len() > SMALL
            || !self.roots.iter().any(|&root| tree.subtree(root).any(is_periodic))
        {
            return Ok(root);
        }
        let mut best = root.clone();
        for at in
            (0..hints.len()).filter(|&at| root.values[at].abs() > PI && hints[at].guess.is_none())
        {
            let mut trial = best.clone();
            trial.values[at] -= TAU * (trial.values[at] / TAU).round();
            trial.assign(self.evaluator, self.unknowns);
            if self.roots.iter().all(|&root| self.evaluator.vanishes(root, 1e-8))
                && wanted(self.evaluator)
            {
                best = trial;
            }
        }
        Ok(
            match (best.values != root.values)
                .then(|| self.iterate(best.values, scales))
                .transpose()?
            {
                Some(End::Solved(verified, _)) => verified,
                _ => root,
            },
        )
    }

    fn moved(&self, direction: &[f64]) -> Vec<usize> {
        let moved = self.unknowns.iter().zip(direction).filter(|(_, part)| **part != 0.0);
        moved.map(|(&variable, _)| variable).collect()
    }

    /// Whether a nudge along `direction` leads to another root, as on a curve of roots, and not
    /// back to this one, as at a multiple root.
    fn slides(&mut self, root: &Root, direction: &[f64], scales: &[f64]) -> Result<bool, Error> {
        let size = |at: usize| root.values[at].abs().max(1e-3 * scales[at]);
        let all = 0..direction.len();
        let reach = largest(all.clone().map(|at| direction[at] / size(at)));
        for nudge in [0.01, -0.01] {
            let start = all.clone().map(|at| root.values[at] + nudge * direction[at] / reach);
            if let End::Solved(other, _) = self.iterate(start.collect(), scales)? {
                let gap =
                    largest(all.clone().map(|at| (other.values[at] - root.values[at]) / size(at)));
                if (1e-3..0.2).contains(&gap) {
                    return Ok(true);
                }
            }
        }
        Ok(false)
    }

    fn residuals(&mut self, x: &[f64]) -> Option<Vec<f64>> {
        for (&variable, &value) in self.unknowns.iter().zip(x) {
            (self.evaluator.variables[variable], self.evaluator.noise[variable]) = (value, 0.0);
        }
        self.evaluator.lenient = true;
        let values = self.roots.iter().map(|&root| self.evaluator.value(root));
        let residuals = values.map(|value| value.is_finite().then_some(value)).collect();
        self.evaluator.lenient = false;
        residuals
    }

    fn linearize(&mut self, x: &[f64], scales: &[f64], floor: f64) -> Result<Linearization, Error> {
        let sizes = x.iter().zip(scales).map(|(x, scale)| x.abs().max(floor * scale)).collect();
        Linearization::new(self.evaluator, self.roots, self.unknowns, sizes)
    }

    fn iterate(&mut self, mut x: Vec<f64>, scales: &[f64]) -> Result<End, Error> {
        let Some(mut residuals) = self.residuals(&x) else { return Ok(End::Lost) };
        // An unknown near zero is measured against this fraction of its scale.
        let mut floor = 1e-3;
        let mut jacobian = self.linearize(&x, scales, floor)?;
        let (mut end, mut crawls) = (End::Lost, 0);
        for iteration in 0..MAX_ITERATIONS {
            let step = jacobian.step(&residuals);
            let close = largest(step.iter().copied()) < 1e-9;
            let advance = self.advance(&x, &step, &jacobian, close || self.linear);
            let stuck = advance.is_none();
            let before = x.clone();
            if let Some((next, next_residuals, damping)) = advance {
                (x, residuals) = (next, next_residuals);
                crawls += usize::from(damping < 1e-3);
            } else {
                self.residuals(&x);
            }
            // Linear equations keep their Jacobian, and later steps only refine the solution.
            if !self.linear {
                jacobian = self.linearize(&x, scales, floor)?;
            }
            if close || stuck || (self.linear && iteration % 2 == 1) {
                end = self.finish(&x, &before, &jacobian);
                if matches!(end, End::Solved(..)) || floor < 1e-20 || (stuck && floor < 1e-3) {
                    break;
                }
                // The scales may be far too large, and hide unknowns that are still moving.
                floor *= 1e-6;
                self.residuals(&x);
                jacobian = self.linearize(&x, scales, floor)?;
            } else if crawls > 12 {
                break;
            }
        }
        Ok(end)
    }

    /// The next point, its residuals, and the fraction of `step` that was taken.
    fn advance(
        &mut self,
        x: &[f64],
        step: &[f64],
        jacobian: &Linearization,
        trusted: bool,
    ) -> Option<(Vec<f64>, Vec<f64>, f64)> {
        let length = |step: &[f64]| step.iter().map(|part| part * part).sum::<f64>().sqrt();
        let (full, reach) = (length(step), largest(step.iter().copied()));
        let mut damping = 1.0;
        for _ in 0..40 {
            let moves = step.iter().zip(&jacobian.sizes).map(|(part, size)| damping * part * size);
            let next: Vec<f64> = x.iter().zip(moves).map(|(x, by)| x + by).collect();
            if let Some(residuals) = self.residuals(&next)
                && (trusted || length(&jacobian.step(&residuals)) <= (1.0 - damping / 4.0) * full)
            {
                return Some((next, residuals, damping));
            }
            damping *= if damping * reach > 100.0 { 0.1 } else { 0.5 };
            if damping * reach < 1e-6 {
                break;
            }
        }
        None
    }

    /// Verifies the point `x`, at which the equations were last evaluated.
    fn finish(&mut self, x: &[f64], before: &[f64], jacobian: &Linearization) -> End {
        let slack = |&root: &usize| self.evaluator.slack(root, ROUNDING).max(0.0);
        let noise = jacobian.noise(&self.roots.iter().map(slack).collect::<Vec<f64>>());
        let tolerance = if jacobian.has_spare_rows() { CHECKED } else { SOLVED };

        // An unknown whose true value is zero only ever approaches it. Try it as zero if it is
        // no larger than its last move, then if it is no larger than its noise, then as it is.
        let mut failed = 0;
        for (by_move, by_noise) in [(10.0, 1.0), (0.0, 1.0), (0.0, 0.0)] {
            let zero = |at: usize| {
                x[at].abs() <= (by_move * (x[at] - before[at]).abs()).max(by_noise * noise[at])
            };
            let values = (0..x.len()).map(|at| if zero(at) { 0.0 } else { x[at] }).collect();
            let only_zeros =
                (0..x.len()).map(|at| if zero(at) { by_noise * noise[at] } else { 0.0 });
            let root = Root { values, noise: only_zeros.collect() };
            root.assign(self.evaluator, self.unknowns);
            match self.roots.iter().position(|&root| !self.evaluator.vanishes(root, tolerance)) {
                Some(row) => failed = row,
                None => {
                    let unscale = |direction: Vec<f64>| {
                        direction
                            .iter()
                            .zip(&jacobian.sizes)
                            .map(|(part, size)| part * size)
                            .collect()
                    };
                    // Beside a multiple root the estimate of the noise is far too large.
                    let cap = |at: usize| {
                        if zero(at) { noise[at] } else { noise[at].min(1e-7 * x[at].abs()) }
                    };
                    let noise =
                        if self.linear { noise.clone() } else { (0..x.len()).map(cap).collect() };
                    return End::Solved(
                        Root { noise, ..root },
                        jacobian.free_direction().map(unscale),
                    );
                }
            }
        }
        if jacobian.has_spare_rows() { End::Conflict(failed) } else { End::Lost }
    }
}

/// The largest magnitude; infinite if any is NaN.
fn largest(values: impl Iterator<Item = f64>) -> f64 {
    values
        .fold(0.0, |most, value| if value.is_nan() { f64::INFINITY } else { most.max(value.abs()) })
}

fn is_linear(tree: &Tree, root: usize, unknowns: &[usize]) -> bool {
    // For each operand that awaits its parent, whether it has an unknown.
    let mut stack: Vec<bool> = Vec::new();
    for node in tree.subtree(root) {
        let start = stack.len() - tree.operands(node).len();
        let mut varying = stack.drain(start..).zip(tree.operands(node)).filter(|part| part.0);
        let (first, second) = (varying.next(), varying.next());
        drop(varying);
        stack.push(match (tree.op(node), first, second) {
            (Op::Variable(variable), ..) => unknowns.binary_search(&variable).is_ok(),
            (_, None, _) => false,
            (Op::Sum, ..) => true,
            (Op::Product, Some((_, factor)), None) if !factor.inverse => true,
            _ => return false,
        });
    }
    true
}
