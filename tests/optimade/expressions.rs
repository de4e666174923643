//! The grammar of compound unit expressions.

use engmath::optimade::{CompoundUnit, Ontology};
use engmath::{Error, ErrorKind};
use engmath_tests::seeded;
use proptest::prelude::*;

fn resolve(text: &str) -> Result<CompoundUnit, Error> {
    Ontology::built_in().system("optimade")?.resolve(text)
}

#[test]
fn expressions_are_written_canonically() {
    for text in ["A^-1*kg*m^2*s^-3", "cd*m^-2*sr", "J*kg^-1", "eV*K^-1", "S*s", "dimensionless"] {
        assert_eq!(resolve(text).unwrap().to_string(), text);
    }
    assert_eq!(resolve("m^1*s^-1").unwrap().to_string(), "m*s^-1");
    assert_eq!(resolve("s*S").unwrap().to_string(), "S*s");
}

#[test]
fn what_the_grammar_forbids_is_refused() {
    let cases = [
        ("m/s", 1..2, "negative power"),
        ("kg * m", 2..3, "leave out spaces"),
        (" m", 0..1, "leave out spaces"),
        ("m^+2", 2..3, "without a sign"),
        ("(m*s)^2", 0..1, "no brackets"),
        ("m^0.5", 3..4, "whole numbers"),
        ("m²", 1..3, "Latin symbols"),
        ("μm", 0..2, "`mc`"),
        ("m^0", 1..3, "other than zero"),
        ("m^02", 1..4, "whole number"),
        ("m^", 1..2, "whole number"),
        ("m^2^2", 1..5, "whole number"),
        ("m**2", 2..2, "one `*`"),
        ("m*", 2..2, "one `*`"),
        ("10*m", 0..2, "digit"),
        ("m*m", 2..3, "once"),
        ("s^-2*m*kg", 5..6, "write `kg*m*s^-2`"),
        ("N*m", 2..3, "write `m*N`"),
        ("um", 0..2, "`mcm`"),
        ("m*mg", 2..4, "no gram"),
        ("k*m", 0..1, "followed directly by a unit"),
        ("kkm", 0..3, ""),
        ("metre", 0..5, "`m`"),
    ];
    for (text, span, hint) in cases {
        let error = resolve(text).unwrap_err();
        assert_eq!(error.span(), Some(span), "{text}: {error}");
        assert!(error.hint().unwrap_or_default().contains(hint), "{text}: {error}");
    }
    assert_eq!(resolve("").unwrap_err().kind(), ErrorKind::Syntax);
    for text in ["m^1000", "m^-99999999999999999999", &"m".repeat(2000)] {
        assert_eq!(resolve(text).unwrap_err().kind(), ErrorKind::Limit);
    }
}

#[test]
fn a_whole_symbol_wins_over_a_prefix() {
    for (symbol, name) in
        [("Pa", "/pascal"), ("ha", "/hectare"), ("au", "/astronomicalunit"), ("min", "/minute")]
    {
        assert!(resolve(symbol).unwrap().iri().unwrap().ends_with(name));
    }
    assert!(resolve("mcd").unwrap().terms()[0].prefix_iri().unwrap().ends_with("/milli"));
    // A deci-au, or a deca-u?
    assert_eq!(resolve("dau").unwrap_err().kind(), ErrorKind::Ambiguous);
}

proptest! {
    #![proptest_config(seeded(2000))]

    #[test]
    fn no_text_panics_and_what_is_read_is_written_back(text in "([mksAKcµ]{1,3}(\\^-?[0-9]{1,2})?[*]?){1,3}|\\PC{0,12}") {
        match resolve(&text) {
            Ok(unit) => prop_assert_eq!(resolve(&unit.to_string()), Ok(unit)),
            Err(error) => prop_assert!(error.span().is_none_or(|span| text.get(span).is_some())),
        }
    }
}
