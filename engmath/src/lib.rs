//! Dimensionally safe quantities at no run-time cost.

#![no_std]

#[cfg(feature = "alloc")]
extern crate alloc;
#[cfg(feature = "std")]
extern crate std;

pub mod dimension;
mod error;
mod macros;
mod mistakes;
mod notation;
pub mod number;
mod quantity;
pub mod scale;
mod system;
#[doc(hidden)]
pub mod table;
mod unit;

#[cfg(feature = "cgs")]
pub mod cgs;
#[cfg(feature = "dynamic")]
pub mod dynamic;
#[cfg(feature = "fps")]
pub mod fps;
#[cfg(feature = "function")]
pub mod function;
#[cfg(feature = "kif")]
pub mod kif;
#[cfg(feature = "model")]
pub mod model;
#[cfg(feature = "optimade")]
pub mod optimade;
#[cfg(feature = "serde")]
pub mod serde;
#[cfg(feature = "si")]
pub mod si;
#[cfg(feature = "tensor")]
pub mod tensor;

pub use dimension::{Cbrt, Dimension, Prod, Quot, Raised, Recip, Sqrt};
#[cfg(feature = "dynamic")]
pub use dynamic::{DynDimension, DynQuantity, DynUnit, Registry};
pub use engmath_shared::{Exponent, Factor};
pub use error::{Error, ErrorKind};
#[doc(hidden)]
pub use macros::private as __private;
pub use number::Rounding;
pub use quantity::{Quantity, QuantityDisplay};
pub use system::System;
pub use unit::{Unit, UnitExpr};
