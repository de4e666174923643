//! One exponent: a typenum integer, or [`Mixed`] for an integer and some twelfths.
//!
//! A table with a row for every twelfth would be simpler, but takes four times as long to compile.

use core::marker::PhantomData;

use super::layer::Family;
use super::mark::{Mark, Unmarked};
use super::power::{Int, Multiple};
use super::spelling::{Fraction, Ratio, Spelling, Unspellable};
use super::trie::{Miss, Node};
use super::vector::Vector;

/// The arithmetic of exponents. Every operation is total: see `OutOfRange`.
pub trait Exp {
    const TWELFTHS: i16;
    /// Moves `R` one step at a time, so a small sum takes few projections.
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
    type Spelling: Spelling;
}

/// An integer, as the floor of a [`Mixed`] exponent.
pub trait Whole: Exp {
    type Next: Whole;
    type Previous: Whole;
    /// The floor of a fraction's negation: `-1 - Self`.
    type Mirror: Whole;
    /// A fifth of `Self` and `P` twelfths.
    type FifthWith<P: Part>: Exp;
    // The spelling with one to eleven twelfths added.
    type With1: Spelling;
    type With2: Spelling;
    type With3: Spelling;
    type With4: Spelling;
    type With5: Spelling;
    type With6: Spelling;
    type With7: Spelling;
    type With8: Spelling;
    type With9: Spelling;
    type With10: Spelling;
    type With11: Spelling;
}

/// One to eleven twelfths.
pub trait Part {
    const TWELFTHS: i16;
    type AddTo<R: Exp>: Exp;
    /// `W` and one twelfth more than this.
    type TickOn<W: Whole>: Exp;
    /// What is missing from one.
    type Complement: Part;
    type Half: Exp;
    type Third: Exp;
    // A fifth of this with zero to four added.
    type Fifth0: Exp;
    type Fifth1: Exp;
    type Fifth2: Exp;
    type Fifth3: Exp;
    type Fifth4: Exp;
    /// One `Tick` down the trie for each twelfth.
    type Descend<S: Family, N: Node<S>>: Node<S>;
    type SpellingOn<W: Whole>: Spelling;
}

/// The exponent `W + P / 12`.
#[derive(Debug)]
pub struct Mixed<W, P>(PhantomData<(W, P)>);

impl<W: Whole, P: Part> Exp for Mixed<W, P> {
    const TWELFTHS: i16 = W::TWELFTHS + P::TWELFTHS;
    type Plus<R: Exp> = W::Plus<P::AddTo<R>>;
    type Neg = Mixed<W::Mirror, P::Complement>;
    type Up = Mixed<W::Next, P>;
    type Down = Mixed<W::Previous, P>;
    type Tick = P::TickOn<W>;
    type Half = <W::Half as Exp>::Plus<P::Half>;
    type Third = <W::Third as Exp>::Plus<P::Third>;
    type Fifth = W::FifthWith<P>;
    type Pick<S: Family, N: Node<S>> = W::Pick<S, P::Descend<S, N>>;
    type Spelling = P::SpellingOn<W>;
}

/// The result of an operation that leaves the table. Every further operation keeps it.
#[derive(Debug)]
pub enum OutOfRange {}

impl Exp for OutOfRange {
    // Never read: the dimension that holds it fails its own check first.
    const TWELFTHS: i16 = 0;
    type Plus<R: Exp> = Self;
    type Neg = Self;
    type Up = Self;
    type Down = Self;
    type Tick = Self;
    type Half = Self;
    type Third = Self;
    type Fifth = Self;
    type Pick<S: Family, N: Node<S>> = Miss;
    type Spelling = Unspellable;
}

// Implements `Exp` and `Whole` for the integers, `Part` for the twelfths, `Fraction` for every
// exponent in range, and `Multiple` for every power.
engmath_macros::exponent_table!();
