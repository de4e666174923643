//! Adaptive quadrature.
//!
//! The range is cut into panels, and the worst is halved until the error is small. Towards each
//! limit and towards zero the first panels shrink geometrically, because that is where transients
//! and singularities are, at scales that nothing announces. Where such a march cannot arrive, at a
//! pole or at infinity, its panels form a series whose rest is summed, or found to diverge.

use alloc::collections::BinaryHeap;
use alloc::format;
use alloc::string::String;
use alloc::vec::Vec;
use core::cell::Cell;

use super::Sampler;
use super::panel::{NODES, Panel};
use crate::function::series::Approx;
use crate::{Error, ErrorKind};

/// The error to aim for, and the largest to accept, beside the integral of the absolute value.
const TARGET: f64 = 1e-13;
const TOLERANCE: f64 = 1e-6;

const MAX_HALVINGS: usize = 40_000;

/// How far a march goes even if it finds nothing: a factor of 2⁶⁰.
const MIN_REACH: f64 = 1e18;

pub struct Quadrature<'a> {
    function: Sampler<'a>,
    show: &'a dyn Fn(f64) -> String,
    /// The samples left to all the integrals that are nested together.
    budget: &'a Cell<u32>,
    /// How many integrals are nested. Their costs multiply, so each then explores less.
    depth: usize,
    panels: Vec<Panel>,
    mass: f64,
    /// The extrapolated ends.
    rest: Approx,
}

impl<'a> Quadrature<'a> {
    pub const BUDGET: u32 = 400_000_000;

    pub fn new(
        function: Sampler<'a>,
        show: &'a dyn Fn(f64) -> String,
        budget: &'a Cell<u32>,
        depth: usize,
    ) -> Self {
        Self { function, show, budget, depth, panels: Vec::new(), mass: 0.0, rest: Approx::ZERO }
    }

    /// The integral from the first of `edges` to the last. The function may jump at the others.
    pub fn over(mut self, edges: &[f64]) -> Result<Approx, Error> {
        let (from, to) = (edges[0], edges[edges.len() - 1]);
        let mut edges = edges.to_vec();
        if from < 0.0 && 0.0 < to && (self.depth == 1 || !(to - from).is_finite()) {
            edges.push(0.0);
        }
        edges.retain(|edge| edge.is_finite());
        edges.sort_by(f64::total_cmp);
        // Any finite place will do to start a march to infinity: other marches look inwards.
        let beyond = |edge: f64| edge.abs().clamp(1.0, f64::MAX / 8.0);
        let (low, high) = (edges[0], edges[edges.len() - 1]);
        let outwards = [(from, low - beyond(low)), (to, high + beyond(high))];
        let outwards = outwards.into_iter().filter(|(limit, _)| limit.is_infinite());
        edges.extend(outwards.clone().map(|(_, pivot)| pivot));
        edges.sort_by(f64::total_cmp);
        edges.dedup();

        let parts = if self.depth == 1 { 32_usize.div_ceil(edges.len() - 1).max(2) } else { 1 };
        let mut marches = Vec::new();
        for piece in edges.windows(2) {
            let explored = |edge: f64| {
                let explores = self.depth == 1 || !(to - from).is_finite();
                [from, to, 0.0].contains(&edge) && (explores || (self.function)(edge).is_err())
            };
            let (start, end) = (piece[0], piece[1]);
            // A march needs room among the floats.
            let roomy = end - start > 1e-11 * start.abs().max(end.abs());
            let [first, last] = [start, end].map(|edge| roomy && explored(edge));
            let parts = if first || last { parts.max(2) } else { parts };
            let place = |part: usize| match part {
                // The value at a break may belong to the piece next to it.
                0 if start != from => start.next_up(),
                0 => start,
                _ if part == parts && end != to => end.next_down(),
                _ if part == parts => end,
                _ => start + (end - start) / parts as f64 * part as f64,
            };
            for part in usize::from(first)..parts - usize::from(last) {
                self.add(place(part), place(part + 1))?;
            }
            marches.extend(first.then(|| (place(1), start)));
            marches.extend(last.then(|| (place(parts - 1), end)));
        }
        for (start, goal) in
            marches.into_iter().chain(outwards.map(|(limit, pivot)| (pivot, limit)))
        {
            self.march(start, goal)?;
        }
        self.refine()
    }

    fn panel(&self, start: f64, end: f64) -> Result<Panel, Error> {
        let Some(left) = self.budget.get().checked_sub(NODES as u32) else {
            let message = format!("the integral does not converge in {} samples", Self::BUDGET);
            return Err(Error::new(ErrorKind::NotConverged, message));
        };
        self.budget.set(left);
        Panel::new(self.function, start.min(end), start.max(end))
    }

    fn add(&mut self, start: f64, end: f64) -> Result<Panel, Error> {
        let panel = self.panel(start, end)?;
        self.mass += panel.mass;
        self.panels.push(panel);
        Ok(panel)
    }

