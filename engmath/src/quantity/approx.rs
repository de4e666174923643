//! The `approx` traits. They use one type for absolute and relative tolerances, so both are numbers.

use approx::{AbsDiffEq, RelativeEq, UlpsEq};

use super::Quantity;

/// `epsilon` is a number of the standard unit.
impl<D, V: AbsDiffEq> AbsDiffEq for Quantity<D, V> {
    type Epsilon = V::Epsilon;

    fn default_epsilon() -> V::Epsilon {
        V::default_epsilon()
    }

    fn abs_diff_eq(&self, other: &Self, epsilon: V::Epsilon) -> bool {
        self.value.abs_diff_eq(&other.value, epsilon)
    }
}

impl<D, V: RelativeEq> RelativeEq for Quantity<D, V> {
    fn default_max_relative() -> V::Epsilon {
        V::default_max_relative()
    }

    fn relative_eq(&self, other: &Self, epsilon: V::Epsilon, max_relative: V::Epsilon) -> bool {
        self.value.relative_eq(&other.value, epsilon, max_relative)
    }
}

impl<D, V: UlpsEq> UlpsEq for Quantity<D, V> {
    fn default_max_ulps() -> u32 {
        V::default_max_ulps()
    }

    fn ulps_eq(&self, other: &Self, epsilon: V::Epsilon, max_ulps: u32) -> bool {
        self.value.ulps_eq(&other.value, epsilon, max_ulps)
    }
}
