//! The `approx` traits, for tensors and positions.

use approx::{AbsDiffEq, RelativeEq};

use super::{Component, Frame, Order, Position, Tensor, TensorOrder, kernels};

/// Every component must be within `epsilon`, a number of the standard unit.
impl<D, F: Frame, const K: usize, V: Component> AbsDiffEq for Tensor<D, F, K, V>
where
    Order<K>: TensorOrder,
{
    type Epsilon = V;

    fn default_epsilon() -> V {
        V::ROUNDING
    }

    fn abs_diff_eq(&self, other: &Self, epsilon: V) -> bool {
        self.flat().iter().zip(other.flat()).all(|(&a, &b)| a == b || (a - b).abs() <= epsilon)
    }
}

/// The tolerance is relative to the largest component, so that what rounding leaves in place of a
/// zero does not count as different.
impl<D, F: Frame, const K: usize, V: Component> RelativeEq for Tensor<D, F, K, V>
where
    Order<K>: TensorOrder,
{
    fn default_max_relative() -> V {
        V::ROUNDING
    }

    fn relative_eq(&self, other: &Self, epsilon: V, max_relative: V) -> bool {
        match (kernels::largest(self.flat()), kernels::largest(other.flat())) {
            (Ok(a), Ok(b)) => self.abs_diff_eq(other, epsilon.max(a.max(b) * max_relative)),
            _ => self == other,
        }
    }
}

/// As for the radius vectors.
impl<D, F: Frame, V: Component> AbsDiffEq for Position<D, F, V> {
    type Epsilon = V;

    fn default_epsilon() -> V {
        V::ROUNDING
    }

    fn abs_diff_eq(&self, other: &Self, epsilon: V) -> bool {
        self.0.abs_diff_eq(&other.0, epsilon)
    }
}

/// As for the radius vectors.
impl<D, F: Frame, V: Component> RelativeEq for Position<D, F, V> {
    fn default_max_relative() -> V {
        V::ROUNDING
    }

    fn relative_eq(&self, other: &Self, epsilon: V, max_relative: V) -> bool {
        self.0.relative_eq(&other.0, epsilon, max_relative)
    }
}
