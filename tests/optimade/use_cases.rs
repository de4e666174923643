//! The six use cases of section 3.1.1 of the paper.

use engmath::ErrorKind;
use engmath::optimade::{Comparability, Ontology};

use crate::{ROOT, assert_close, compare, compare_in, general_labels, workshop};

#[test]
fn a_value_names_its_unit_exactly_or_generally() {
    let ontology = Ontology::built_in();
    let (exact, general) =
        (format!("{ROOT}units/si/1967/base/second"), format!("{ROOT}units/si/general/second"));
    let second = ontology.unit(&exact).unwrap();
    assert_eq!(second.iri(), Some(&*exact));
    assert_eq!(second, ontology.unit("second_si_1967_base").unwrap());
    assert_eq!(second, ontology.unit(&format!("{exact}#s")).unwrap());
    assert_ne!(second, ontology.unit("second_si_1960_base").unwrap());
    assert_eq!(ontology.generalize(&second).unwrap().iri(), Some(&*general));

    let dated = ontology.system("si_accepted_2019").unwrap().resolve("Da*km^2").unwrap();
    let general = ontology.system("si_general").unwrap().resolve("Da*km^2").unwrap();
    assert_eq!(ontology.generalize(&dated).unwrap(), general);
}

#[test]
fn an_api_names_the_unit_of_what_it_returns() {
    let ontology = workshop();
    for (system, volt) in [("si_1991", "1983"), ("si_2019", "2019")] {
        let unit = ontology.identify(engmath::si::units::VOLT, system).unwrap();
        assert_eq!(unit.iri(), Some(&*format!("{ROOT}units/si/{volt}/named/volt")));
    }
    let depths = ontology.property("cuts_workshop").unwrap().unit("[].depths[]").unwrap();
    assert_eq!(depths.iri(), Some("https://example.org/workshop/inch"));
}

#[test]
fn two_values_compare_in_one_of_five_ways() {
    let ontology = Ontology::built_in();
    let cases = [
        ("volt_si_2019_named", "volt_si_2019_named", Comparability::Direct, Some(1.0)),
        ("volt_si_1983_named", "volt_si_2019_named", Comparability::General, Some(1.0)),
        ("volt_si_general", "volt_si_1960_named", Comparability::General, Some(1.0)),
        ("angstrom_si_1983_temporary", "metre_si_1983_base", Comparability::Defining, Some(1e-10)),
        (
            "dalton_si_general",
            "kilogram_si_general",
            Comparability::Approximate,
            Some(1.6605390666e-27),
        ),
        ("volt_si_2019_named", "weber_si_2019_named", Comparability::Incomparable, None),
    ];
    for (from, to, comparability, scale) in cases {
        let comparison = compare(&ontology, from, to);
        assert_eq!((comparison.comparability(), comparison.scale()), (comparability, scale));
        assert_eq!(compare(&ontology, to, from).comparability(), comparability);
        match comparison.convert(1.0) {
            Ok(value) => {
                assert_eq!((value.comparability(), Some(value.value())), (comparability, scale))
            }
            Err(error) => assert_eq!((error.kind(), scale), (ErrorKind::Mismatch, None)),
        }
    }
    let volts = compare(&ontology, "volt_si_1983_named", "volt_si_2019_named");
    assert_eq!(general_labels(&volts), ["volt_si_general"]);
    let dalton = compare(&ontology, "dalton_si_general", "kilogram_si_general");
    assert_close(dalton.convert(12.0).unwrap().uncertainty().unwrap(), 6e-36);
}

#[test]
fn a_unit_has_a_symbol_for_display() {
    let ontology = workshop();
    let shown = |system: &str, text: &str| {
        ontology.system(system).unwrap().resolve(text).unwrap().display_symbol()
    };
    assert_eq!(shown("optimade", "angstrom^-3*eV"), "eV·Å⁻³");
    assert_eq!(shown("optimade", "mcohm"), "μΩ");
    assert_eq!(shown("optimade", "degC*m^-12"), "°C·m⁻¹²");
    assert_eq!(shown("workshop", "part*sec^-1"), "pc.·s⁻¹");
    let magneton = ontology.unit("bohrmagneton_codata_1969_electromagnetic").unwrap();
    assert_eq!(magneton.display_symbol(), r"\(\mu_B\)");
}

#[test]
fn a_system_iri_gives_symbols_their_definitions() {
    let ontology = Ontology::built_in();
    for (system, kilogram) in
        [("si_2006", "1960/base"), ("si_2019", "2019/base"), ("si_general", "general")]
    {
        let system = ontology.system(&format!("{ROOT}unitsystems/si/{system}")).unwrap();
        let iri = format!("{ROOT}units/si/{kilogram}/kilogram");
        assert_eq!(system.resolve("kg").unwrap().iri(), Some(&*iri));
    }
    let early = ontology.system("si_1970").unwrap();
    assert_eq!(early.resolve("mol").unwrap_err().kind(), ErrorKind::Unknown);
    assert_eq!(early.resolve("Em").unwrap_err().kind(), ErrorKind::Unknown);
}

#[test]
fn the_chain_between_two_units_can_be_discovered() {
    let comparison = compare_in("si_accepted_2019", "h", "s");
    let chain: Vec<String> = comparison.chain().iter().map(ToString::to_string).collect();
    let expected = [
        "hour_si_1970_accepted = 3600 s",
        "second_si_1960_base generalizes to second_si_general",
        "second_si_1967_base generalizes to second_si_general",
    ];
    assert_eq!(chain, expected);

    let comparison = compare_in("si_accepted_2019", "t", "Da");
    let steps = comparison.chain().iter();
    let steps: Vec<_> = steps
        .map(|s| (s.entity().name(), s.relation().unwrap().is_defining(), s.power()))
        .collect();
    assert_eq!(steps, [("tonne", true, Some(1)), ("dalton", false, Some(-1))]);
}
