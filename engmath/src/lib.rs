//! Dimensionally safe quantities at no run-time cost.

#![no_std]

#[cfg(feature = "alloc")]
extern crate alloc;
#[cfg(feature = "std")]
extern crate std;

mod error;
#[doc(hidden)]
pub mod table;

pub use engmath_shared::{Exponent, Factor};
pub use error::{Error, ErrorKind};
