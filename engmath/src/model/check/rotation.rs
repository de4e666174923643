//! Radians against cycles: the factor of 2π that dimensions do not show.
//!
//! Radians come and go freely (`v = ω r`), and so do cycles (`v = f λ`). What cannot be right is
//! to turn one into the other without π. So each leaf has a count of radians, cycles and π, a
//! variable takes its counts from the first requirement that gives them, and a requirement is
//! refused if it trades radians for cycles with no π to pay for it.

use alloc::collections::{BTreeSet, BinaryHeap};
use alloc::{format, vec, vec::Vec};
use core::cmp::Reverse;
use core::f64::consts::{PI, TAU};
use std::collections::HashMap;

use super::{Analysis, Leaf, Requirement};
use crate::model::Model;
use crate::model::literal::{Form, Literal};
use crate::model::tree::{Op, Statement};
use crate::model::unit::WrittenUnit;
use crate::si::dim;
use crate::{DynDimension, ErrorKind};

const FIX: &str = "an angular velocity is 2π times a frequency: write `f = w / (2*pi)`, \
    or divide by `1 [rad]` if no factor is meant";

#[derive(Clone, Copy, Default)]
struct Counts {
    radians: f64,
    cycles: f64,
    pi: f64,
    /// The cycles are from hertz, and not from 1/s, which may as well be a rate of decay.
    hertz: bool,
    /// A factor such as a radius may have used the radians up.
    lever: bool,
    /// A factor has its radians or cycles per something other than time, as rpm/V does.
    gain: bool,
    /// A unit that counts whole turns.
    turns: Option<usize>,
}

impl Counts {
    fn plus(self, other: Self, power: f64) -> Self {
        Self {
            radians: self.radians + power * other.radians,
            cycles: self.cycles + power * other.cycles,
            pi: self.pi + power * other.pi,
            hertz: self.hertz || other.hertz,
            lever: self.lever || other.lever,
            gain: self.gain || other.gain,
            turns: self.turns.or(other.turns),
        }
    }

    /// Whether π turns the radians into cycles.
    fn pays(&self) -> bool {
        self.radians * self.pi < 0.0
    }

    fn trades(&self) -> bool {
        self.radians * self.cycles < 0.0 && !self.pays()
    }

    /// These counts on a leaf of `dimension`.
    fn on(self, is_temporal: bool) -> Self {
        let counted = self.radians != 0.0 || self.cycles != 0.0;
        Self {
            lever: self.lever || (!is_temporal && !counted),
            gain: !is_temporal && counted,
            ..self
        }
    }

    fn of_unit(index: usize, written: &WrittenUnit) -> Self {
        let mut counts = Self::default();
        for (part, power) in written.unit.powers() {
            let (dimension, factor) = (part.dimension(), part.factor());
            if angular(&dimension.without_kind()).as_ref() == Some(dimension) {
                counts.radians += power.to_f64();
                let whole_turns = factor.is_some_and(|factor| {
                    factor.parts().pi != 0
                        && (factor.to_f64() > 6.0 || !dimension.is_dimensionless())
                });
                counts.turns = counts.turns.or(whole_turns.then_some(index));
            } else if *dimension == DynDimension::of::<dim::Frequency>() {
                (counts.cycles, counts.hertz) = (counts.cycles + power.to_f64(), true);
            }
        }
        if counts.radians == 0.0 && written.dimension == DynDimension::of::<dim::Frequency>() {
            counts.cycles = 1.0;
        }
        counts.on(is_temporal(&written.dimension))
    }

    fn of_literal(literal: &Literal, units: &[Self]) -> Self {
        let is_near = |target: f64| (literal.value.abs() / target - 1.0).abs() < 0.002;
        match literal.unit {
            Some(unit) => units[unit],
            None if is_near(PI) || is_near(TAU) => Self { pi: 1.0, ..Self::default() },
            None if is_near(1.0 / TAU) => Self { pi: -1.0, ..Self::default() },
            None => Self::default(),
        }
    }

    /// The kind to report a variable of `dimension` as, if the counts tell.
    fn kind(&self, dimension: &DynDimension) -> Option<DynDimension> {
        let (radians, cycles) = match self.pays() || self.cycles * self.pi > 0.0 {
            true => (self.radians + self.pi, self.cycles - self.pi),
            false => (self.radians, self.cycles),
        };
        match (radians, cycles) {
            (1.0, 0.0) => angular(dimension),
            (0.0, 1.0) if (self.hertz || self.pays()) => Some(dimension.clone()),
            (-1.0, 0.0) if *dimension == DynDimension::of::<dim::Energy>() => {
                Some(DynDimension::of::<dim::Torque>())
            }
            _ => None,
        }
    }
}

