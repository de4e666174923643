//! The exponents that are exact fractions. Only to those can a dimension be raised.

use alloc::{vec, vec::Vec};
use std::collections::HashMap;

use crate::Exponent;
use crate::model::tree::{Op, Relation, Statement, Tree};

/// The exact exponent of each power that has one.
pub(crate) struct Exponents(HashMap<usize, Exponent>);

impl Exponents {
    /// An exponent may use variables that equations such as `n = 1.4` define.
    pub(crate) fn new(tree: &Tree, statements: &[Statement]) -> Self {
        let powers = || (0..tree.len()).filter(|&node| tree.op(node) == Op::Power);
        let mut known = vec![None; tree.variables.len()];
        if powers().any(|node| tree.occurrences(tree.ends(node)[1]).next().is_some()) {
            define(tree, statements, &mut known);
        }
        let exact = |node: usize| Some((node, fraction(tree, tree.ends(node)[1], &known)?));
        Self(powers().filter_map(exact).collect())
    }

    pub(crate) fn of(&self, power: usize) -> Option<Exponent> {
        self.0.get(&power).copied()
    }
}

/// Evaluates each `variable = expression` once the variables in the expression are known.
fn define(tree: &Tree, statements: &[Statement], known: &mut [Option<Exponent>]) {
    let equations = statements.iter().filter(|statement| statement.relation == Relation::Equal);
    let sides = equations.map(|statement| tree.ends(statement.root));
    let definitions: Vec<(usize, usize)> = sides
        .flat_map(|[left, right]| [(left, right), (right, left)])
        .filter_map(|(side, other)| Some((tree.as_variable(side)?, other)))
        .collect();
    let mut users = vec![Vec::new(); known.len()];
    let mut missing = vec![0; definitions.len()];
    for (definition, &(_, expression)) in definitions.iter().enumerate() {
        for variable in tree.occurrences(expression) {
            users[variable].push(definition);
            missing[definition] += 1;
        }
    }
    let mut ready: Vec<usize> = (0..missing.len()).rev().filter(|&at| missing[at] == 0).collect();
    while let Some(definition) = ready.pop() {
        let (variable, expression) = definitions[definition];
        let (None, Some(value)) = (known[variable], fraction(tree, expression, known)) else {
            continue;
        };
        known[variable] = Some(value);
        for &user in &users[variable] {
            missing[user] -= 1;
            ready.extend((missing[user] == 0).then_some(user));
        }
    }
}

fn fraction(tree: &Tree, root: usize, known: &[Option<Exponent>]) -> Option<Exponent> {
    let mut stack: Vec<Exponent> = Vec::new();
    for node in tree.subtree(root) {
        let values = stack.split_off(stack.len() - tree.operands(node).len());
        let mut parts = values.iter().copied().zip(tree.operands(node));
        stack.push(match tree.op(node) {
            Op::Literal(literal) => tree.literals[literal].fraction(tree)?,
            Op::Variable(variable) => known[variable]?,
            Op::Sum => parts.try_fold(Exponent::ZERO, |sum, (term, operand)| {
                sum.checked_add(if operand.inverse { -term } else { term })
            })?,
            Op::Product => parts.try_fold(Exponent::ONE, |product, (factor, operand)| {
                if operand.inverse {
                    product.checked_div(factor)
                } else {
                    product.checked_mul(factor)
                }
            })?,
            Op::Power if values[1].is_integer() => {
                let (base, times) = (values[0], values[1].numerator());
                let raise = |part: i32| i64::from(part).checked_pow(times.unsigned_abs());
                let (above, below) = (raise(base.numerator())?, raise(base.denominator())?);
                if times < 0 { Exponent::new(below, above)? } else { Exponent::new(above, below)? }
            }
            Op::Power | Op::Call(_) => return None,
        });
    }
    stack.pop()
}
