//! The International System of Units, with the units of other traditions defined from it.
//!
//! ```
//! use engmath::si::{units::*, *};
//!
//! let force: Force = 2.0 * KILOGRAM * (3.0 * METER / SECOND) / (1.5 * SECOND);
//! assert_eq!(force, 4.0 * NEWTON);
//! ```

mod base;
mod duration;
mod rotation;
mod scales;
mod starter;

crate::system_of_units! {
    /// The International System of Units.
    system Si;

    include base;
    include starter;
    include scales;
}
