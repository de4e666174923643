//! The errors of the typed tensors, which need no allocation.

use crate::{Error, ErrorKind};

/// The error, with its hint wherever there is an allocator to hold one.
fn hinted(what: &'static (ErrorKind, &'static str), _hint: &'static str) -> Error {
    let error = Error::fixed(what);
    #[cfg(feature = "alloc")]
    let error = error.with_hint(_hint);
    error
}

macro_rules! refusals {
    ($($name:ident: $kind:ident, $message:literal $(, $hint:literal)?;)*) => {$(
        #[cold]
        pub(super) fn $name() -> Error {
            refusals!(@error &(ErrorKind::$kind, $message) $(, $hint)?)
        }
    )*};
    (@error $what:expr) => { Error::fixed($what) };
    (@error $what:expr, $hint:literal) => { hinted($what, $hint) };
}

refusals! {
    not_finite: Domain, "a component is NaN or infinite";
    bad_angle: Domain, "the angle is NaN or infinite";
    overflow: Overflow, "a component of the result is too large for its number type";
    zero_vector: Domain, "a zero vector has no direction";
    singular: Domain, "the dyad is singular, or within rounding of it";
    asymmetric: Domain, "the dyad is not symmetric",
        "if the difference is noise, take its `symmetric_part` first";
    not_converged: NotConverged, "the principal values did not converge";
    not_unit: Definition, "an axis of the basis is not of unit length",
        "`Basis::orthonormalize` makes a basis from rounded or measured axes";
    not_perpendicular: Definition, "two axes of the basis are not perpendicular",
        "`Basis::orthonormalize` makes a basis from rounded or measured axes";
    left_handed: Definition, "the basis is left-handed", "reverse one axis, or swap two";
    dependent: Definition, "the vectors are not linearly independent";
    not_unit_quaternion: Definition, "the quaternion is not of unit length",
        "divide it by its norm";
}
