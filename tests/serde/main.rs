//! Storing quantities, in text and binary formats.

mod fixed;
mod fixtures;
mod loading;
mod round_trip;

use serde::Serialize;
use serde::de::DeserializeOwned;

#[derive(serde::Serialize, serde::Deserialize)]
struct Field<T> {
    field: T,
}

fn cbor(value: &impl Serialize) -> Vec<u8> {
    let mut bytes = Vec::new();
    ciborium::into_writer(value, &mut bytes).unwrap();
    bytes
}

/// `value` as it comes back from JSON, TOML, CBOR and postcard.
fn through_every_format<T: Serialize + DeserializeOwned>(value: T) -> [T; 4] {
    let stored = Field { field: value };
    let loaded: [Field<T>; 4] = [
        serde_json::from_str(&serde_json::to_string(&stored).unwrap()).unwrap(),
        toml::from_str(&toml::to_string(&stored).unwrap()).unwrap(),
        ciborium::from_reader(&cbor(&stored)[..]).unwrap(),
        postcard::from_bytes(&postcard::to_allocvec(&stored).unwrap()).unwrap(),
    ];
    loaded.map(|loaded| loaded.field)
}
