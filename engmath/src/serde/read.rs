//! `Deserialize`. Every stored form becomes text, so that one parser checks them all.

use alloc::format;
use alloc::string::String;
use core::fmt;
use core::marker::PhantomData;

use serde::de::{self, DeserializeSeed, MapAccess, SeqAccess, Visitor};
use serde::{Deserialize, Deserializer};

use super::number::Stored;
use crate::dynamic::FromText;
use crate::dynamic::typed::{Typed, for_typed};
use crate::{DynDimension, DynQuantity, DynUnit, Error, Registry};

/// Deserializes a quantity, unit or dimension with the names of a registry of your own.
///
/// ```
/// use engmath::serde::Seed;
/// use engmath::si::{units::*, *};
/// use serde::de::DeserializeSeed;
///
/// let mut registry = engmath::Registry::new();
/// registry.load("unit bolt = 40 yd")?;
///
/// let mut json = serde_json::Deserializer::from_str(r#""2 bolts""#);
/// let cloth = Seed::<Length>::new(&registry).deserialize(&mut json)?;
/// assert_eq!(cloth, 80.0 * YARD);
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
pub struct Seed<'a, T> {
    pub(crate) registry: &'a Registry,
    target: PhantomData<fn() -> T>,
}

impl<'a, T> Seed<'a, T> {
    /// The seed that reads a `T` with `registry`.
    pub fn new(registry: &'a Registry) -> Self {
        Self { registry, target: PhantomData }
    }
}

impl<T> Clone for Seed<'_, T> {
    fn clone(&self) -> Self {
        *self
    }
}

impl<T> Copy for Seed<'_, T> {}

impl<T> fmt::Debug for Seed<'_, T> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_tuple("Seed").field(self.registry).finish()
    }
}

/// What a format gave.
enum Form {
    Text(String),
    Parts { value: String, unit: String },
}

impl Form {
    fn read<'de, V: Stored, D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        if deserializer.is_human_readable() {
            return deserializer.deserialize_any(FormVisitor);
        }
        let (binary, unit) = <(V::Binary, String)>::deserialize(deserializer)?;
        let value = V::from_binary(binary)
            .ok_or_else(|| de::Error::custom("the magnitude is not a number"))?;
        Ok(Self::Parts { value: value.text(), unit })
    }

    fn parse<T: FromText, E: de::Error>(&self, registry: &Registry) -> Result<T, E> {
        match self {
            Self::Text(text) => registry.parse(text).map_err(|error| refusal(text, &error)),
            Self::Parts { value, unit } => {
                // The number came from a number type, and the `*` keeps it apart from the unit.
                let mut registry = registry.clone();
                registry.set_decimal_mark(None);
                let text = if unit == "1" { value.clone() } else { format!("{value} * {unit}") };
                registry.parse(&text).map_err(|error| refusal(&text, &error))
            }
        }
    }
}

fn refusal<E: de::Error>(text: &str, error: &Error) -> E {
    let shown = &text[..text.floor_char_boundary(80)];
    E::custom(format_args!("in `{shown}`: {error}"))
}

struct FormVisitor;

macro_rules! numbers {
    ($($method:ident $type:ty,)*) => {$(
        fn $method<E: de::Error>(self, number: $type) -> Result<Form, E> {
            Ok(Form::Parts { value: number.text(), unit: "1".into() })
        }
    )*};
}

impl<'de> Visitor<'de> for FormVisitor {
    type Value = Form;

    fn expecting(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str("a number and its unit, such as \"3 ft\"")
    }

    fn visit_str<E: de::Error>(self, text: &str) -> Result<Form, E> {
        Ok(Form::Text(text.into()))
    }

    numbers! {
        visit_i64 i64,
        visit_u64 u64,
        visit_i128 i128,
        visit_u128 u128,
        visit_f64 f64,
    }

    /// The binary pair comes here from inside `flatten` and tagged enums.
    fn visit_seq<A: SeqAccess<'de>>(self, mut pair: A) -> Result<Form, A::Error> {
        let Magnitude(value) =
            pair.next_element()?.ok_or_else(|| de::Error::invalid_length(0, &self))?;
        let unit = pair.next_element()?.ok_or_else(|| de::Error::invalid_length(1, &self))?;
        Ok(Form::Parts { value, unit })
    }

    fn visit_map<A: MapAccess<'de>>(self, mut map: A) -> Result<Form, A::Error> {
        let (mut value, mut unit) = (None, None);
        while let Some(key) = map.next_key::<String>()? {
            match key.as_str() {
                "value" if value.is_none() => value = Some(map.next_value::<Magnitude>()?.0),
                "unit" if unit.is_none() => unit = Some(map.next_value()?),
                "value" => return Err(de::Error::duplicate_field("value")),
                "unit" => return Err(de::Error::duplicate_field("unit")),
                other => return Err(de::Error::unknown_field(other, &["value", "unit"])),
            }
        }
        let value = value.ok_or_else(|| de::Error::missing_field("value"))?;
        Ok(Form::Parts { value, unit: unit.ok_or_else(|| de::Error::missing_field("unit"))? })
    }
}

/// A number, or a string that holds nothing but one.
struct Magnitude(String);

impl<'de> Deserialize<'de> for Magnitude {
    fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        let is_number = |text: &str| text.split('/').all(|part| part.parse::<f64>().is_ok());
        match deserializer.deserialize_any(FormVisitor)? {
            Form::Parts { value, unit } if unit == "1" => Ok(Self(value)),
            Form::Text(text) if is_number(&text) => Ok(Self(text)),
            _ => Err(de::Error::custom("the value beside a unit is a plain number")),
        }
    }
}

macro_rules! deserialize {
    ([$($generics:tt)*] $type:ty) => {
        deserialize!(
            [$($generics)*] $type,
            <$type>::TARGET.registry(),
            Form::read::<<$type as Typed>::Value, _>
        );
    };
    ([$($generics:tt)*] $type:ty, $registry:expr, $read:expr) => {
        impl<'de, $($generics)*> DeserializeSeed<'de> for Seed<'_, $type> {
            type Value = $type;

            fn deserialize<Z: Deserializer<'de>>(self, deserializer: Z) -> Result<$type, Z::Error> {
                $read(deserializer)?.parse(self.registry)
            }
        }

        impl<'de, $($generics)*> Deserialize<'de> for $type {
            fn deserialize<Z: Deserializer<'de>>(deserializer: Z) -> Result<Self, Z::Error> {
                Seed::<Self>::new(&$registry).deserialize(deserializer)
            }
        }
    };
}

fn text<'de, D: Deserializer<'de>>(deserializer: D) -> Result<Form, D::Error> {
    String::deserialize(deserializer).map(Form::Text)
}

for_typed!(deserialize, Stored);
deserialize!([] DynQuantity, Registry::new(), Form::read::<f64, _>);
deserialize!([] DynUnit, Registry::new(), text);
deserialize!([] DynDimension, Registry::new(), text);
