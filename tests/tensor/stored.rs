//! The stored form of tensors and positions.

use std::fmt::Debug;

use engmath::serde::Seed;
use engmath::si::{units::*, *};
use engmath::tensor::{Dyad, DynTensor, Frame, Position, Vector};
use serde::de::{DeserializeOwned, DeserializeSeed};
use serde::{Deserialize, Serialize};

use crate::{Lab, Sheet};

const FIXTURE: &str = include_str!("../fixtures/tensors.json");

#[derive(Debug, PartialEq, Serialize, Deserialize)]
struct State {
    center: Position<dim::Length, Lab>,
    weight: Vector<dim::Force, Lab>,
    stress: Dyad<dim::Stress, Sheet, f32>,
    erased: DynTensor,
}

fn state() -> State {
    State {
        center: Lab::position([1.0, 2.0, 3.0], METER),
        weight: Lab::vector([0.5, 0.0, -2.0], NEWTON),
        stress: Dyad::new([[1.0, 2.0], [3.0, 4.0]], PASCAL),
        erased: DynTensor::new("Rod", 3, 1, vec![7.0], &(METER / SECOND).into()).unwrap(),
    }
}

fn survives<T: Serialize + DeserializeOwned + PartialEq + Debug>(value: T) {
    assert_eq!(serde_json::from_str::<T>(&serde_json::to_string(&value).unwrap()).unwrap(), value);
    assert_eq!(toml::from_str::<T>(&toml::to_string(&value).unwrap()).unwrap(), value);
    assert_eq!(postcard::from_bytes::<T>(&postcard::to_allocvec(&value).unwrap()).unwrap(), value);
    let mut cbor = Vec::new();
    ciborium::into_writer(&value, &mut cbor).unwrap();
    assert_eq!(ciborium::from_reader::<T, _>(&cbor[..]).unwrap(), value);
}

#[test]
fn the_fixture_opens_and_is_what_is_written() {
    assert_eq!(serde_json::from_str::<State>(FIXTURE).unwrap(), state());
    let fixture: serde_json::Value = serde_json::from_str(FIXTURE).unwrap();
    assert_eq!(serde_json::to_value(state()).unwrap(), fixture);

    let bytes = [b"\x05Sheet\x01\x02\x01N\x02", &1.5_f64.to_le_bytes()[..], &[0; 8]].concat();
    assert_eq!(postcard::from_bytes(&bytes), Ok(Sheet::vector([1.5, 0.0], NEWTON)));
}

#[test]
fn every_format_gives_back_the_same_bits_and_kind() {
    let r = Lab::vector([0.1, 1.0 / 3.0, -7e-200], METER);
    let momentum = r.cross(Lab::vector([1.0, 2.0, 3.0], KILOGRAM * METER / SECOND));
    survives(state());
    survives(r.unit_vector().unwrap());
    survives(r.outer(r).outer(r / SECOND).to_f32());
    survives(momentum);
    survives(momentum / SECOND);
    survives(DynTensor::from(momentum));
    survives(DynTensor::from(momentum / SECOND));
    #[cfg(feature = "fps")]
    survives(r.convert::<engmath::fps::dim::Length>());
}

#[test]
fn any_unit_and_order_of_fields_is_read() {
    let text = "components = [3, 6]\nunit = 'ft'\nsize = 2\norder = 1\nframe = 'Sheet'";
    assert_eq!(toml::from_str(text), Ok(Sheet::vector([1.0, 2.0], YARD)));
}

#[test]
fn a_seed_reads_the_units_of_a_registry() {
    let mut registry = engmath::Registry::new();
    registry.load("unit bolt = 40 yd").unwrap();
    let text = r#"{"frame":"Sheet","order":1,"size":2,"unit":"bolt","components":[1,2]}"#;
    let mut json = serde_json::Deserializer::from_str(text);
    let erased = Seed::<DynTensor>::new(&registry).deserialize(&mut json).unwrap();
    assert_eq!(erased.try_into(), Ok(Sheet::vector([40.0, 80.0], YARD)));
}

#[test]
fn a_faulty_message_is_refused_with_its_cause() {
    let good = r#"{"frame":"Sheet","order":1,"size":2,"unit":"m","components":[1,2]}"#;
    assert!(serde_json::from_str::<Vector<dim::Length, Sheet>>(good).is_ok());
    for (old, new, words) in [
        ("Sheet", "Lab", "found one in `Lab`"),
        (":1,", ":2,", "found one of order 2"),
        ("[1,2]", "[1,2,3]", "2 components, not 3"),
        ("[1,2]", "[[1],[2]]", "one flat list"),
        ("[1,2]", "[1,null]", "one flat list"),
        (r#""m""#, r#""s""#, "time to length"),
        (r#""m""#, r#""metr""#, "in the unit `metr`"),
        (r#""m""#, r#""degC""#, "scale"),
        (r#""unit":"m","#, "", "missing field `unit`"),
        (r#""size":2"#, r#""order":1"#, "duplicate field `order`"),
        ("components", "coordinates", "unknown field `coordinates`"),
    ] {
        let text = good.replace(old, new);
        let error = serde_json::from_str::<Vector<dim::Length, Sheet>>(&text).unwrap_err();
        assert!(error.to_string().contains(words), "{text}: {error}");
    }
    assert!(serde_json::from_str::<Position<dim::Length, Sheet>>(good).is_err());
    let error = serde_json::to_string(&Sheet::vector([f64::NAN, 0.0], METER)).unwrap_err();
    assert!(error.to_string().contains("NaN"));
}
