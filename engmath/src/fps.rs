//! The foot–pound-force–second system, in which force is fundamental and mass derived.
//! <span class="stab portability">feature <code>fps</code></span>
//!
//! [`Fps`] lists the quantity types, which have the names that they have in SI.
//!
//! ```
//! use engmath::fps::{units::*, *};
//! use engmath::si;
//!
//! let mass: Mass = 64.0 * POUND_FORCE / (32.0 * FOOT / SECOND / SECOND);
//! assert_eq!(mass.to_string(), "2 slug");
//! assert_eq!(mass.convert::<si::Mass>(), 2.0 * si::units::SLUG);
//! ```

crate::system_of_units! {
    /// The foot–pound-force–second system.
    system Fps from crate::si;

    base unit foot;
    base unit pound_force;
    base unit second;

    use slug, pound, inch, yard, mile, kip, psi;
    use minute, hour, degree, revolution, rpm;
}