/// The kind with these exponents that counts radians.
fn angular(dimension: &DynDimension) -> Option<DynDimension> {
    use {DynDimension as D, dim::*};
    let kinds = [D::of::<Angle>(), D::of::<AngularVelocity>(), D::of::<AngularAcceleration>()];
    kinds.into_iter().find(|kind| kind.is_compatible_with(dimension))
}

/// Whether a dimension is a power of time, the zeroth included.
fn is_temporal(dimension: &DynDimension) -> bool {
    dimension.powers().iter().all(|(base, _)| *base == DynDimension::of::<dim::Time>())
}

/// Reports what confuses radians with cycles, and returns the kind of each variable that has one.
pub(super) fn check(
    model: &Model,
    analysis: &mut Analysis,
    required: &[Requirement],
    origins: &[&Statement],
) -> Vec<Option<DynDimension>> {
    let (tree, source) = (&model.tree, &model.source);
    let units: Vec<Counts> =
        tree.units.iter().enumerate().map(|(at, unit)| Counts::of_unit(at, unit)).collect();
    let mut known: Vec<Option<Counts>> = vec![None; tree.variables.len()];
    let mut kinds = vec![None; known.len()];
    let mut users = vec![Vec::new(); known.len()];
    let mut left = vec![0; required.len()];
    for (at, requirement) in required.iter().enumerate() {
        for &(leaf, _) in &requirement.product {
            match leaf {
                Leaf::Variable(variable) => {
                    users[variable].push(at);
                    left[at] += 1;
                }
                // A dimension alone says nothing of the kind, so the requirement never gets ready.
                Leaf::Literal(literal) if tree.literals[literal].form == Form::Dimension => {
                    left[at] += 2
                }
                Leaf::Literal(_) => {}
            }
        }
    }

    let (mut temporal, mut noted) = (HashMap::new(), BTreeSet::new());
    let mut ready: BinaryHeap<_> =
        (0..left.len()).filter(|&at| left[at] <= 1).map(Reverse).collect();
    while let Some(Reverse(at)) = ready.pop() {
        let (requirement, statement) = (&required[at], origins[at]);
        let (mut total, mut unknown) = (Counts::default(), None);
        for &(leaf, power) in &requirement.product {
            let own = match leaf {
                Leaf::Literal(literal) => Counts::of_literal(&tree.literals[literal], &units),
                Leaf::Variable(variable) => known[variable].unwrap_or_else(|| {
                    unknown = Some((variable, power.to_f64()));
                    Counts::default()
                }),
            };
            total = total.plus(own, power.to_f64());
        }
        let is_angle = requirement.argument_of.is_some_and(|function| function.takes_angle());
        total.radians -=
            f64::from(is_angle && (total.hertz || total.radians != 0.0 || unknown.is_some()));

        let mut shown = false;
        if let Some((variable, power)) = unknown {
            let mut counts = Counts::default().plus(total, -1.0 / power);
            let gives_angle = |side: usize| matches!(tree.op(side), Op::Call(f) if f.gives_angle());
            if tree
                .subject(statement)
                .is_some_and(|(own, side)| own == variable && gives_angle(side))
            {
                counts.radians = 1.0;
            }
            let dimension =
                &analysis.dimension(variable).cloned().unwrap_or(DynDimension::DIMENSIONLESS);
            let is_temporal =
                *temporal.entry(dimension.clone()).or_insert_with(|| is_temporal(dimension));
            kinds[variable] = counts.kind(dimension);
            let is_copy = requirement.product.len() <= 2 && power.abs() == 1.0 && counts.gain;
            shown = is_copy || (counts.radians > 0.0 && kinds[variable].is_some());
            known[variable] = Some(
                if is_temporal || is_copy { counts } else { Counts::default() }.on(is_temporal),
            );
            for &user in &users[variable] {
                left[user] -= 1;
                ready.extend((left[user] == 1).then_some(Reverse(user)));
            }
        }

        let span = tree.span(statement.root);
        let quoted = || source.quote(span.clone());
        if total.trades() {
            let is_direct =
                requirement.product.len() == 2 && total.cycles.abs() == 1.0 && !is_angle;
            if unknown.is_none() && (is_direct || (total.hertz && (!total.lever || total.gain))) {
                let message = format!(
                    "{} mixes angular velocity or angle with frequency, and would be out by a factor of 2π",
                    quoted()
                );
                analysis
                    .errors
                    .push(source.error(ErrorKind::Mismatch, span, message).with_hint(FIX));
            } else if unknown.is_none() || !is_angle {
                let message =
                    format!("{} mixes radians with cycles; check for a factor of 2π", quoted());
                analysis.notes.push(source.note(span, message));
            }
        } else if let Some(unit) = total.turns
            && total.radians != 0.0
            && !total.pays()
            && !shown
            && noted.insert(unit)
        {
            let unit = &tree.units[unit].text;
            let message =
                format!("`{unit}` enters {} in radians, so one turn counts as 2π", quoted());
            analysis.notes.push(source.note(span, message));
        }
    }
    kinds
}
