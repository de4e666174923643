//! One exponent: a typenum integer that counts twelfths.

use super::layer::Family;
use super::mark::{Mark, Unmarked};
use super::power::{Int, Multiple};
use super::spelling::{Base, Factors, Fraction, Ratio, Unspellable};
use super::trie::{Miss, Node};
use super::vector::Vector;

/// The arithmetic of exponents. Every operation is total: see [`OutOfRange`].
pub trait Exp {
    const TWELFTHS: i16;
    /// Moves `R` by whole steps and then by twelfths, so a small sum takes few projections.
    type Plus<R: Exp>: Exp;
    type Neg: Exp;
    /// One more.
    type Up: Exp;
    /// One less.
    type Down: Exp;
    /// A twelfth more.
    type Tick: Exp;
    type Half: Exp;
    type Third: Exp;
    type Fifth: Exp;
    /// The node that this exponent leads to from `N`.
    type Pick<S: Family, N: Node<S>>: Node<S>;
    /// The list `A` with this power of `B` added, unless the power is zero.
    type Push<S: Family, B: Base<System = S>, A: Factors<S>>: Factors<S>;
}

/// The result of an operation that leaves the table. Every further operation keeps it.
#[derive(Debug)]
pub enum OutOfRange {}

impl Exp for OutOfRange {
    // Never read: the dimension that holds it fails its own check first.
    const TWELFTHS: i16 = i16::MAX;
    type Plus<R: Exp> = Self;
    type Neg = Self;
    type Up = Self;
    type Down = Self;
    type Tick = Self;
    type Half = Self;
    type Third = Self;
    type Fifth = Self;
    type Pick<S: Family, N: Node<S>> = Miss;
    type Push<S: Family, B: Base<System = S>, A: Factors<S>> = Unspellable;
}

// Implements `Exp` and `Fraction` for every exponent in range, and `Multiple` for every power.
engmath_macros::exponent_table!();
