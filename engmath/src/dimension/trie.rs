//! The trie that leads from exponents to a name.

use core::marker::PhantomData;

use super::Dimension;
use super::layer::Family;
use super::spelling::{Bases, Factors};
use super::vector::Vector;

/// A node of a trie of the system `S`.
///
/// Whole exponents from −3 to 3 take one step. A larger one takes `Far` for each 3 it sheds, and
/// a fractional one takes `Tick` for each twelfth above its floor, so any exponent has a path.
pub trait Node<S: Family> {
    type N3: Node<S>;
    type N2: Node<S>;
    type N1: Node<S>;
    type Z0: Node<S>;
    type P1: Node<S>;
    type P2: Node<S>;
    type P3: Node<S>;
    type Far: Node<S>;
    type Tick: Node<S>;
    /// The name of a vector that ends here.
    type Here: Outcome<S>;
}

/// The end of a walk: a [`Hit`] or a [`Miss`].
pub trait Outcome<S: Family> {
    type OrElse<O: Outcome<S>>: Outcome<S>;
    type Or<D: Dimension<System = S>>: Dimension<System = S>;
    type OrSpell<V: Vector, B: Bases<S>>: Dimension<System = S>;
}

/// The outcome of walking the trie `N` by the vector `V`.
pub type Search<S, N, V> = <<V as Vector>::Walk<S, N> as Node<S>>::Here;

/// No name lies this way.
#[derive(Debug)]
pub enum Miss {}

/// The name `D`, which further zeros do not change.
#[derive(Debug)]
pub struct Hit<D>(PhantomData<D>);

macro_rules! dead_end {
    () => {
        type N3 = Miss;
        type N2 = Miss;
        type N1 = Miss;
        type Z0 = Self;
        type P1 = Miss;
        type P2 = Miss;
        type P3 = Miss;
        type Far = Miss;
        type Tick = Miss;
        type Here = Self;
    };
}

impl<S: Family> Node<S> for Miss {
    dead_end!();
}

impl<S: Family, D: Dimension<System = S>> Node<S> for Hit<D> {
    dead_end!();
}

impl<S: Family> Outcome<S> for Miss {
    type OrElse<O: Outcome<S>> = O;
    type Or<D: Dimension<System = S>> = D;
    type OrSpell<V: Vector, B: Bases<S>> = <V::Spell<S, B, ()> as Factors<S>>::Done;
}

impl<S: Family, Name: Dimension<System = S>> Outcome<S> for Hit<Name> {
    type OrElse<O: Outcome<S>> = Self;
    type Or<D: Dimension<System = S>> = Name;
    type OrSpell<V: Vector, B: Bases<S>> = Name;
}
