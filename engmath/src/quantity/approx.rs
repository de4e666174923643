//! The traits of `approx` 0.5, which nalgebra uses, and of 0.7. They have one type for absolute and
//! relative tolerances, so both are numbers.

use super::Quantity;

/// Implements the traits of both versions for a type that holds a `V` in `$field`.
///
/// The default absolute tolerance is zero. A float's own would be an amount of a unit that the
/// caller never named, and would make 10 nF equal 100 nF in `f32`.
macro_rules! approximately {
    ($(#[$doc:meta])* [$($generics:tt)*] $type:ty, $field:ident) => {
        approximately!(@of approx {} $(#[$doc])* [$($generics)*] $type, $field);
        approximately!(@of approx_07 {
            fn default_relative_epsilon() -> V::Epsilon {
                V::Epsilon::default()
            }
        } $(#[$doc])* [$($generics)*] $type, $field);
    };
    (@of $approx:ident {$($extra:tt)*} $(#[$doc:meta])* [$($generics:tt)*] $type:ty, $field:ident) => {
        $(#[$doc])*
        impl<$($generics)*> ::$approx::AbsDiffEq for $type
        where
            V: ::$approx::AbsDiffEq<Epsilon: Default>,
        {
            type Epsilon = V::Epsilon;

            fn default_epsilon() -> V::Epsilon {
                V::Epsilon::default()
            }

            fn abs_diff_eq(&self, other: &Self, epsilon: V::Epsilon) -> bool {
                self.$field.abs_diff_eq(&other.$field, epsilon)
            }
        }

        impl<$($generics)*> ::$approx::RelativeEq for $type
        where
            V: ::$approx::RelativeEq<Epsilon: Default>,
        {
            $($extra)*

            fn default_max_relative() -> V::Epsilon {
                V::default_max_relative()
            }

            fn relative_eq(&self, other: &Self, epsilon: V::Epsilon, relative: V::Epsilon) -> bool {
                self.$field.relative_eq(&other.$field, epsilon, relative)
            }
        }

        impl<$($generics)*> ::$approx::UlpsEq for $type
        where
            V: ::$approx::UlpsEq<Epsilon: Default>,
        {
            fn default_max_ulps() -> u32 {
                V::default_max_ulps()
            }

            fn ulps_eq(&self, other: &Self, epsilon: V::Epsilon, max_ulps: u32) -> bool {
                self.$field.ulps_eq(&other.$field, epsilon, max_ulps)
            }
        }
    };
}
pub(crate) use approximately;

approximately! {
    /// `epsilon` is a number of the standard unit, and is zero unless given.
    [D, V] Quantity<D, V>, value
}
