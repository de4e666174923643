//! Adding to a registry in code.

use engmath::dynamic::{Column, Conversion, DynSystem, UnitNames};
use engmath::si::{units::*, *};
use engmath::{DynDimension, DynQuantity, DynUnit, Error, ErrorKind, Registry};

use crate::erasure::{commerce, kitchen, workshop};
use crate::{quantity, unit};

fn with_money() -> Registry {
    let mut registry = Registry::new();
    let names = UnitNames::new("euro").with_symbol("€").with_symbol("EUR").with_prefix("kilo");
    registry.add_base_dimension("Money", names).unwrap();
    registry
}

#[test]
fn added_units_take_prefixes_and_plurals() -> Result<(), Error> {
    let mut registry = Registry::new();
    let names =
        UnitNames::new("smoot").with_symbol("smt").with_alias("smoote").with_prefix("decimal");
    let smoot = registry.add_unit(names, &unit("67 in"))?;
    for (text, inches) in
        [("1 smoot", 67.0), ("2 smootes", 134.0), ("1 ksmt", 67e3), ("1 millismoots", 0.067)]
    {
        assert_eq!(registry.convert(text, &unit("in"))?, inches, "{text}");
    }
    assert_eq!(quantity("134 in").display(&smoot)?.to_string(), "2 smt");
    assert_eq!(registry.parse::<Length>("1 smt")?, 67.0 * INCH);
    assert_eq!(
        registry.parse::<Length>("1 smot").unwrap_err().hint(),
        Some("did you mean `smoot`?")
    );
    Ok(())
}

#[test]
fn added_scales() -> Result<(), Error> {
    let mut registry = Registry::new();
    registry.add_scale("reaumur", &unit("1.25 K"), &quantity("0 °C"))?;
    registry.add_scale("mission_hour", &unit("h"), &quantity("1000 unix_time"))?;
    registry.add_level("dBk", 10.0, &unit("kW"))?;
    registry.add_ordinal("beaufort", 0.0..=12.0)?;
    registry.add_ordinal("grade_point", 0.0..=12.0)?;
    let read = |text: &str| registry.parse::<DynQuantity>(text);
    assert_eq!(registry.convert("80 reaumur", &unit("°F"))?, 212.0);
    assert_eq!(registry.convert("5 W/reaumur", &unit("W/K"))?, 4.0);
    assert_eq!(registry.convert("4 Δreaumur", &unit("K"))?, 5.0);
    assert_eq!(registry.convert("1 mission_hour", &unit("unix_time"))?, 4600.0);
    assert_eq!((read("10 dBk")? + read("10 dB")?)?.absolute()?, quantity("100 kW"));
    assert!(read("7 beaufort")? > read("3 beaufort")? && read("13 beaufort").is_err());
    assert!(read("7 beaufort")?.try_cmp(&read("3 grade_point")?).is_err());
    assert!(registry.add_scale("odd", &unit("m"), &quantity("1 K")).is_err());
    Ok(())
}

#[test]
fn clashes_are_refused_and_change_nothing() {
    let mut registry = with_money();
    let named = |symbol: &str| UnitNames::new("fresh").with_symbol(symbol);
    // A symbol, a prefixed one, a plural, a look-alike, a power, and an added one.
    for symbol in ["m", "km", "meters", "\u{3bc}m", "m2", "k€"] {
        assert_eq!(
            registry.add_unit(named(symbol), &unit("s")).unwrap_err().kind(),
            ErrorKind::Clash
        );
    }
    let error = registry.add_unit(named("ol").with_prefix("milli"), &unit("s")).unwrap_err();
    assert_eq!(error.message(), "`mol` already stands for the mole (amount)");
    for symbol in ["", "two words", "2x", "a/b", "per"] {
        assert_eq!(
            registry.add_unit(named(symbol), &unit("s")).unwrap_err().kind(),
            ErrorKind::Syntax
        );
    }
    assert!(registry.add_base_dimension("length", "fresh").is_err());
    assert!(registry.add_base_dimension("Effort", named("s")).is_err());
    assert!(registry.add_constant("c", &quantity("1 m")).is_err());
    assert!(registry.add_system(DynSystem::new("si", &[]).unwrap()).is_err());
    assert!(
        registry.parse::<DynUnit>("fresh").is_err()
            && registry.parse::<DynDimension>("effort").is_err()
    );
}

#[test]
fn registries_are_independent() -> Result<(), Error> {
    let (ours, theirs) = (with_money(), with_money());
    let mut copy = ours.clone();
    copy.load("unit grand = 1000 €")?;
    assert!(ours.parse::<DynUnit>("grand").is_err() && "€".parse::<DynUnit>().is_err());

    let euro = |registry: &Registry| registry.parse::<DynQuantity>("1 €").unwrap();
    assert_eq!((euro(&ours) + copy.parse::<DynQuantity>("1 grand")?)?.to_string(), "1001 €");
    let error = (euro(&ours) + euro(&theirs)).unwrap_err();
    assert_eq!(error.message(), "cannot add money of a registry to money of another registry");
    assert!((euro(&ours) / euro(&theirs)).is_err() && euro(&ours) != euro(&theirs));
    assert!(commerce::Money::try_from(euro(&ours)).is_err());

    let mut bare = Registry::empty();
    assert!(bare.parse::<DynUnit>("m").is_err());
    let pace = DynQuantity::new(1.0, &bare.add_base_dimension("Length", "pace")?)?;
    assert!((&pace + quantity("1 m")).is_err() && (pace / quantity("1 s")).is_err());
    Ok(())
}

#[test]
fn declared_systems_can_be_included() -> Result<(), Error> {
    let mut registry = Registry::new();
    registry.include::<commerce::Commerce>()?;
    registry.include::<workshop::Workshop>()?;
    assert_eq!(registry.convert("1 €/tick", &registry.parse("EUR/s")?)?, 1024.0);
    assert_eq!(registry.include::<kitchen::Kitchen>().unwrap_err().kind(), ErrorKind::Clash);
    assert_eq!(with_money().include::<commerce::Commerce>().unwrap_err().kind(), ErrorKind::Clash);
    Ok(())
}

#[test]
fn constants_and_dimension_names() -> Result<(), Error> {
    let mut registry = with_money();
    assert_eq!(registry.constant("c")?, quantity("299792458 m/s"));
    assert_eq!(
        registry.constant("plank_constant").unwrap_err().hint(),
        Some("did you mean `planck_constant`?")
    );
    let tariff: DynDimension = registry.parse("money / energy")?;
    assert_eq!(registry.dimension_name(&tariff), "time²·money/(length²·mass)");
    registry.add_dimension("EnergyPrice", &tariff)?;
    assert_eq!(registry.dimension_name(&tariff), "energy price");
    assert_eq!(registry.parse::<DynDimension>("energy price")?, tariff);
    Ok(())
}

#[test]
fn everything_can_be_shared_between_threads() {
    fn shareable<T: Send + Sync + Clone + std::fmt::Debug>() {}
    shareable::<(DynQuantity, DynUnit, DynDimension, DynSystem, Conversion, Column<Length>)>();

    let registry = with_money();
    let read = || registry.parse::<DynQuantity>("2 k€").unwrap();
    let (a, b) = std::thread::scope(|scope| (scope.spawn(read).join().unwrap(), read()));
    assert_eq!((a + b).unwrap().to_string(), "4000 €");
}
