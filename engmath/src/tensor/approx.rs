//! The traits of `approx` 0.5 and 0.7, for tensors and positions.

use super::{Component, Frame, Order, Position, Tensor, TensorOrder, kernels};

macro_rules! for_version {
    ($approx:ident {$($extra:tt)*}) => {
        /// Every component must be within `epsilon`, a number of the standard unit that is zero
        /// unless given.
        impl<D, F: Frame, const K: usize, V: Component> ::$approx::AbsDiffEq for Tensor<D, F, K, V>
        where
            Order<K>: TensorOrder,
        {
            type Epsilon = V;

            fn default_epsilon() -> V {
                V::ZERO
            }

            fn abs_diff_eq(&self, other: &Self, epsilon: V) -> bool {
                self.flat().iter().zip(other.flat()).all(|(&a, &b)| a == b || (a - b).abs() <= epsilon)
            }
        }

        /// The tolerance is relative to the largest component, so that what rounding leaves in place of a
        /// zero does not count as different.
        impl<D, F: Frame, const K: usize, V: Component> ::$approx::RelativeEq for Tensor<D, F, K, V>
        where
            Order<K>: TensorOrder,
        {
            $($extra)*

            fn default_max_relative() -> V {
                V::ROUNDING
            }

            fn relative_eq(&self, other: &Self, epsilon: V, max_relative: V) -> bool {
                match (kernels::largest(self.flat()), kernels::largest(other.flat())) {
                    (Ok(a), Ok(b)) => {
                        let tolerance = epsilon.max(a.max(b) * max_relative);
                        ::$approx::AbsDiffEq::abs_diff_eq(self, other, tolerance)
                    }
                    _ => self == other,
                }
            }
        }

        /// As for the radius vectors.
        impl<D, F: Frame, V: Component> ::$approx::AbsDiffEq for Position<D, F, V> {
            type Epsilon = V;

            fn default_epsilon() -> V {
                V::ZERO
            }

            fn abs_diff_eq(&self, other: &Self, epsilon: V) -> bool {
                ::$approx::AbsDiffEq::abs_diff_eq(&self.0, &other.0, epsilon)
            }
        }

        /// As for the radius vectors.
        impl<D, F: Frame, V: Component> ::$approx::RelativeEq for Position<D, F, V> {
            $($extra)*

            fn default_max_relative() -> V {
                V::ROUNDING
            }

            fn relative_eq(&self, other: &Self, epsilon: V, max_relative: V) -> bool {
                ::$approx::RelativeEq::relative_eq(&self.0, &other.0, epsilon, max_relative)
            }
        }
    };
}

for_version!(approx {});
for_version!(approx_07 {
    fn default_relative_epsilon() -> V {
        V::ZERO
    }
});
