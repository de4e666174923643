//! How each storage type is written.

use alloc::format;
use alloc::string::{String, ToString};

use serde::Serialize;
use serde::de::DeserializeOwned;

use crate::dynamic::typed::Storage;
use crate::number::for_integers;

pub trait Stored: Storage {
    /// The form in binary formats.
    type Binary: Serialize + DeserializeOwned;

    /// Digits that read back as the very same number.
    fn text(&self) -> String;
    fn to_binary(&self) -> Self::Binary;
    fn from_binary(binary: Self::Binary) -> Option<Self>;
}

/// The two methods of a type that is its own binary form.
macro_rules! as_itself {
    () => {
        type Binary = Self;

        fn to_binary(&self) -> Self {
            *self
        }

        fn from_binary(binary: Self) -> Option<Self> {
            Some(binary)
        }
    };
}

macro_rules! floats {
    ($($type:ident)*) => {$(
        impl Stored for $type {
            as_itself!();

            fn text(&self) -> String {
                let bits = Storage::to_f64(self).to_bits();
                match self.abs() {
                    _ if self.is_nan() && bits != f64::NAN.to_bits() => format!("NaN({bits:#x})"),
                    0.0 | 1e-5..1e16 => self.to_string(),
                    _ => format!("{self:e}"),
                }
            }
        }
    )*};
}

floats!(f32 f64);

#[cfg(feature = "rational")]
macro_rules! ratio {
    ($type:ty) => {
        impl Stored for num_rational::Ratio<$type> {
            type Binary = String;

            fn text(&self) -> String {
                self.to_string()
            }

            fn to_binary(&self) -> String {
                self.to_string()
            }

            fn from_binary(binary: String) -> Option<Self> {
                binary.parse().ok()
            }
        }
    };
}

macro_rules! integers {
    ($($type:ident)*) => {$(
        impl Stored for $type {
            as_itself!();

            fn text(&self) -> String {
                self.to_string()
            }
        }

        #[cfg(feature = "rational")]
        ratio!($type);
    )*};
}

for_integers!(integers);

#[cfg(feature = "rational")]
ratio!(num_bigint::BigInt);
