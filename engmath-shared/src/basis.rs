//! Linear dependence among dimensions, exactly, over the rationals.

use alloc::vec;
use alloc::vec::Vec;

use crate::Exponent;

/// An exponent grew too large to hold.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Overflow;

/// A growing set of linearly independent exponent vectors. Missing trailing entries are zero.
#[derive(Clone, Debug, Default)]
pub struct Basis {
    rows: Vec<Row>,
}

/// A combination of the members, in echelon form: 1 at `pivot`, 0 at every earlier row's pivot.
#[derive(Clone, Debug)]
struct Row {
    pivot: usize,
    vector: Vec<Exponent>,
    powers: Vec<Exponent>,
}

/// A vector as `residue + Σ powers[i] × member[i]`.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Reduction {
    /// The power of each member, in the order they were added.
    pub powers: Vec<Exponent>,
    /// What the members cannot express.
    pub residue: Vec<Exponent>,
}

impl Basis {
    /// The number of members.
    pub fn rank(&self) -> usize {
        self.rows.len()
    }

    /// Splits `vector` into what the members express and the rest. Both parts are linear in it.
    pub fn reduce(&self, vector: &[Exponent]) -> Result<Reduction, Overflow> {
        let mut residue = vector.to_vec();
        let mut powers = vec![Exponent::ZERO; self.rank()];
        for row in &self.rows {
            let amount = residue.get(row.pivot).copied().unwrap_or_default();
            add_multiple(&mut residue, &row.vector, -amount)?;
            add_multiple(&mut powers, &row.powers, amount)?;
        }
        Ok(Reduction { powers, residue })
    }

    /// The powers of the members whose product is `vector`, if it is composable from them.
    pub fn express(&self, vector: &[Exponent]) -> Result<Option<Vec<Exponent>>, Overflow> {
        let Reduction { powers, residue } = self.reduce(vector)?;
        Ok(residue.iter().all(|exponent| exponent.is_zero()).then_some(powers))
    }

    /// Adds `vector` as a member, or returns the powers by which the members already compose it.
    pub fn insert(&mut self, vector: &[Exponent]) -> Result<Option<Vec<Exponent>>, Overflow> {
        let Reduction { powers, residue } = self.reduce(vector)?;
        let Some(pivot) = residue.iter().position(|exponent| !exponent.is_zero()) else {
            return Ok(Some(powers));
        };
        let scale = Exponent::ONE.checked_div(residue[pivot]).ok_or(Overflow)?;
        let mut row = Row { pivot, vector: Vec::new(), powers: Vec::new() };
        add_multiple(&mut row.vector, &residue, scale)?;
        add_multiple(&mut row.powers, &powers, -scale)?;
        row.powers.push(scale);
        self.rows.push(row);
        Ok(None)
    }
}

/// `sum += times × vector`, lengthening `sum` as needed.
pub fn add_multiple(
    sum: &mut Vec<Exponent>,
    vector: &[Exponent],
    times: Exponent,
) -> Result<(), Overflow> {
    if sum.len() < vector.len() {
        sum.resize(vector.len(), Exponent::ZERO);
    }
    for (total, exponent) in sum.iter_mut().zip(vector).filter(|(_, e)| !e.is_zero()) {
        let term = exponent.checked_mul(times).ok_or(Overflow)?;
        *total = total.checked_add(term).ok_or(Overflow)?;
    }
    Ok(())
}
