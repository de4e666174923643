//! Mechanics in the centimetre–gram–second system.
//! <span class="stab portability">feature <code>cgs</code></span>
//!
//! The electromagnetic CGS systems change the equations as well as the units, so they are not
//! here. Their units are in [`si::units`](crate::si::units), as amounts of SI's quantities.
//!
//! [`Cgs`] lists the quantity types, which have the names that they have in SI.
//!
//! ```
//! use engmath::cgs::{units::*, *};
//! use engmath::si;
//!
//! let work: Energy = 2e7 * DYNE * (1.0 * CENTIMETER);
//! assert_eq!(work.to_string(), "20000000 erg");
//! assert_eq!(work.convert::<si::Energy>(), 2.0 * si::units::JOULE);
//! ```

crate::system_of_units! {
    /// The centimetre–gram–second system.
    system Cgs from crate::si;

    base unit centimeter;
    base unit gram;
    base unit second;

    unit dyne "dyn": Force = gram * centimeter / second^2;
    unit erg "erg": Energy = dyne * centimeter;

    use minute, hour, degree, revolution, rpm;
}
