//! The solver.
//!
//! `plan` orders the equations into blocks. `search` goes through them: `single` solves a block of
//! one unknown and `newton` a larger one, each returning only roots that it has verified. When a
//! later statement rejects a root, the search goes back and takes the next. `explain` words the
//! errors and notes.

mod explain;
mod linear;
mod newton;
mod plan;
mod polynomial;
mod rearrange;
mod scan;
mod search;
mod single;
mod start;

use alloc::{vec, vec::Vec};

use self::newton::Newton;
use self::plan::Structure;
use self::search::Search;
pub(crate) use self::search::holds;
use super::check::Analysis;
use super::evaluate::Evaluator;
use super::tree::Relation;
use super::{Model, Note};
use crate::Error;

/// Verified values for the unknowns of a block, with their likely errors.
#[derive(Clone)]
struct Root {
    values: Vec<f64>,
    noise: Vec<f64>,
}

impl Root {
    fn assign(&self, evaluator: &mut Evaluator<'_>, unknowns: &[usize]) {
        for (at, &variable) in unknowns.iter().enumerate() {
            evaluator.variables[variable] = self.values[at];
            evaluator.noise[variable] = self.noise[at];
        }
    }

    fn is_same(&self, other: &Self) -> bool {
        (0..self.values.len()).all(|at| {
            let (a, b) = (self.values[at], other.values[at]);
            (a - b).abs() <= 1e-9 * a.abs() + 4.0 * (self.noise[at] + other.noise[at])
        })
    }
}

/// What solving a block gives.
enum Outcome {
    Roots(Vec<Root>),
    /// The equations hold for many values of these variables. If they are linear, here is one root.
    Free(Vec<usize>, Option<Root>),
    /// The equation at this place in the block cannot hold.
    NoRoot(usize),
    NotFound,
}

/// All that the equations determine.
pub(crate) struct Solved {
    /// In standard units; NaN for a variable that is not determined.
    pub(crate) values: Vec<f64>,
    pub(crate) noise: Vec<f64>,
    pub(crate) notes: Vec<Note>,
    /// Why some variables have no value.
    pub(crate) underdetermined: Option<Error>,
}

/// Solves a model whose dimensions are consistent, as far as it is determined. The notes are on
/// the `wanted` variables, or else on all.
pub(crate) fn solve(
    model: &Model,
    analysis: &Analysis,
    wanted: Option<&[usize]>,
) -> Result<Solved, Error> {
    let (tree, statements) = (&model.tree, &model.statements);
    let binding: Vec<usize> =
        (0..statements.len()).filter(|&at| statements[at].relation.constrains()).collect();
    let mut equations = binding.clone();
    equations.retain(|&at| statements[at].relation == Relation::Equal);
    // Where equations compete, a given value is used and the other is checked against it.
    equations.sort_by_key(|&at| model.given(&statements[at]).is_none());
    let variables = statements.iter().map(|statement| tree.variables_in(statement.root)).collect();
    let structure = Structure::new(variables, tree.variables.len(), &equations);
    let is_spare = |&at: &usize| !structure.is_solved_for_a_variable(at);
    let spare: Vec<usize> = equations.iter().copied().filter(is_spare).collect();

    let mut stuck = vec![false; tree.variables.len()];
    let mut search = Search::new(model, analysis, &structure);
    search.run(structure.blocks(&binding, &spare, &stuck))?;
    let is_open = |search: &Search<'_>, at: usize| {
        structure.variables[at].iter().any(|&one| search.evaluator.variables[one].is_nan())
    };
    if spare.iter().any(|&at| is_open(&search, at)) {
        stuck = search.evaluator.variables.iter().map(|value| value.is_nan()).collect();
        search = Search::new(model, analysis, &structure);
        search.run(structure.blocks(&binding, &spare, &stuck))?;
    }
    let notes = search.notes(wanted);

    // The structure alone cannot tell that `x + y = 1` and `x + y + z = 3` determine `z`.
    equations.retain(|&at| is_open(&search, at));
    let mut open: Vec<usize> = (0..stuck.len()).collect();
    open.retain(|&variable| search.evaluator.variables[variable].is_nan());
    let roots: Vec<usize> = equations.iter().map(|&at| statements[at].root).collect();
    if !roots.is_empty() {
        let mut free = open.clone();
        match Newton::new(&mut search.evaluator, &roots, &open).solve_linear()? {
            Some(Outcome::NoRoot(row)) => return Err(search.no_root(&equations, &open, row)),
            Some(Outcome::Free(variables, Some(root))) => {
                root.assign(&mut search.evaluator, &open);
                free = variables;
            }
            _ => {}
        }
        free.iter().for_each(|&variable| search.evaluator.variables[variable] = f64::NAN);
        open = free;
        for &at in &binding {
            if !is_open(&search, at) && !holds(&mut search.evaluator, &statements[at]) {
                return Err(search.violation(at));
            }
        }
    }
    let underdetermined = (!open.is_empty()).then(|| search.underdetermined(&open));
    let Evaluator { variables: values, noise, .. } = search.evaluator;
    Ok(Solved { values, noise, notes, underdetermined })
}
