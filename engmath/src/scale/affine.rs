//! The map from the readings of one interval scale to those of another.

use engmath_shared::Multiplier;

use crate::Factor;
use crate::table::Signed;

/// `(x + before) × factor + after`, where at most one of the offsets is not zero.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Affine {
    pub(crate) before: Signed,
    pub(crate) factor: Factor,
    pub(crate) after: Signed,
}

impl Affine {
    /// Each scale is given by its step and its origin. `None` if a factor overflows.
    pub(crate) const fn between(from: (Factor, Signed), to: (Factor, Signed)) -> Option<Self> {
        let Some(gap) = from.1.checked_sub(to.1) else { return None };
        let (Some(before), Some(factor), Some(after)) = (
            gap.checked_mul(from.0.recip()),
            from.0.checked_div(to.0),
            gap.checked_mul(to.0.recip()),
        ) else {
            return None;
        };
        // The offset goes where it is exact: °C × 9/5 + 32, but (°F − 32) × 5/9.
        Some(if is_exact_float(before) && !is_exact_float(after) {
            Self { before, factor, after: Signed::Zero }
        } else {
            Self { before: Signed::Zero, factor, after }
        })
    }
}

const fn is_exact_float(offset: Signed) -> bool {
    match offset.magnitude() {
        Some(size) => matches!(Multiplier::new(size), Multiplier::Identity | Multiplier::Times(_)),
        None => true,
    }
}