    /// Covers the way from `start` to `goal` with panels in geometric progression.
    fn march(&mut self, start: f64, goal: f64) -> Result<(), Error> {
        let at_goal = goal.is_finite().then(|| (self.function)(goal).ok()).flatten();
        // A series to be summed needs accurate terms, and so narrower panels.
        let ratio: f64 = if at_goal.is_some() { 16.0 } else { 4.0 };
        let (mut here, mut reach, mut terms) = (start, 1.0, Vec::<Panel>::new());
        loop {
            let next = if goal.is_finite() { goal + (here - goal) / ratio } else { here * ratio };
            if (next - goal).abs() < (1e-13 * goal.abs()).clamp(1e-305, f64::MAX)
                || next.abs() > 1e305
            {
                break;
            }
            let negligible = |share: f64, mass: f64| {
                let bound = at_goal.map_or(0.0, |value| (value.value * (here - goal)).abs());
                terms.last().is_some_and(|last| last.mass.max(bound) < share * mass)
            };
            if reach > MIN_REACH && negligible(f64::EPSILON, self.mass) {
                break;
            }
            let spent = negligible(1e-11, self.mass);
            match self.add(here, next) {
                Ok(panel) => terms.push(panel),
                // Formulas such as x³/(eˣ − 1) break down in rounding long after they have faded.
                Err(_) if spent => return self.extrapolate(&terms, goal),
                Err(error) if terms.len() > 8 && !fades(&terms) => {
                    let broke = error.kind() == ErrorKind::Domain && at_goal.is_none();
                    return Err(if broke && reach > MIN_REACH {
                        self.diverges(goal)
                    } else {
                        error
                    });
                }
                Err(error) => return Err(error),
            }
            (here, reach) = (next, reach * ratio);
        }
        match at_goal {
            Some(_) => self.add(here, goal).map(drop),
            None => self.extrapolate(&terms, goal),
        }
    }

    /// Adds the rest of a march's series, taking it to be geometric.
    fn extrapolate(&mut self, terms: &[Panel], goal: f64) -> Result<(), Error> {
        let rest = match terms {
            [.., last] if last.mass == 0.0 => Approx::ZERO,
            [.., last] if last.mass < 1e-11 * self.mass && fades(terms) => {
                let ratio = last.mass / terms[terms.len() - 2].mass;
                Approx { value: 0.0, error: 2.0 * last.mass / (1.0 - ratio) }
            }
            [.., a, b, c] if fades(terms) => {
                let after = |a: &Panel, b: &Panel| b.value * (b.value / (a.value - b.value));
                let (value, earlier) = (after(b, c), after(a, b) - c.value);
                // A drifting ratio goes on drifting for as many terms as the rest takes to fade.
                let length = 1.0 / (1.0 - c.mass / b.mass);
                let error = 4.0 * length * ((value - earlier).abs() + c.error * length);
                Approx { value, error }
            }
            _ => return Err(self.diverges(goal)),
        };
        if !rest.is_finite() || rest.error > TOLERANCE * (self.mass + rest.value.abs()) {
            return Err(self.diverges(goal));
        }
        self.rest = self.rest + rest;
        self.mass += rest.value.abs();
        Ok(())
    }

    fn diverges(&self, goal: f64) -> Error {
        let place = match goal {
            f64::INFINITY => "∞".into(),
            f64::NEG_INFINITY => "-∞".into(),
            _ => (self.show)(goal),
        };
        let message = format!("the integral diverges, or converges too slowly, towards {place}");
        Error::new(ErrorKind::NotConverged, message)
    }

    fn refine(mut self) -> Result<Approx, Error> {
        let limit = self.panels.len() + MAX_HALVINGS;
        let mut panels = BinaryHeap::from(core::mem::take(&mut self.panels));
        // A running total would keep the rounding of the large errors that it once held.
        let total =
            |panels: &BinaryHeap<Panel>, part: fn(&Panel) -> f64| panels.iter().map(part).sum();
        let mass =
            |panels: &BinaryHeap<Panel>| self.rest.value.abs() + total(panels, |panel| panel.mass);
        while panels.len() < limit {
            let (reducible, goal): (f64, f64) =
                (total(&panels, |panel| panel.reducible), TARGET * mass(&panels));
            if reducible <= goal || !goal.is_finite() {
                break;
            }
            let share = goal / panels.len() as f64;
            for _ in 0..panels.len().div_ceil(8) {
                let Some(&worst) = panels.peek().filter(|worst| worst.reducible >= share) else {
                    break;
                };
                let middle = worst.start.midpoint(worst.end);
                panels.pop();
                if worst.start < middle && middle < worst.end {
                    panels
                        .extend([self.panel(worst.start, middle)?, self.panel(middle, worst.end)?]);
                } else {
                    panels.push(Panel { reducible: 0.0, ..worst });
                }
            }
        }
        let (mass, error) = (mass(&panels), self.rest.error + total(&panels, |panel| panel.error));
        let worst = panels.iter().max_by(|a, b| a.error.total_cmp(&b.error));
        if let Some(worst) = worst.filter(|_| error > TOLERANCE * mass) {
            let place = (self.show)(worst.start.midpoint(worst.end));
            let cause = "the function has a pole there, or is too noisy or oscillates too fast";
            let message = format!("the integral does not converge near {place}: {cause}");
            return Err(Error::new(ErrorKind::NotConverged, message));
        }
        let value = compensated_sum(panels.iter().map(|panel| panel.value)) + self.rest.value;
        Ok(Approx::rounded(value, error))
    }
}

/// Whether the last terms of a march are getting smaller.
fn fades(terms: &[Panel]) -> bool {
    matches!(terms, [.., before, last] if last.mass < 0.999 * before.mass)
}

/// Neumaier's sum, whose rounding does not grow with the number of terms.
fn compensated_sum(terms: impl Iterator<Item = f64>) -> f64 {
    let (sum, lost) = terms.fold((0.0_f64, 0.0), |(sum, lost), term| {
        let (large, small) = if sum.abs() >= term.abs() { (sum, term) } else { (term, sum) };
        (sum + term, lost + ((large - (sum + term)) + small))
    });
    sum + lost
}
