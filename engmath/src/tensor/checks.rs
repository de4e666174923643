//! Bounds whose only job is to word a compiler error about frames, sizes and orders.
//!
//! Those of methods stand on a parameter that only the argument can settle. Otherwise rustc would
//! infer the frame before it saw the argument, and report a bare mismatch of types.

#![allow(missing_docs, reason = "the bounds cannot be named from outside")]

use super::{Axes, Frame};
use crate::Dimension;
use crate::dimension::SystemOf;

/// A size belongs to a frame, so one check covers both and a mistake gives one error.
#[diagnostic::on_unimplemented(
    message = "cannot combine the frame `{Self}`, of `{S}`, with the frame `{G}`, of `{T}`",
    label = "both sides must have the same frame and size",
    note = "between frames of one size, `FrameChange::apply` brings a tensor across"
)]
pub trait SameFrame<G, S, T> {}

#[diagnostic::do_not_recommend]
impl<F: Frame, S, T> SameFrame<F, S, T> for F {}

#[diagnostic::on_unimplemented(
    message = "cannot combine a tensor of `{Self}` with a tensor of `{O}`",
    label = "both sides must have the same order"
)]
pub trait SameOrder<O> {}

#[diagnostic::do_not_recommend]
impl<O> SameOrder<O> for O {}

#[diagnostic::on_unimplemented(
    message = "no frame change leads from a frame of `{Self}` to a frame of `{S}`",
    label = "both frames must have the same size"
)]
pub trait SameSize<S> {}

#[diagnostic::do_not_recommend]
impl<S> SameSize<S> for S {}

#[diagnostic::on_unimplemented(
    message = "cannot combine the frame `{F}` with the frame `{G}`",
    label = "both sides must have the same frame",
    note = "between frames of one size, `FrameChange::apply` brings a tensor across"
)]
pub trait InFrame<F, G> {}

#[diagnostic::do_not_recommend]
impl<T, F> InFrame<F, F> for T {}

#[diagnostic::on_unimplemented(
    message = "cannot mix quantities of the systems `{S}` and `{Self}`",
    label = "these are stored in different systems of units",
    note = "bring one into the other's system with `.convert()`"
)]
pub trait Joins<S> {
    type Checked<B: Dimension<System = Self>>: Dimension<System = S>;
}

#[diagnostic::do_not_recommend]
impl<S> Joins<S> for S {
    type Checked<B: Dimension<System = S>> = B;
}

/// The argument's dimension `B`, once it is known to be in the system of `D`.
pub type Checked<B, D> = <SystemOf<B> as Joins<SystemOf<D>>>::Checked<B>;

#[diagnostic::on_unimplemented(
    message = "this frame change starts from the frame `{A}`, not from `{F}`",
    label = "the frames must meet",
    note = "`inverse` leads the other way, and `then` joins two changes"
)]
pub trait Starts<A, F> {}

#[diagnostic::do_not_recommend]
impl<T, F> Starts<F, F> for T {}

#[diagnostic::on_unimplemented(
    message = "a frame of `{Self}` has no axis called {AXIS}",
    label = "x and y need a frame of 2 or 3 axes, and z a frame of 3"
)]
pub trait HasAxis<const AXIS: char> {}

macro_rules! named_axes {
    ($($size:literal $axis:literal,)*) => {$(
        #[diagnostic::do_not_recommend]
        impl HasAxis<$axis> for Axes<$size> {}
    )*};
}

named_axes!(2 'x', 2 'y', 3 'x', 3 'y', 3 'z',);
