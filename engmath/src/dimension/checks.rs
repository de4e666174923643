//! Bounds whose only job is to word a compiler error in the language of physics.

use super::Dimension;

/// Declares traits that hold just when `Self` is `B`.
macro_rules! equalities {
    ($($(#[$meta:meta])* $name:ident$(<$extra:ident>)?;)*) => {$(
        $(#[$meta])*
        pub trait $name<B $(, $extra)?> {}

        #[diagnostic::do_not_recommend]
        impl<A $(, $extra)?> $name<A $(, $extra)?> for A {}
    )*};
}

equalities! {
    #[diagnostic::on_unimplemented(
        message = "cannot add `{B}` to `{Self}`",
        label = "both sides must have the same dimension, kind and system"
    )]
    CanAdd;

    #[diagnostic::on_unimplemented(
        message = "cannot subtract `{B}` from `{Self}`",
        label = "both sides must have the same dimension, kind and system"
    )]
    CanSubtract;

    #[diagnostic::on_unimplemented(
        message = "cannot take the remainder of `{Self}` by `{B}`",
        label = "both sides must have the same dimension, kind and system"
    )]
    CanTakeRemainder;

    #[diagnostic::on_unimplemented(
        message = "cannot compare `{Self}` with `{B}`",
        label = "both sides must have the same dimension, kind and system"
    )]
    CanCompare;

    #[diagnostic::on_unimplemented(
        message = "`{Self}` and `{B}` are different dimensions",
        label = "a change of kind cannot change the dimension"
    )]
    CanChangeKind;

    #[diagnostic::on_unimplemented(
        message = "cannot convert `{Self}` to `{B}`",
        label = "the dimension and kind must be the same, in systems measured against each other"
    )]
    CanConvert;

    #[diagnostic::on_unimplemented(
        message = "the system `{S}` cannot express `{Self}`",
        label = "this dimension is not composable from the system's base units"
    )]
    CanExpress<S>;
}

#[diagnostic::on_unimplemented(
    message = "`{Self}` does not belong to the system `{S}`",
    label = "these quantities are stored in different systems of units",
    note = "bring one into the other's system with `.convert()`"
)]
pub trait InSystem<S>: Dimension<System = S> {}

#[diagnostic::do_not_recommend]
impl<S, D: Dimension<System = S>> InSystem<S> for D {}

/// The identity dimension itself.
#[diagnostic::on_unimplemented(
    message = "a quantity of `{Self}` is not a plain number",
    label = "only a dimensionless quantity mixes with numbers",
    note = "give the number a unit, or take the quantity's `magnitude` in a unit"
)]
pub trait IsNumber: Dimension {}

/// What a transcendental function takes: a number or an angle.
#[diagnostic::on_unimplemented(
    message = "this function takes a dimensionless quantity or an angle, not `{Self}`",
    label = "divide by a quantity of the same dimension first"
)]
pub trait IsArgument: Dimension {}
